#include "host/catalogue/plural_rule.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source.hpp"

namespace lcdglyph::detail {
namespace {

using Count32 = std::uint32_t;

struct Operator {
  std::string_view symbol;
  int precedence;
  Count32 (*apply)(Count32, Count32);
};

constexpr int last_logical = 2;
constexpr int last_comparison = 4;

/// Longer symbols come before those that they start with.
constexpr Operator operators[] = {
    {"||", 1, [](Count32 a, Count32 b) -> Count32 { return a != 0 || b != 0; }},
    {"&&", 2, [](Count32 a, Count32 b) -> Count32 { return a != 0 && b != 0; }},
    {"==", 3, [](Count32 a, Count32 b) -> Count32 { return a == b; }},
    {"!=", 3, [](Count32 a, Count32 b) -> Count32 { return a != b; }},
    {"<=", 4, [](Count32 a, Count32 b) -> Count32 { return a <= b; }},
    {">=", 4, [](Count32 a, Count32 b) -> Count32 { return a >= b; }},
    {"<", 4, [](Count32 a, Count32 b) -> Count32 { return a < b; }},
    {">", 4, [](Count32 a, Count32 b) -> Count32 { return a > b; }},
    {"+", 5, [](Count32 a, Count32 b) { return a + b; }},
    {"-", 5, [](Count32 a, Count32 b) { return a - b; }},
    {"*", 6, [](Count32 a, Count32 b) { return a * b; }},
    {"/", 6, [](Count32 a, Count32 b) { return a / b; }},
    {"%", 6, [](Count32 a, Count32 b) { return a % b; }},
};

const Operator* operator_at(std::string_view text) {
  for (const Operator& each : operators) {
    if (text.starts_with(each.symbol)) return &each;
  }
  return nullptr;
}

bool gives_truth(std::string_view symbol) {
  const Operator* binary = operator_at(symbol);
  return symbol == "!" || (binary != nullptr && binary->precedence <= last_comparison);
}

/// The value in "key = value;".
std::string_view plural_setting(std::string_view header, std::string_view key) {
  for (const std::string_view part : split_words(header, ";")) {
    const std::size_t equals = part.find('=');
    if (equals != std::string_view::npos && trim(part.substr(0, equals)) == key) {
      return trim(part.substr(equals + 1));
    }
  }
  return {};
}

}  // namespace

/// Precedence climbing over the C subset that gettext allows.
class PluralRule::Parser {
 public:
  Parser(std::string_view text, const Place& place, std::vector<Node>& nodes)
      : rest_(text), place_(place), nodes_(nodes) {}

  void parse() {
    choice(0);
    if (!trim(rest_).empty()) expected("an operator");
  }

 private:
  std::size_t choice(int depth) {
    const std::size_t condition = binary(1, depth);
    if (!take("?")) return condition;
    const std::size_t yes = choice(depth + 1);
    if (!take(":")) expected("':'");
    const std::size_t no = choice(depth + 1);
    return add({"?", 0, {condition, yes, no}});
  }

  std::size_t binary(int least_precedence, int depth) {
    std::size_t left = operand(depth);
    for (const Operator* next = operator_at(trim(rest_));
         next != nullptr && next->precedence >= least_precedence; next = operator_at(trim(rest_))) {
      take(next->symbol);
      const std::size_t right = binary(next->precedence + 1, depth);
      if ((next->symbol == "/" || next->symbol == "%") && nodes_[right].number == 0) {
        throw Error(place_, "Plural-Forms may divide only by a number other than 0");
      }
      left = add({next->symbol, 0, {left, right}});
    }
    return left;
  }

  std::size_t operand(int depth) {
    if (depth > limits::plural_rule_nesting) {
      throw Error(place_, fmt::format("Plural-Forms nests deeper than the limit of {}",
                                      limits::plural_rule_nesting));
    }
    if (take("n")) return add({"n"});
    if (take("!")) return add({"!", 0, {operand(depth + 1)}});
    if (take("(")) {
      const std::size_t inner = choice(depth + 1);
      if (!take(")")) expected("')'");
      return inner;
    }
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    const std::optional<int> number = parse_int(digits);
    if (!number) expected("n or a number");
    rest_.remove_prefix(digits.size());
    return add({"", static_cast<Count32>(*number)});
  }

  bool take(std::string_view symbol) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(symbol.size());
    return true;
  }

  std::size_t add(Node node) {
    nodes_.push_back(std::move(node));
    return nodes_.size() - 1;
  }

