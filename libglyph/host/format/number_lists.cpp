// Programs come whole, in three languages, so this is no parser of any of them. It follows the
// brackets, remembers the name last declared, and treats each bracket that is not a call, an index
// or a block of statements as a list. An item that is anything but one literal is a fault: nothing
// is evaluated, so nothing can be evaluated wrongly.
#include "host/format/number_lists.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"
#include "host/format/lexer.hpp"

namespace lcdglyph::detail {
namespace {

using Kind = Lexeme::Kind;

constexpr int deepest_brackets = 64;

/// What the most patterns can come to, with room for a program's other lists.
constexpr std::size_t most_lists = 2 * limits::patterns;
constexpr std::size_t most_rows = 16 * limits::patterns;

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_upload_call(std::string_view function) {
  std::string plain = ascii_lower(function);
  std::erase(plain, '_');
  return plain.find("createchar") != std::string::npos ||
         plain.find("customchar") != std::string::npos;
}

void set_fault(NumberList& list, std::string_view at, const std::string& message) {
  if (!list.fault) list.fault = {at, message};
}

/// Five digits with no prefix were surely meant as binary, and no compiler would read them so.
bool lacks_binary_prefix(std::string_view word) {
  return word.size() == cell_width && word.find_first_not_of("01") == std::string_view::npos;
}

void add_number(NumberList& list, std::string_view word) {
  list.has_number = true;
  list.has_binary |= is_binary_literal(word);
  list.has_hex |= is_hex_literal(word);
  if (list.fault) return;
  const auto value = literal_value(word);
  if (lacks_binary_prefix(word)) {
    set_fault(list, word, fmt::format("{0} is not binary without its prefix; write 0b{0}", word));
  } else if (!value) {
    set_fault(list, word, in_quotes(word) + " is not a whole number");
  } else if (*value > row_mask) {
    set_fault(list, word, row_too_wide(word));
  } else {
    list.rows.push_back(*value);
  }
}

/// What lies between two brackets, so far.
struct Group {
  enum class Role { list, call, index, block };

  Role role = Role::block;
  NumberList list;
  Declaration declared;   ///< For the next list inside.
  bool assigned = false;  ///< The declaration is complete: its value comes next.
  bool in_item = false;   ///< There has been a token since the last comma.
  bool has_comma = false;
  bool has_lists = false;
  bool statements = false;  ///< It has a ';', '=' or ':' of its own.
};

class ListFinder {
 public:
  explicit ListFinder(const Source& source) : source_(source), lexer_(source.text) {}

  NumberLists find() {
    advance();
    if (token_.kind == Kind::number) read_bare_rows();
    Group file;
    read_group(file, 0);
    return std::move(found_);
  }

 private:
  void advance() {
    previous_ = token_;
    token_ = lexer_.next();
    if (token_.is("/*")) throw Error(source_.place(token_.text), "this comment is never closed");
  }

  bool at_opener() const { return token_.is("{") || token_.is("[") || token_.is("("); }
  bool at_closer() const { return token_.is("}") || token_.is("]") || token_.is(")"); }

  /// The inside of an array, pasted without its brackets. Numbers whose prefix shows their radix
  /// need no commas.
  void read_bare_rows() {
    Group rows;
    rows.list.start = token_.text;
    for (; token_.kind != Kind::end && !at_closer() && !token_.is(";"); advance()) {
      if (previous_.kind == Kind::number &&
          (is_binary_literal(token_.text) || is_hex_literal(token_.text))) {
        rows.in_item = false;
      }
      count_item(rows);
    }
    keep(std::move(rows.list));
  }

  /// Reads up to the closing bracket or the end. Outside all brackets, a stray closing one is
  /// passed over: people paste parts of programs.
  void read_group(Group& group, int depth) {
    while (token_.kind != Kind::end && (depth == 0 || !at_closer())) {
      count_item(group);
      if (at_opener()) {
        read_brackets(group, depth + 1);
      } else if (token_.kind == Kind::bytes) {
        read_bytes_literal(group);
      } else {
        follow_declaration(group);
        advance();
      }
    }
  }

  void count_item(Group& group) const {
    if (token_.is(",")) {
      if (!group.in_item) set_fault(group.list, token_.text, "a row is missing before this comma");
      group.in_item = false;
      group.has_comma = true;
      return;
    }
    if (!group.in_item) ++group.list.items;
    if (group.list.rows.size() > most_rows)
      throw Error(source_.place(token_.text), too_many_patterns());
    if (token_.kind == Kind::number && group.in_item) {
      set_fault(group.list, token_.text, "expected a comma before " + in_quotes(token_.text));
    }
    if (token_.kind == Kind::number) {
      add_number(group.list, token_.text);
    } else if (!group.list.fault) {
      set_fault(group.list, token_.text,
                "a row must be one number, but here is " + in_quotes(token_.text));
    }
    group.in_item = true;
  }

  void follow_declaration(Group& group) {
    const bool uploaded = group.list.declaration.uploaded;
    const bool is_word = token_.kind == Kind::word;
    const bool new_line = token_.starts_line && is_word && group.role == Group::Role::block &&
                          !previous_.is("=") && token_.text != "PROGMEM";
    if (token_.is(";") || token_.is(",") || new_line) {
      const bool inherits = group.role != Group::Role::block;
      group.declared = inherits ? group.list.declaration : Declaration{.uploaded = uploaded};
      group.assigned = inherits && !group.declared.name.empty();
    }
    if (token_.is(":") && previous_.kind == Kind::text && previous_.text.size() > 2) {
      group.declared = {previous_.text.substr(1, previous_.text.size() - 2)};
    }
    if (token_.is("=") || token_.is(":")) group.assigned = true;
    if (token_.is("=") || token_.is(":") || token_.is(";")) group.statements = true;
    if (is_word && uploaded && found_.uploaded.size() < limits::patterns) {
      found_.uploaded.insert(token_.text);
    }
    if (is_word && !group.assigned && group.declared.dimensions == 0) declare(group.declared);
  }

