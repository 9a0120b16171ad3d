// Programs come whole or in scraps, in several languages and without their headers, so this is no
// parser of any of them. It takes each pair of brackets that is not a call, a subscript or a block
// of statements for a list, named by what is declared before it. On the way it notes which names
// flow into which, to learn what reaches the display.
#include <fmt/core.h>

#include <set>
#include <utility>

#include "host/base/limits.hpp"
#include "host/format/codecs.hpp"
#include "host/format/preprocessor.hpp"
#include "host/format/program.hpp"
#include "host/format/rows.hpp"
#include "host/format/token_tree.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int deepest_brackets = 64;
constexpr std::size_t most_lists = 4 * limits::patterns;

/// createChar, lcd_custom_char, lcdCharDef, LCD_WriteCGRAM and so on.
bool is_upload_call(std::string_view function) {
  return has_any(function, {"cgram"}) ||
         (names_a_character(function) && has_any(function, {"creat", "custom", "def", "load",
                                                            "build", "user", "spec", "set_char"}));
}

bool is_attribute(std::string_view word) {
  return word.ends_with("__") || word.ends_with("_ATTR") || word.starts_with("LCDGLYPH_") ||
         word == "PROGMEM" || word == "EEMEM";
}

bool is_wide_type(std::string_view word) {
  return is_among(word, {"int", "long", "short", "float", "double", "bool", "boolean", "word",
                         "int16_t", "uint16_t", "int32_t", "uint32_t", "String"});
}

class BracketScanner : TokenTree {
 public:
  BracketScanner(const Source& source, std::vector<Lexeme> all)
      : TokenTree(std::move(all)), source_(source) {}

  Program scan() {
    scan(whole(), {}, 0);
    follow_uploads();
    std::ranges::stable_sort(program_.lists, {}, &NumberList::offset);
    return std::move(program_);
  }

 private:
  /// What holds for the tokens of one statement, item or argument.
  struct Scope {
    Declaration declared = {};
    bool assigned = false;  ///< The value of `declared` is being read.
    bool nested = false;
    bool in_subscript = false;
  };

  bool ends_value(std::size_t i) const {
    return at(i).closes() ||
           (at(i).kind != Lexeme::Kind::symbol && !is_among(at(i).text, {"in", "return"}));
  }

  /// Python ends a statement with its line.
  bool starts_statement(std::size_t i, const Scope& scope) const {
    if (at(i - 1).is(";") || at(i - 1).is(",") || at(i - 1).kind == Lexeme::Kind::directive)
      return true;
    return at(i).starts_line && at(i).is_word() && !is_attribute(at(i).text) &&
           (ends_value(i - 1) || (at(i - 1).is(":") && !scope.assigned));
  }

  void scan(Range range, const Scope& outer, int depth) {
    Scope scope = outer;
    std::size_t head = range.begin;
    for (std::size_t i = range.begin; i < range.end; i = next(i)) {
      if (i > range.begin && starts_statement(i, scope)) {
        scope = outer;
        head = i;
      }
      const bool is_key = at(i).is(":") && i == head + 1 && outer.nested;
      if (at(i).is("=") || at(i).is(":=") || is_key) {
        assign({std::exchange(head, i + 1), i}, range.end, scope);
      } else if (is_pair(i)) {
        scan_pair(head, i, scope, depth + 1);
        if (at(i).is("{")) head = next(i);
      } else if (at(i).is_word()) {
        mention(i, scope);
      } else if (at(i).kind == Lexeme::Kind::string) {
        read_string(i, scope);
      } else if (at(i).is("/*") || (at(i).opens() && at(i - 1).is("="))) {
        NumberList unclosed{
            .declaration = scope.declared, .offset = at(i).offset, .notation = Notation::dots};
        unclosed.add_fault(at(i).offset, fmt::format("this '{}' is never closed", at(i).text));
        unclosed.items = short_rows;
        keep(std::move(unclosed));
      }
    }
  }

