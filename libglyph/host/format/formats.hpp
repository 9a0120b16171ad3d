// Patterns to and from files of every format.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/output_format.hpp"
#include "host/base/text_input.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct ReadOptions {
  /// If set, every pattern comes in this cell; to lose a dot is an error.
  std::optional<Cell> cell;
  Encoding encoding;
  std::string format;               ///< Empty to tell it from the content.
  Diagnostics* warnings = nullptr;  ///< For what was skipped or had to be guessed.
  OptionSpeller spell = spell_setting;
};

struct PatternFormat : OutputFormat {
  std::string (*write)(const Patterns&, const CellCodes&);
  /// A text format has the first of these readers, and a binary format the second.
  Patterns (*parse)(const Source&, const ReadOptions&);
  Patterns (*decode)(std::string_view bytes, const std::string& file, const ReadOptions&);
  bool holds_cell_codes;
};

std::span<const PatternFormat> pattern_formats();

std::string format_patterns(const Patterns& patterns, std::string_view format,
                            const CellCodes& codes = {});

/// Names patterns as their file is named: "bell", or if `numbered`, "walk_0", "walk_1" and so on.
Patterns named_after(const std::string& file, const std::vector<Pattern>& patterns, bool numbered);

/// Whether the bytes are text that `decode_patterns` should have, rather than a font for FreeType.
bool is_pattern_text(std::string_view first_bytes);

/// The patterns in text of any format. Throws if there are none.
Patterns parse_patterns(const Source& source, const ReadOptions& options = {});

/// The same for the bytes of a file, text or binary.
Patterns decode_patterns(std::string_view bytes, const std::string& file,
                         const ReadOptions& options = {});

}  // namespace lcdglyph::detail