  void declare(Declaration& declared) const {
    if (is_among(token_.text, {"int", "long", "short", "float", "double", "bool", "boolean", "enum",
                               "word", "int16_t", "uint16_t", "int32_t", "uint32_t", "String"})) {
      declared.holds_bytes = false;
    } else if (token_.text != "PROGMEM") {
      declared.name = token_.text;
      declared.comment = token_.comment;
    }
  }

  Group::Role role_of_opener(const Group& outer) const {
    using Role = Group::Role;
    if (token_.is("{")) {
      const bool follows_head = previous_.is(")") || previous_.kind == Kind::word;
      return follows_head && !outer.assigned && outer.declared.dimensions == 0 ? Role::block
                                                                               : Role::list;
    }
    const bool after_name =
        previous_.kind == Kind::word && !is_among(previous_.text, {"in", "return"});
    const bool applied =
        !token_.starts_line && (after_name || previous_.is("]") || previous_.is(")"));
    return !applied ? Role::list : token_.is("(") ? Role::call : Role::index;
  }

  Group open_group(const Group& outer) const {
    Group group{role_of_opener(outer)};
    group.list.start = token_.text;
    group.list.declaration = outer.declared;
    group.list.nested =
        outer.role == Group::Role::list || (outer.role == Group::Role::call && outer.list.nested);
    if (group.role == Group::Role::call && !outer.assigned) {
      group.list.declaration = {.uploaded = outer.declared.uploaded};
    }
    if (group.role == Group::Role::call) {
      group.list.declaration.uploaded |= is_upload_call(previous_.text);
    }
    if (group.role != Group::Role::block) group.declared = group.list.declaration;
    group.assigned = !group.declared.name.empty();
    return group;
  }

  void read_brackets(Group& outer, int depth) {
    if (depth > deepest_brackets) {
      throw Error(source_.place(token_.text),
                  fmt::format("brackets nest deeper than the limit of {}", deepest_brackets));
    }
    Group group = open_group(outer);
    const Lexeme before = previous_;
    const std::string_view closer = token_.is("{") ? "}" : token_.is("[") ? "]" : ")";
    advance();
    read_group(group, depth);
    if (!token_.is(closer)) {
      throw Error(source_.place(group.list.start),
                  fmt::format("this '{}' is never closed", group.list.start));
    }
    const Lexeme last = previous_;
    advance();
    if (group.role == Group::Role::index && !outer.assigned) {
      ++outer.declared.dimensions;
      outer.declared.size = group.list.items == 1 && last.kind == Kind::number
                                ? literal_value(last.text).value_or(0)
                                : 0;
    }
    const bool is_list = !group.has_lists && is_list_of_numbers(group, before);
    outer.has_lists |= group.has_lists || is_list;
    if (is_list) keep_operand(std::move(group.list), before);
  }

  static bool is_list_of_numbers(const Group& group, const Lexeme& before) {
    if (group.role == Group::Role::call || group.role == Group::Role::index) return false;
    if (group.list.start == "(" && !group.has_comma) return false;
    if (group.statements && !(before.is("=") && group.list.declaration.dimensions > 0))
      return false;
    if (group.role == Group::Role::block) return group.list.has_number && group.has_comma;
    return group.list.has_number || group.has_comma;
  }

  void read_bytes_literal(Group& group) {
    NumberList list{group.declared, token_.text, 1};
    const Lexeme before = previous_;
    for (; token_.kind == Kind::bytes; advance()) {
      const auto bytes = bytes_value(token_.text).value_or(std::vector<std::uint8_t>{UINT8_MAX});
      list.rows.insert(list.rows.end(), bytes.begin(), bytes.end());
    }
    list.items = list.rows.size();
    list.has_number = list.start.find("\\x") != std::string_view::npos;
    if (std::any_of(list.rows.begin(), list.rows.end(), [](int row) { return row > row_mask; })) {
      set_fault(list, list.start, row_too_wide(list.start));
    }
    group.has_lists = true;
    if (list.has_number) keep_operand(std::move(list), before);
  }

  /// Keeps a list that has just ended. Python can repeat and join lists, as in [0] * 4 + [31] * 4.
  void keep_operand(NumberList list, const Lexeme& before) {
    for (const Lexeme& beside : {before, token_}) {
      if (!beside.is("*") && !beside.is("+")) continue;
      set_fault(list, beside.text,
                "lists that are repeated or joined are not read; write them out");
      list.items = std::max<std::size_t>(list.items, row_count(Cell::dots_5x8));
    }
    keep(std::move(list));
  }

  void keep(NumberList list) {
    if (found_.lists.size() == most_lists) {
      throw Error(source_.place(list.start), too_many_patterns());
    }
    found_.lists.push_back(std::move(list));
  }

  const Source& source_;
  Lexer lexer_;
  Lexeme token_;
  Lexeme previous_;
  NumberLists found_;
};

}  // namespace

NumberLists find_number_lists(const Source& source) { return ListFinder(source).find(); }

}  // namespace lcdglyph::detail