  /// From what stands before "=": `const byte bell[8] PROGMEM`, `bell: bytes` or `"bell"`.
  Declaration declaration(Range head) const {
    const bool labelled = is_among(at(head.begin).text, {"public", "private", "protected", "case",
                                                         "default", "if", "elif", "else", "try"});
    Declaration declared;
    for (std::size_t i = head.begin; i < head.end && (labelled || !at(i).is(":")); i = next(i)) {
      const bool is_subscript = at(i).is("[") && is_pair(i);
      const Lexeme& key = at(is_subscript ? i + 1 : i);
      if (const auto name = string_body(key)) return {*name, key.offset};
      if (is_subscript) {
        ++declared.dimensions;
        declared.size =
            std::max<std::int64_t>(0, evaluate(tokens(inside(i)), constants_).value_or(0));
      } else if (at(i).is_word() && !is_attribute(at(i).text)) {
        // After the dimensions come attributes; but Java has `byte[] bell`.
        const bool after_type =
            at(i - 1).is("]") && is_among(declared.name, {"byte", "int", "char"});
        if (declared.dimensions > 0 && !after_type && !at(i - 1).is(".")) continue;
        declared = {.name = at(i).text,
                    .offset = at(i).offset,
                    .holds_bytes = declared.holds_bytes && !is_wide_type(declared.name)};
      }
    }
    return declared;
  }

  void assign(Range head, std::size_t limit, Scope& scope) {
    Declaration declared = declaration(head);
    Range value{head.end + 1, head.end + 1};
    const Scope in_value{.assigned = true};
    while (value.end < limit && !is_among(at(value.end).text, {";", ",", "=", ":=", ":"}) &&
           (value.end == value.begin || !starts_statement(value.end, in_value))) {
      value.end = next(value.end);
    }
    if (declared.dimensions > 0 && !at(value.begin).is("{") &&
        at(value.begin).kind != Lexeme::Kind::string) {
      // `frames[1] = ...` declares nothing.
      program_.mentions[declared.name].filled = true;
      declared = {declared.name};
    } else {
      note_value(declared, head, value);
    }
    const bool is_field = is_among(declared.name, {"", "rows", "data", "bitmap", "pattern", "bytes",
                                                   "pixels", "glyph", "lines", "charmap", "bits"});
    declared.uploaded = scope.declared.uploaded;
    if (!is_field || scope.declared.name.empty()) {
      if (scope.nested) sources_[scope.declared.name].insert(declared.name);
      scope.declared = declared;
    }
    scope.assigned = true;
  }

  void note_value(const Declaration& declared, Range head, Range value) {
    const bool in_capitals =
        declared.name.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
    const Constant number = evaluate(tokens(value), constants_);
    if (in_capitals || holds(head, "const") || holds(head, "constexpr")) {
      Constant& known = constants_.try_emplace(declared.name, number).first->second;
      if (known != number) known.reset();
    }
    const bool only_points = !holds(value, "(") && !holds(value, ":") && !holds(value, "for");
    const bool is_empty = at(value.begin + 1).closes();
    if (!number && (!only_points || is_empty)) computed_.emplace(declared.name, declared);
  }

  void mention(std::size_t i, const Scope& scope) {
    const std::string_view name = at(i).text;
    Mentions& mentions = program_.mentions[name];
    ++mentions.all;
    if (at(i + 1).is("[")) ++mentions.indexed;
    if (scope.in_subscript || at(i + 1).is("(")) return;
    if (scope.declared.uploaded) uploaded_.insert(name);
    if (scope.assigned) sources_[scope.declared.name].insert(name);
    // `byte buffer[8];`
    const bool bare_array = at(i + 1).is("[") && at(next(i + 1)).is(";") && at(i - 1).is_word();
    if (bare_array && !scope.assigned) computed_.emplace(name, Declaration{name, at(i).offset});
  }

