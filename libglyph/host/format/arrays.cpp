// Reading the arrays that people paste from sketches, scripts and web editors.
//
// A program holds other arrays too: pins, addresses, melodies. So each list is first judged on
// whether it is meant as a pattern. A fault in one that is meant is an error. One that is not meant
// is skipped, with a warning if it is long enough to be mistaken for a pattern.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"
#include "host/format/number_lists.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t fewest_rows = 7;
constexpr std::size_t short_rows = row_count(Cell::dots_5x8);
constexpr std::size_t tall_slot_rows = cgram_address(Cell::dots_5x10, 1);
constexpr std::size_t most_skip_warnings = 20;

/// The name in a comment such as `U+0416 Ж` or `"wi-fi"`, or else the identifier.
std::string declared_name(const Declaration& declaration) {
  const std::string_view comment = declaration.comment;
  const std::string_view word = comment.substr(0, comment.find(' '));
  if (parse_code_point(word)) return std::string(word);
  if (word == comment && word.size() > 2 && word.starts_with('"') && word.ends_with('"')) {
    return std::string(word.substr(1, word.size() - 2));
  }
  return std::string(declaration.name.substr(0, 400));
}

bool is_decimal(const NumberList& list) { return !list.has_binary && !list.has_hex; }

bool lists_pins(const NumberList& list) {
  const std::string_view name = list.declaration.name;
  const std::string lower = ascii_lower(name.substr(0, 100));
  return is_decimal(list) && (lower.find("pins") != std::string::npos || name.ends_with("Pin") ||
                              lower.ends_with("_pin") || lower.starts_with("pin_"));
}

/// How many items of a list make one pattern; 0 if no number does.
std::size_t rows_each(const NumberList& list, std::optional<Cell> cell) {
  const Declaration& declared = list.declaration;
  if (declared.dimensions > 1 && declared.size > 0) return declared.size;
  const std::size_t size = std::max(list.items, list.nested ? 0 : declared.size);
  if (cell_with_rows(size)) return size;
  if (size == tall_slot_rows && cell_with_rows(list.items) == Cell::dots_5x10) return size;
  if (cell == Cell::dots_5x10 && size % tall_slot_rows == 0) return tall_slot_rows;
  if (cell == Cell::dots_5x10 && size % tallest_cell == 0) return tallest_cell;
  return size % short_rows == 0 ? short_rows : 0;
}

class ArrayReader {
 public:
  ArrayReader(const Source& source, const ReadOptions& options)
      : source_(source), options_(options), found_(find_number_lists(source)) {}

  Patterns read() {
    for (const NumberList& list : found_.lists) {
      if (list.nested && list.declaration.name.ends_with(cell_codes_name)) continue;
      const auto fault = fault_in(list);
      if (fault && is_meant(list)) throw Error(source_.place(fault->at), fault->message);
      if (fault) {
        skip(list, *fault);
      } else if (is_marked(list) || !is_for_something_else(list)) {
        add(list);
      } else {
        skip(list, {list.start, "its name, type or length is not that of a pattern"});
      }
    }
    if (patterns_.empty() && first_fault_) {
      throw Error(source_.place(first_fault_->at), first_fault_->message);
    }
    name_patterns();
    return std::move(patterns_);
  }

 private:
  /// Whether the program itself shows that the list is a pattern.
  bool is_marked(const NumberList& list) const {
    return list.declaration.uploaded || found_.uploaded.contains(list.declaration.name) ||
           (list.has_binary && list.items >= fewest_rows);
  }

  /// Pins, a table of wider numbers in a sketch, or a buffer such as `byte line[16] = {0}`.
  bool is_for_something_else(const NumberList& list) const {
    if (!is_program()) return lists_pins(list);
    return lists_pins(list) || (!list.declaration.holds_bytes && is_decimal(list)) ||
           (list.items < fewest_rows && !list.nested);
  }

  bool is_program() const { return !found_.uploaded.empty(); }

  bool is_meant(const NumberList& list) const {
    if (is_marked(list)) return list.has_number;
    const bool near_a_pattern = list.items + 2 >= fewest_rows || list.has_binary;
    return !is_program() && list.has_number && near_a_pattern && list.declaration.holds_bytes &&
           !lists_pins(list);
  }

