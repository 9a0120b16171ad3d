// The writer and the reader of each format, and what they share.
#pragma once

#include <map>

#include "host/format/formats.hpp"
#include "host/pattern/cell_size.hpp"

namespace lcdglyph::detail {

std::string write_art(const Patterns& patterns, const CellCodes& codes);
std::string write_hex(const Patterns& patterns, const CellCodes& codes);
std::string write_cpp(const Patterns& patterns, const CellCodes& codes);
std::string write_c(const Patterns& patterns, const CellCodes& codes);
std::string write_arduino(const Patterns& patterns, const CellCodes& codes);
std::string write_python(const Patterns& patterns, const CellCodes& codes);
std::string write_klipper(const Patterns& patterns, const CellCodes& codes);
std::string write_esphome(const Patterns& patterns, const CellCodes& codes);
std::string write_json(const Patterns& patterns, const CellCodes& codes);
std::string write_bdf(const Patterns& patterns, const CellCodes& codes);
std::string write_bin(const Patterns& patterns, const CellCodes& codes);
std::string write_png(const Patterns& patterns, const CellCodes& codes);

Patterns read_art(const Source& source, const ReadOptions& options);
Patterns read_hex(const Source& source, const ReadOptions& options);
Patterns read_arrays(const Source& source, const ReadOptions& options);
Patterns read_klipper(const Source& source, const ReadOptions& options);
Patterns read_esphome(const Source& source, const ReadOptions& options);
Patterns read_json(const Source& source, const ReadOptions& options);
Patterns read_bdf(const Source& source, const ReadOptions& options);
Patterns read_bin(std::string_view bytes, const std::string& file, const ReadOptions& options);
Patterns read_png(std::string_view bytes, const std::string& file, const ReadOptions& options);

/// Whether a line that is not blank or a comment is one of this format, if perhaps a faulty one.
bool is_art_line(std::string_view line);
bool is_hex_line(std::string_view line);

/// Whether the text has the keys of our JSON. Other JSON is searched for arrays.
bool is_json(std::string_view text);

/// Whether most lines are rows of dots, drawn with whatever symbols.
bool is_mostly_art(std::string_view text);

bool is_klipper(std::string_view text);
bool is_esphome(std::string_view text);

/// Whether every byte could be a row of dots.
bool is_bin(std::string_view bytes);

/// In characters.
constexpr std::size_t longest_pattern_name = 100;

/// At most so many characters, at a cost that does not grow with the rest.
std::string shortened(std::string_view name, std::size_t most = longest_pattern_name);

/// A name that every format can hold: "U+0416" for one character, else one short word.
std::string pattern_name(std::string_view text);

/// The name with its character, if it is one that shows: "U+0416 Ж".
std::string pattern_title(const std::string& name);

/// A line of comment that keeps a name where the format cannot: `# U+0416 Ж` or `# "wi-fi"`.
std::string name_comment(const std::string& name, std::string_view marker);
std::optional<std::string> name_in_comment(std::string_view comment);

/// The text of a `//` or `#` comment that has the line above this place to itself.
std::string_view comment_above(const Source& source, std::size_t offset);

bool has_line_starting(std::string_view text, std::string_view start);

/// Whether the text holds one of the parts, in any case. They are given in lower case.
bool has_any(std::string_view text, std::initializer_list<std::string_view> parts);

/// Throws if a pattern is 5x10, which this program cannot show.
void require_5x8(const Patterns& patterns, std::string_view program);

/// Throws if the pattern would lose a dot in that cell.
void check_fits_cell(const NamedPattern& named, Cell cell, const Place& file);

/// Why a number is no row of dots, and why so many rows are no pattern.
std::string row_too_wide(std::string_view number);
std::string wrong_row_count(std::size_t rows);
constexpr std::string_view computed_at_run_time = "its rows are worked out when the program runs";

/// What to do with `CellCodes`, and how the name of their table ends in source code.
constexpr std::string_view cell_codes_advice =
    "Load the patterns into the slots in order, from 0. Then write these codes:";
constexpr std::string_view cell_codes_name = "cell_codes";

/// The codes as lines of comment, each starting with `marker`. Empty if there are none.
std::string cell_codes_comment(const CellCodes& codes, std::string_view marker);

void warn(const ReadOptions& options, const Place& place, const std::string& message);

/// What a reader leaves out of a file that is someone else's: one slip never costs the rest.
class Skips {
 public:
  Skips(const Source& source, const ReadOptions& options) : source_(source), options_(options) {}

  void note(std::size_t offset, const std::string& message);
  void skip(std::size_t offset, std::string_view name, std::string_view why);

  /// Gives the warnings. If there are no patterns, the first of them is thrown instead.
  Patterns finish(Patterns patterns);

 private:
  const Source& source_;
  const ReadOptions& options_;
  std::multimap<std::size_t, std::string> notes_;
};

}  // namespace lcdglyph::detail
