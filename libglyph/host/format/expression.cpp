#include "host/format/expression.hpp"

namespace lcdglyph::detail {
namespace {

/// These keep the recursion shallow, and every product within 64 bits.
constexpr std::size_t longest_expression = 200;
constexpr std::int64_t largest_operand = INT32_MAX;
constexpr int longest_shift = 31;

/// From 1 for the loosest; 0 for what is no binary operator.
int precedence(const Lexeme& token) {
  constexpr std::pair<std::string_view, int> operators[] = {
      {"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5},  {"==", 6}, {"!=", 6}, {"<", 7},
      {">", 7},  {"<=", 7}, {">=", 7}, {"<<", 8}, {">>", 8}, {"+", 9},  {"-", 9},  {"*", 10}};
  for (const auto& [symbol, rank] : operators) {
    if (token.is(symbol)) return rank;
  }
  return 0;
}

Constant operate(std::string_view symbol, Constant left, Constant right) {
  if (symbol == "&&" && (left == 0 || right == 0)) return 0;
  if (symbol == "||" && (left.value_or(0) != 0 || right.value_or(0) != 0)) return 1;
  if (!left || !right || std::max(std::abs(*left), std::abs(*right)) > largest_operand) return {};
  const std::int64_t a = *left;
  const std::int64_t b = *right;
  if (symbol == "<<" || symbol == ">>") {
    return b < 0 || b > longest_shift ? Constant() : symbol == "<<" ? a << b : a >> b;
  }
  const std::pair<std::string_view, std::int64_t> results[] = {
      {"||", 0},    {"&&", 1},    {"|", a | b},   {"^", a ^ b},   {"&", a & b},
      {"+", a + b}, {"-", a - b}, {"*", a * b},   {"==", a == b}, {"!=", a != b},
      {"<", a < b}, {">", a > b}, {"<=", a <= b}, {">=", a >= b}};
  return std::ranges::find(results, symbol, [](const auto& each) { return each.first; })->second;
}

bool is_byte_type(std::string_view word) {
  return is_among(word, {"byte", "char", "uint8_t", "u8", "unsigned", "const", "int"});
}

class Evaluator {
 public:
  Evaluator(Lexemes tokens, const Constants& constants) : rest_(tokens), constants_(constants) {}

  Constant whole() {
    const Constant value = expression(1);
    return rest_.empty() && well_formed_ ? value : Constant();
  }

 private:
  Lexeme take() {
    well_formed_ &= !rest_.empty();
    const Lexeme token = rest_.empty() ? Lexeme() : rest_.front();
    rest_ = rest_.subspan(rest_.empty() ? 0 : 1);
    return token;
  }

  bool accept(std::string_view symbol) {
    return !rest_.empty() && rest_.front().is(symbol) && take().is(symbol);
  }

  Constant closed(Constant value) {
    well_formed_ &= accept(")");
    return value;
  }

  Constant expression(int loosest) {
    Constant value = operand();
    while (!rest_.empty() && precedence(rest_.front()) >= loosest) {
      const Lexeme symbol = take();
      value = operate(symbol.text, value, expression(precedence(symbol) + 1));
    }
    return value;
  }

  Constant operand() {
    const Lexeme token = take();
    if (token.kind == Lexeme::Kind::number) return literal_value(token.text);
    if (token.is_word()) return named(token.text);
    if (token.is("-")) return operate("-", 0, operand());
    if (token.is("~")) return operate("^", -1, operand());
    if (token.is("!")) return operate("==", 0, operand());
    if (token.is("(")) return accept_cast() ? operand() : closed(expression(1));
    const std::string bytes = unescaped(string_body(token).value_or("")).value_or("");
    well_formed_ &= token.text.starts_with("'\\") && bytes.size() == 1;
    return well_formed_ ? Constant(static_cast<std::uint8_t>(bytes.front())) : Constant();
  }

  bool accept_cast() {
    std::size_t words = 0;
    while (words < rest_.size() && is_byte_type(rest_[words].text)) ++words;
    if (words == 0 || words == rest_.size() || !rest_[words].is(")")) return false;
    rest_ = rest_.subspan(words + 1);
    return true;
  }

  Constant named(std::string_view name) {
    const bool called = accept("(");
    if (name == "defined") {
      // What this file does not define, another may.
      const Constant defined = constants_.contains(take().text) ? Constant(1) : Constant();
      return called ? closed(defined) : defined;
    }
    if (!called) return constants_.contains(name) ? constants_.at(name) : Constant();
    const Constant argument = closed(expression(1));
    if (name == "_BV" || name == "bit" || name == "BIT") return operate("<<", 1, argument);
    return is_byte_type(name) ? argument : Constant();
  }

  Lexemes rest_;
  const Constants& constants_;
  bool well_formed_ = true;
};

}  // namespace

Constant evaluate(Lexemes tokens, const Constants& constants) {
  return tokens.size() <= longest_expression ? Evaluator(tokens, constants).whole() : Constant();
}

}  // namespace lcdglyph::detail