  std::optional<Fault> fault_in(const NumberList& list) const {
    if (list.fault) return list.fault;
    const Declaration& declared = list.declaration;
    const bool is_whole_array = list.nested ? declared.dimensions > 1 : declared.dimensions == 1;
    if (is_whole_array && declared.size > 0 && list.items > declared.size) {
      return Fault{list.start, fmt::format("{} rows, but the array is declared with {}", list.items,
                                           declared.size)};
    }
    const std::size_t each = rows_each(list, options_.cell);
    if (cell_with_rows(each) || each == tall_slot_rows) return fault_in_padding(list, each);
    const bool tall = list.items % tallest_cell == 0;
    return Fault{list.start,
                 wrong_row_count(each > 0 ? each : list.items) +
                     (tall ? "; for 5x10 patterns give " + options_.spell("cell", "5x10") : "")};
  }

  static std::optional<Fault> fault_in_padding(const NumberList& list, std::size_t each) {
    for (std::size_t i = 0; i < list.rows.size(); ++i) {
      if (i % each >= tallest_cell && list.rows[i] != 0) {
        return Fault{list.start, wrong_row_count(each)};
      }
    }
    return std::nullopt;
  }

  void add(const NumberList& list) {
    const std::size_t each = rows_each(list, options_.cell);
    if (list.items < fewest_rows && list.rows != std::vector<std::uint8_t>{0}) {
      note(list.start, fmt::format("only {} rows; the rest are blank, as in C", list.items));
    }
    for (std::span rest(list.rows); !rest.empty();) {
      if (patterns_.size() == limits::patterns) {
        throw Error(source_.place(list.start), too_many_patterns());
      }
      const auto rows = rest.first(std::min(each, rest.size()));
      patterns_.push_back({"", {cell_with_rows(each).value_or(Cell::dots_5x10), rows}});
      owners_.push_back(&list.declaration);
      rest = rest.subspan(rows.size());
    }
  }

  void skip(const NumberList& list, const Fault& fault) {
    if (!first_fault_ && (list.has_number || list.items >= fewest_rows)) first_fault_ = fault;
    const std::string_view name = list.declaration.name;
    if (list.items >= fewest_rows && (list.has_number || !is_table(list))) {
      note(list.start, fmt::format("skipped {}: {}", name.empty() ? "this list" : in_quotes(name),
                                   fault.message));
    }
  }

  /// Whether a list of names starts with that of a pattern, as `{heart, bell, ...}` does.
  bool is_table(const NumberList& list) const {
    return list.fault && !owners_.empty() &&
           std::any_of(owners_.begin(),
                       owners_.begin() + std::min<std::size_t>(owners_.size(), 256),
                       [&](const Declaration* owner) { return owner->name == list.fault->at; });
  }

  void note(std::string_view at, const std::string& message) {
    if (++notes_ <= most_skip_warnings) warn(options_, source_.place(at), message);
    if (notes_ == most_skip_warnings + 1) warn(options_, {source_.name}, "and more like these");
  }

  /// The patterns of one array are numbered: frames_0, frames_1.
  void name_patterns() {
    std::map<const char*, std::pair<int, int>> counted_and_named;
    for (const Declaration* owner : owners_) ++counted_and_named[owner->name.data()].first;
    for (std::size_t i = 0; i < patterns_.size(); ++i) {
      auto& [counted, named] = counted_and_named[owners_[i]->name.data()];
      std::string& name = patterns_[i].name;
      name = declared_name(*owners_[i]);
      if (name.empty()) {
        name = numbered_name(i);
      } else if (counted > 1) {
        name = fmt::format("{}_{}", owners_[i]->name.substr(0, 90), named++);
      }
    }
  }

  const Source& source_;
  const ReadOptions& options_;
  const NumberLists found_;
  Patterns patterns_;
  std::vector<const Declaration*> owners_;  ///< One for each pattern.
  std::optional<Fault> first_fault_;
  std::size_t notes_ = 0;
};

}  // namespace

Patterns read_arrays(const Source& source, const ReadOptions& options) {
  return ArrayReader(source, options).read();
}

}  // namespace lcdglyph::detail