  void scan_pair(std::size_t head, std::size_t opener, Scope scope, int depth) {
    if (depth > deepest_brackets) {
      throw Error(source_.place(at(opener).offset),
                  fmt::format("brackets nest deeper than the limit of {}", deepest_brackets));
    }
    const Range range = inside(opener);
    const bool applied = !at(opener).starts_line && ends_value(opener - 1);
    if (at(opener).is("{")) {
      const bool is_block = (!at(opener - 1).is("=") && holds(range, ";")) || at(head).is("enum") ||
                            at(head + 1).is("enum") ||
                            (at(opener - 1).is(")") && !scope.assigned && !scope.declared.uploaded);
      if (is_block) return scan(range, {}, depth);
      if (!scope.assigned && !scope.declared.uploaded) scope.declared = declaration({head, opener});
    } else if (applied && at(opener).is("(")) {
      return scan_call(opener, scope, depth);
    } else if (applied || (at(opener).is("(") && items_of(range).size() < 2)) {
      scope.in_subscript |= applied;
      return scan(range, scope, depth);
    }
    const std::size_t before = program_.lists.size();
    scan(range, {scope.declared, true, true, scope.in_subscript}, depth);
    if (program_.lists.size() == before && !joined_.contains(opener)) read_list(opener, scope);
  }

  void scan_call(std::size_t opener, Scope scope, int depth) {
    const std::string_view function = at(opener - 1).text;
    const std::vector<Range> arguments = items_of(inside(opener));
    const bool converts = is_attribute(function) || is_among(function, {"bytes", "bytearray"});
    program_.has_code |= !converts;
    if (!scope.assigned) scope.declared = {.uploaded = scope.declared.uploaded};
    if (function.starts_with("memcpy") && arguments.size() > 1) {
      scope.declared = declaration(arguments.front());
      scope.assigned = program_.mentions[scope.declared.name].filled = true;
    }
    if (!is_upload_call(function) || arguments.empty()) return scan(inside(opener), scope, depth);
    program_.uploads = true;
    const Lexeme& last = at(inside(opener).end - 1);
    const bool is_definition = at(opener - 2).is("def") || (at(arguments[0].begin).is_word() &&
                                                            at(arguments[0].begin + 1).is_word());
    if (is_definition) return scan(inside(opener), scope, depth);
    if (arguments.size() > 1 && last.is_word()) handed_over_.insert(last.text);
    // The first argument is the slot, unless it is just a name, or the slot comes last.
    const bool has_slot = arguments.size() > 1 && arguments[0].end != arguments[0].begin + 1 &&
                          last.kind != Lexeme::Kind::number;
    if (has_slot) scan(arguments.front(), scope, depth);
    scope.declared.uploaded = true;
    scan({arguments[has_slot ? 1 : 0].begin, inside(opener).end}, scope, depth);
    if (arguments.size() != short_rows && arguments.size() != short_rows + 1) return;
    NumberList list{scope.declared, at(opener).offset};
    for (const Range item : std::span(arguments).last(short_rows)) read_item(item, list);
    if (!list.rows.empty()) keep(std::move(list));
  }

  void read_list(std::size_t opener, const Scope& scope) {
    if (scope.nested && row_of_bits(tokens({opener, next(opener)}))) return;
    NumberList list{scope.declared, at(opener).offset, scope.nested};
    std::size_t end = add_repeated(opener, list);
    while (at(end).is("+") && at(end + 1).opens() && is_pair(end + 1)) {
      joined_.insert(end + 1);
      end = add_repeated(end + 1, list);
    }
    const bool sliced = at(end).is("[") && !at(end).starts_line;
    if (sliced || is_operator(opener - 1) || is_operator(end)) list.fault = computed_fault(opener);
    // Names alone are a table of other lists, unless they are as many as rows and name no list.
    const bool only_names = list.rows.empty() && list.notation != Notation::dots;
    const bool may_be_rows = cell_with_rows(list.items) && at(opener + 1).is_word() &&
                             !list_names_.contains(at(opener + 1).text);
    if (!only_names || may_be_rows) keep(std::move(list));
  }

