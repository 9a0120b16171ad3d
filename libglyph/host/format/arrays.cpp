// Which of a program's lists are patterns.
//
// A program holds other arrays too: pins, addresses, melodies, sprites for other displays. One that
// reaches createChar is a pattern. Any other is judged, a whole table at a time, by its numbers,
// its name and its use. Whatever could be mistaken for a pattern and is left out gets a warning.
#include <fmt/core.h>

#include <set>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"
#include "host/format/program.hpp"

namespace lcdglyph::detail {
namespace {

using Table = std::span<const NumberList>;

constexpr std::size_t fewest_rows = short_rows - 1;    ///< The cursor's row may be left out.
constexpr std::size_t fewest_meant = fewest_rows - 2;  ///< Fewer items are no slip for a pattern.
constexpr std::size_t tall_slot_rows = slot_bytes(Cell::dots_5x10);

/// The words of "ledPins" or "LED_PINS", in lower case and without a plural's s: "led", "pin".
std::vector<std::string> name_words(std::string_view name) {
  std::string spaced;
  bool after_lower = false;
  for (const char symbol : name.substr(0, longest_pattern_name)) {
    if (after_lower && symbol >= 'A' && symbol <= 'Z') spaced += ' ';
    after_lower = symbol >= 'a' && symbol <= 'z';
    spaced += symbol;
  }
  spaced = ascii_lower(spaced);
  std::vector<std::string> words;
  for (const std::string_view word : split_words(spaced, " _.0123456789")) {
    words.emplace_back(word.substr(0, word.size() - (word.ends_with('s') ? 1 : 0)));
  }
  return words;
}

bool names_pins_or_slots(std::string_view name) {
  return has_any(name, {"pins", "locations", "slots"}) ||
         std::ranges::count(name_words(name), "pin") != 0;
}

bool names_a_pattern(std::string_view name) {
  return names_a_character(name) || has_any(name, {"icon", "cgram", "custom"});
}

bool names_something_else(std::string_view name) {
  return std::ranges::any_of(name_words(name), [](const std::string& word) {
    return is_among(word,
                    {"addr",    "addres", "address", "beat",     "buf",    "buffer",  "cmd",
                     "command", "day",    "delay",   "duration", "gpio",   "init",    "map",
                     "mask",    "melody", "month",   "motor",    "offset", "order",   "phase",
                     "port",    "reg",    "seq",     "sequence", "step",   "stepper", "tempo"});
  });
}

/// A drawing nearly always has two rows alike. A list of pins never has.
bool counts_things(const NumberList& list) {
  const std::set<std::uint8_t> values(list.rows.begin(), list.rows.end());
  if (values.size() < list.rows.size()) return false;
  return list.notation == Notation::decimal ||
         (list.notation == Notation::hex && std::ranges::is_sorted(list.rows));
}

bool is_cell_codes(const NumberList& list) {
  return list.nested && list.declaration.name.ends_with(cell_codes_name);
}

bool is_blank(const NumberList& list) {
  return !list.fault && std::ranges::count(list.rows, 0) == std::ssize(list.rows);
}

/// A table often ends with one more byte, to stop the loop that sends it.
std::size_t without_terminator(const NumberList& list) {
  const bool has_one = list.items > short_rows && list.items % short_rows == 1 && !list.fault &&
                       (list.rows.back() == 0 || list.rows.back() > row_mask);
  return list.items - (has_one ? 1 : 0);
}

/// The values of bits 5 to 7 among the rows. Drivers that send rows as text set the same ones in
/// all.
std::set<int> high_bits_of(const NumberList& list) {
  std::set<int> tops;
  for (const std::uint8_t row : std::span(list.rows).first(without_terminator(list)))
    tops.insert(row & ~row_mask);
  return tops;
}

/// How many items of a list make one pattern; 0 if no number does.
std::size_t rows_each(const NumberList& list, std::optional<Cell> cell) {
  const Declaration& declared = list.declaration;
  const bool has_size = list.nested ? declared.dimensions > 1 : declared.dimensions > 0;
  if (!list.nested && declared.dimensions > 1 && declared.size > 0) {
    return cell_with_rows(declared.size) || declared.size == tall_slot_rows ? declared.size : 0;
  }
  std::size_t size = without_terminator(list);
  if (has_size && declared.size > list.items) size = declared.size;
  if (cell_with_rows(size)) return size;
  if (size == tall_slot_rows && cell_with_rows(list.items) == Cell::dots_5x10) return size;
  if (cell == Cell::dots_5x10 && size % tall_slot_rows == 0) return tall_slot_rows;
  if (cell == Cell::dots_5x10 && size % tallest_cell == 0) return tallest_cell;
  return size % short_rows == 0 ? short_rows : 0;
}

Program scan_program(const Source& source) {
  if (auto program = scan_bascom(source)) return std::move(*program);
  if (auto program = scan_assembler(source)) return std::move(*program);
  return scan_brackets(source);
}

class ArrayReader {
 public:
  ArrayReader(const Source& source, const ReadOptions& options)
      : source_(source),
        options_(options),
        program_(scan_program(source)),
        skips_(source, options) {
    for (const NumberList& list : program_.lists) {
      if (list.items == short_rows && !list.declaration.uploaded &&
          list.notation != Notation::dots && !is_cell_codes(list)) {
        wide_majority_ += list.high_bits ? 1 : -1;
      }
    }
  }

