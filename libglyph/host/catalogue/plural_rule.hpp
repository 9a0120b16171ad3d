// gettext's Plural-Forms: which form of a string goes with a number.
#pragma once

#include <algorithm>
#include <cstdint>
#include <lcdglyph/error.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

namespace limits {
constexpr int plural_forms = 8;
constexpr std::size_t plural_rule_bytes = 1000;
constexpr int plural_rule_nesting = 50;
}  // namespace limits

class PluralRule {
 public:
  /// The rule of English, which gettext applies to every source string.
  PluralRule() : PluralRule("nplurals=2; plural=n != 1;", {}) {}

  /// Reads "nplurals=2; plural=n != 1;". Throws if it is malformed, could divide by zero, or
  /// chooses a form that does not exist for a number up to `last_tried`.
  PluralRule(std::string_view header, const Place& place);

  int form_count() const { return form_count_; }
  std::uint32_t form(std::uint32_t n) const { return evaluate(nodes_.back(), n); }

  /// Whether it chooses as the rule of English does.
  bool is_usual() const;

  /// Whether the form is for so few numbers that it may spell them out, as in "one file".
  bool is_rare(int form) const { return std::ranges::count(choices_, form) <= 2; }

  /// A C expression in the unsigned `n` that compiles without warnings.
  std::string source() const { return as_number(nodes_.back()); }

  /// The same in Python.
  std::string python_source() const { return as_python(nodes_.back()); }

  /// However they are spelt, rules that choose alike are equal.
  bool operator==(const PluralRule& other) const { return choices_ == other.choices_; }

 private:
  class Parser;

  /// Rules look at the last two digits, so this is ample.
  static constexpr std::uint32_t last_tried = 1000;

  /// "n", "" for a number, "?" or "!", or a binary operator. Operands are indices of nodes.
  struct Node {
    std::string_view symbol;
    std::uint32_t number = 0;
    std::vector<std::size_t> operands = {};
  };

  std::uint32_t evaluate(const Node& node, std::uint32_t n) const;
  std::string as_number(const Node& node) const;
  std::string as_python(const Node& node) const;
  std::string as_condition(const Node& node) const;

  std::vector<Node> nodes_;  ///< The root is the last.
  int form_count_;
  std::vector<std::uint8_t> choices_;  ///< The form of each number up to `last_tried`.
};

}  // namespace lcdglyph::detail
