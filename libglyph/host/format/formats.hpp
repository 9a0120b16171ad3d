// Patterns to and from files of every format.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/text_input.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// For a picture of several cells: the character code to write in each, row by row. The patterns
/// beside it belong in slot 0, slot 1 and so on.
using CellCodes = std::vector<std::vector<std::uint8_t>>;

struct ReadOptions {
  std::optional<Cell>
      cell;  ///< If set, every pattern comes in this cell; to lose a dot is an error.
  Encoding encoding;
  std::string format;               ///< Empty to tell it from the content.
  Diagnostics* warnings = nullptr;  ///< For what was skipped or had to be guessed.
};

struct PatternFormat {
  std::string_view name;
  std::string_view extensions;  ///< Of the files that are written in it by default.
  std::string (*write)(const Patterns&, const CellCodes&);
  /// A text format has the first of these readers, and a binary format the second.
  Patterns (*parse)(const Source&, const ReadOptions&);
  Patterns (*decode)(std::string_view bytes, const std::string& file, const ReadOptions&);
  bool holds_cell_codes;

  bool binary() const { return decode != nullptr; }
};

std::vector<std::string> pattern_format_names();

/// Throws at an unknown name.
const PatternFormat& pattern_format(std::string_view name);

/// The format that a file's extension stands for, or "art". Nothing if it stands for a type of
/// picture that cannot be written.
std::optional<std::string_view> format_for_file(const std::filesystem::path& path);

std::string format_patterns(const Patterns& patterns, std::string_view format,
                            const CellCodes& codes = {});

/// Names patterns as their file is named: "bell", or if `numbered`, "walk_0", "walk_1" and so on.
Patterns named_after(const std::string& file, const std::vector<Pattern>& patterns, bool numbered);

/// Whether the bytes are text that `read_patterns` should have, rather than a font for FreeType.
bool is_pattern_text(std::string_view first_bytes);

/// The patterns in text of any format. Throws if there are none.
Patterns parse_patterns(const Source& source, const ReadOptions& options = {});

/// The same for the bytes of a file, text or binary.
Patterns decode_patterns(std::string_view bytes, const std::string& file,
                         const ReadOptions& options = {});

Patterns read_patterns(const std::filesystem::path& path, const ReadOptions& options = {});

}  // namespace lcdglyph::detail