  Patterns read() {
    for (Table rest = program_.lists; !rest.empty();) {
      const Declaration& first = rest.front().declaration;
      const auto end = std::ranges::find_if(rest, [&](const NumberList& list) {
        return list.declaration.offset != first.offset || list.declaration.name != first.name;
      });
      const Table table =
          rest.first(first.name.empty() && !rest.front().nested ? 1 : end - rest.begin());
      if (!is_cell_codes(table.front())) read_table(table);
      rest = rest.subspan(table.size());
    }
    for (const Declaration& each : program_.computed) {
      skips_.skip(each.offset, each.name, computed_at_run_time);
    }
    return skips_.finish(std::move(patterns_));
  }

 private:
  void read_table(Table table) {
    const Declaration& declared = table.front().declaration;
    const bool is_buffer = mentions(declared).filled && std::ranges::all_of(table, is_blank);
    if (is_buffer && declared.uploaded)
      skips_.skip(declared.offset, declared.name, computed_at_run_time);
    if (is_buffer) return;
    std::vector<const NumberList*> shaped;
    for (const NumberList& list : table) {
      if (const auto fault = fault_in(list)) {
        if (is_meant(list)) skips_.skip(fault->offset, declared.name, fault->message);
      } else {
        shaped.push_back(&list);
      }
    }
    if (shaped.empty()) return;
    if (const auto doubt = declared.uploaded ? std::nullopt : doubt_about(shaped)) {
      const NumberList& only = table.front();
      const bool plainly_none = table.size() == 1 && program_.has_code &&
                                (is_blank(only) || (only.high_bits && only.items > tallest_cell &&
                                                    !names_a_pattern(declared.name)));
      if (!plainly_none) skips_.skip(doubt->offset, declared.name, doubt->message);
      return;
    }
    // A list that is left out keeps its number.
    std::size_t number = 0;
    for (const NumberList* list : shaped) {
      number = std::max<std::size_t>(number, list - table.data());
      const std::vector<Pattern> patterns = patterns_of(*list);
      for (const Pattern& pattern : patterns) {
        const bool is_alone = table.size() == 1 && patterns.size() == 1;
        patterns_.push_back(
            {name_of(declared, is_alone ? std::nullopt : std::optional(number++)), pattern});
      }
      if (patterns_.size() > limits::patterns)
        throw Error(source_.place(list->offset), too_many_patterns());
    }
  }

  std::string name_of(const Declaration& declared, std::optional<std::size_t> number) const {
    constexpr std::size_t longest_stem = longest_pattern_name - 10;  // Leaves room for the number.
    if (declared.name.empty()) return numbered_name(patterns_.size());
    if (number) return fmt::format("{}_{}", shortened(declared.name, longest_stem), *number);
    return name_in_comment(comment_above(source_, declared.offset))
        .value_or(shortened(declared.name));
  }

  Mentions mentions(const Declaration& declared) const {
    const auto found = program_.mentions.find(declared.name);
    return found != program_.mentions.end() ? found->second : Mentions();
  }

  /// Whether a list that cannot be read looks as if it were meant for a pattern.
  bool is_meant(const NumberList& list) const {
    const bool mostly_numbers = list.rows.size() * 2 >= list.items;
    if (list.declaration.uploaded)
      return list.items >= fewest_meant || (list.fault && !list.nested);
    if (list.notation == Notation::dots) return list.items > 2;
    if (!mostly_numbers || names_pins_or_slots(list.declaration.name)) return false;
    return program_.has_code
               ? list.items == short_rows && !list.high_bits && list.declaration.holds_bytes
               : list.items >= fewest_meant;
  }

  /// Why the list is no whole number of patterns.
  std::optional<Fault> fault_in(const NumberList& list) const {
    if (list.fault) return list.fault;
    const Declaration& declared = list.declaration;
    const bool is_whole_array = list.nested ? declared.dimensions > 1 : declared.dimensions == 1;
    if (is_whole_array && declared.size > 0 && without_terminator(list) > declared.size) {
      return Fault{list.offset, fmt::format("{} rows, but the array is declared with {}",
                                            list.items, declared.size)};
    }
    const std::size_t each = rows_each(list, options_.cell);
    if (each == 0) {
      const bool tall = list.items % tallest_cell == 0;
      return Fault{list.offset,
                   wrong_row_count(list.items) +
                       (tall ? "; for 5x10 patterns give " + options_.spell("cell", "5x10") : "")};
    }
    for (std::size_t i = 0; i < list.rows.size(); ++i) {
      if (i % each >= tallest_cell && list.rows[i] != 0)
        return Fault{list.offset, wrong_row_count(each)};
    }
    return std::nullopt;
  }