  [[noreturn]] void expected(std::string_view what) const {
    throw Error(place_, fmt::format("Plural-Forms: expected {} at {}", what,
                                    rest_.empty() ? "the end" : in_quotes(rest_)));
  }

  std::string_view rest_;
  const Place& place_;
  std::vector<Node>& nodes_;
};

PluralRule::PluralRule(std::string_view header, const Place& place) {
  if (header.size() > limits::plural_rule_bytes) {
    throw Error(place, fmt::format("Plural-Forms is longer than the limit of {} bytes",
                                   limits::plural_rule_bytes));
  }
  const int count = parse_int(plural_setting(header, "nplurals")).value_or(0);
  if (count < 1 || count > limits::plural_forms) {
    throw Error(place, fmt::format("Plural-Forms needs nplurals from 1 to {}, as in "
                                   "\"nplurals=2; plural=n != 1;\"",
                                   limits::plural_forms));
  }
  Parser(plural_setting(header, "plural"), place, nodes_).parse();
  form_count_ = count;
  for (Count32 n = 0; n <= last_tried; ++n) {
    if (form(n) >= static_cast<Count32>(count)) {
      throw Error(place, fmt::format("Plural-Forms chooses form {} for {}, but nplurals is {}",
                                     form(n), n, count));
    }
    choices_.push_back(form(n));
  }
}

bool PluralRule::is_usual() const {
  static const PluralRule usual;
  return *this == usual;
}

Count32 PluralRule::evaluate(const Node& node, Count32 n) const {
  const auto operand = [&](int i) { return evaluate(nodes_[node.operands[i]], n); };
  if (node.operands.empty()) return node.symbol == "n" ? n : node.number;
  if (node.symbol == "!") return operand(0) == 0 ? 1 : 0;
  if (node.symbol == "?") return operand(operand(0) != 0 ? 1 : 2);
  return operator_at(node.symbol)->apply(operand(0), operand(1));
}

std::string PluralRule::as_number(const Node& node) const {
  const auto operand = [&](int i) { return as_number(nodes_[node.operands[i]]); };
  if (node.operands.empty()) return node.symbol == "n" ? "n" : fmt::format("{}u", node.number);
  if (gives_truth(node.symbol)) return fmt::format("({} ? 1u : 0u)", as_condition(node));
  if (node.symbol != "?") return fmt::format("({} {} {})", operand(0), node.symbol, operand(1));
  return fmt::format("({} ? {} : {})", as_condition(nodes_[node.operands[0]]), operand(1),
                     operand(2));
}

std::string PluralRule::as_condition(const Node& node) const {
  if (!gives_truth(node.symbol)) return as_number(node) + " != 0u";
  const Node& left = nodes_[node.operands.front()];
  const Node& right = nodes_[node.operands.back()];
  if (node.symbol == "!") return fmt::format("!({})", as_condition(left));
  if (operator_at(node.symbol)->precedence <= last_logical) {
    return fmt::format("({} {} {})", as_condition(left), node.symbol, as_condition(right));
  }
  // Rules often say n >= 0, of which compilers warn.
  const auto is_zero = [](const Node& each) { return each.symbol.empty() && each.number == 0; };
  if ((node.symbol == ">=" && is_zero(right)) || (node.symbol == "<=" && is_zero(left))) return "1";
  if ((node.symbol == "<" && is_zero(right)) || (node.symbol == ">" && is_zero(left))) return "0";
  return fmt::format("{} {} {}", as_number(left), node.symbol, as_number(right));
}

std::string PluralRule::as_python(const Node& node) const {
  const auto operand = [&](int i) { return as_python(nodes_[node.operands[i]]); };
  const std::string_view symbol = node.symbol;
  if (node.operands.empty()) return symbol == "n" ? "n" : std::to_string(node.number);
  if (symbol == "!") return fmt::format("(not {})", operand(0));
  if (symbol == "?") return fmt::format("({} if {} else {})", operand(1), operand(0), operand(2));
  if (symbol == "&&" || symbol == "||") {
    return fmt::format("bool({} {} {})", operand(0), symbol == "&&" ? "and" : "or", operand(1));
  }
  const bool may_overflow = symbol == "+" || symbol == "-" || symbol == "*";
  return fmt::format("({} {} {}{})", operand(0), symbol == "/" ? "//" : symbol, operand(1),
                     may_overflow ? " & 0xFFFFFFFF" : "");
}

}  // namespace lcdglyph::detail