  bool is_operator(std::size_t i) const { return at(i).is("+") || at(i).is("*"); }
  Fault computed_fault(std::size_t i) const {
    return {at(i).offset, std::string(computed_at_run_time)};
  }

  /// Adds the items of `[0, 31]` or `[0, 31] * 4`, and returns the token after that.
  std::size_t add_repeated(std::size_t opener, NumberList& list) const {
    constexpr std::uint32_t most_repeats = 16;
    const std::size_t end = next(opener);
    const std::uint32_t count = at(end).is("*") ? literal_value(at(end + 1).text).value_or(0) : 0;
    const bool repeats = count >= 1 && count <= most_repeats;
    for (std::uint32_t n = 0; n < (repeats ? count : 1); ++n) {
      for (const Range item : items_of(inside(opener))) read_item(item, list);
    }
    return repeats ? end + 2 : end;
  }

  /// Strings that stand side by side are one.
  void read_string(std::size_t first, const Scope& scope) {
    if (at(first - 1).kind == Lexeme::Kind::string) return;
    // A string that is only printed holds codes, and not rows.
    if (scope.declared.name.empty() && !scope.declared.uploaded && first > 0) return;
    std::size_t end = first;
    while (at(end).kind == Lexeme::Kind::string) ++end;
    NumberList list{scope.declared, at(first).offset, scope.nested};
    add_string_rows(tokens({first, end}), list);
    // C counts the zero that ends a string.
    if (list.declaration.size % short_rows == 1) --list.declaration.size;
    if (is_operator(first - 1) || is_operator(end)) list.fault = computed_fault(first);
    if (!list.rows.empty()) keep(std::move(list));
  }

  void read_item(Range item, NumberList& list) const {
    if (item.begin == item.end)
      return list.add_fault(at(item.begin).offset, "a row is missing here");
    add_row(source_, tokens(item), constants_, list);
  }

  void keep(NumberList list) {
    if (program_.lists.size() == most_lists) {
      throw Error(source_.place(list.offset), too_many_patterns());
    }
    list_names_.insert(list.declaration.name);
    program_.lists.push_back(std::move(list));
  }

  /// What flows into something that is uploaded is uploaded too.
  void follow_uploads() {
    sources_.erase("");
    std::set<std::string_view> reached = uploaded_;
    for (std::vector waiting(reached.begin(), reached.end()); !waiting.empty();) {
      const std::set<std::string_view>& sources = sources_[waiting.back()];
      waiting.pop_back();
      for (const std::string_view name : sources) {
        if (reached.insert(name).second) waiting.push_back(name);
      }
    }
    for (NumberList& list : program_.lists) {
      list.declaration.uploaded |= reached.contains(list.declaration.name);
      computed_.erase(list.declaration.name);
    }
    for (const auto& [name, declared] : computed_) {
      if (handed_over_.contains(name)) program_.computed.push_back(declared);
    }
  }

  const Source& source_;
  std::set<std::size_t> joined_;  ///< Lists that were read as part of the one before.
  Constants constants_;
  std::set<std::string_view> uploaded_;     ///< The names in calls of createChar or the like.
  std::set<std::string_view> handed_over_;  ///< Those that stand where the rows belong.
  std::set<std::string_view> list_names_;
  std::map<std::string_view, std::set<std::string_view>> sources_;  ///< The names in each's value.
  std::map<std::string_view, Declaration> computed_;
  Program program_;
};

}  // namespace

Program scan_brackets(const Source& source) {
  std::vector<Lexeme> tokens = preprocess(source);
  if (auto rows = bare_rows(tokens)) return {{std::move(*rows)}};
  return BracketScanner(source, std::move(tokens)).scan();
}

}  // namespace lcdglyph::detail