  /// Why lists that have the shape of patterns, but are not seen to be uploaded, are taken for
  /// none.
  std::optional<Fault> doubt_about(const std::vector<const NumberList*>& lists) const {
    const NumberList& first = *lists.front();
    const bool named_so = names_a_pattern(first.declaration.name);
    Notation notation = Notation::decimal;
    for (const NumberList* list : lists) {
      notation = std::max(notation, list->notation);
      std::set<int> tops = high_bits_of(*list);
      if (named_so) tops.erase(0xE0);  // A solid row is often 0xFF.
      if (tops.size() > 1 || (!named_so && !tops.contains(0))) return list->high_bits;
    }
    if (notation == Notation::dots && !names_something_else(first.declaration.name)) return {};
    if (wide_majority_ > 1)
      return Fault{first.offset, "it stands among sprites that are wider than five dots"};
    if (!is_for_something_else(lists, notation)) return std::nullopt;
    return Fault{first.offset,
                 "it is not uploaded, and its name, numbers or use are not a pattern's"};
  }

  /// The signs are tried from the surest down. In a file of mere data, only the first counts.
  bool is_for_something_else(const std::vector<const NumberList*>& lists, Notation notation) const {
    const NumberList& first = *lists.front();
    const Declaration& declared = first.declaration;
    const bool decimal = notation == Notation::decimal;
    if (names_pins_or_slots(declared.name) && (decimal || program_.has_code)) return true;
    const auto all = [&](auto test) {
      return std::ranges::all_of(lists, [&](const NumberList* list) { return test(*list); });
    };
    if (program_.has_code && all(counts_things)) return true;
    if (!program_.has_code || names_a_pattern(declared.name)) return false;
    if (names_something_else(declared.name)) return true;
    if (first.items < fewest_rows) return true;
    const Mentions uses = mentions(declared);
    if (uses.all > 1 && !speaks_of_display_) return true;
    if (notation >= Notation::binary) return false;
    // What is left is in hex or decimal, as any table of numbers may be.
    if (rows_each(first, options_.cell) > short_rows && options_.cell != Cell::dots_5x10)
      return true;
    if (decimal && !declared.holds_bytes && program_.uploads) return true;
    if (decimal && first.items > tallest_cell && (first.nested || !speaks_of_display_)) return true;
    if (all([](const NumberList& list) { return std::ranges::max(list.rows) <= 1; })) return true;
    // A program with a driver of its own reads a pattern row by row, after the command 0x40.
    const bool looked_up = uses.all > 1 && uses.indexed == uses.all && declared.dimensions < 2;
    return uses.filled || (looked_up && !writes_cgram_);
  }

  std::vector<Pattern> patterns_of(const NumberList& list) {
    const std::size_t each = rows_each(list, options_.cell);
    const std::string_view name = list.declaration.name;
    if (list.items < fewest_rows && !is_blank(list)) {
      skips_.note(list.offset,
                  fmt::format("only {} rows; the rest are blank, as in C", list.items));
    }
    if (mentions(list.declaration).filled && list.declaration.offset != 0) {
      skips_.note(list.offset,
                  fmt::format("the program changes {} when it runs; these are its first rows",
                              in_quotes(name)));
    }
    const std::span rows =
        std::span(list.rows).first(each == short_rows ? without_terminator(list) : list.items);
    if (list.high_bits && *high_bits_of(list).rbegin() != 0) {
      skips_.note(list.high_bits->offset,
                  fmt::format("{} has bits over the fifth, which the controller ignores",
                              name.empty() ? "this list" : in_quotes(name)));
    }
    std::vector<Pattern> patterns;
    for (std::size_t at = 0; at < rows.size(); at += each) {
      patterns.emplace_back(cell_with_rows(each).value_or(Cell::dots_5x10),
                            rows.subspan(at, std::min(each, rows.size() - at)));
    }
    return patterns;
  }

  const Source& source_;
  const ReadOptions& options_;
  const Program program_;
  const bool speaks_of_display_ =
      has_any(source_.text, {"lcd", "liquidcrystal", "44780", "cgram", "vfd"});
  const bool writes_cgram_ = has_any(source_.text, {"cgram", "0x40", "(64"});
  int wide_majority_ = 0;  ///< Of lists of eight bytes: those with high bits, less those without.
  Skips skips_;
  Patterns patterns_;
};

}  // namespace

Patterns read_arrays(const Source& source, const ReadOptions& options) {
  return ArrayReader(source, options).read();
}

}  // namespace lcdglyph::detail
