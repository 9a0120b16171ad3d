// One screen through the firmware's engine, with an account of every character.
#pragma once

#include <lcdglyph/layout.hpp>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "host/charset/compiler.hpp"
#include "host/rom/display.hpp"

namespace lcdglyph::detail {

/// The part of a line that goes in one row.
struct TextRow {
  std::string_view text;
  std::string_view clipped = {};    ///< The rest of the line, if more than spaces was left out.
  std::optional<Align> align = {};  ///< In place of the screen's.
};

/// Removes the first row from a line. Even an empty line has one.
TextRow take_row(const CompiledCharset& compiled, std::string_view& line, int columns,
                 Overflow overflow);

/// Clips or wraps one line.
std::vector<TextRow> break_line(const CompiledCharset& compiled, std::string_view line, int columns,
                                Overflow overflow);

std::size_t width_in_cells(const Charset& charset, std::string_view line);

/// A character with its marks, as it came out.
struct Shown {
  std::string_view text;
  char32_t character = 0;  ///< The first that the engine was given for it.
  std::uint32_t column = 0;
  std::uint32_t width = 0;
  How how = How::rom;
  bool lost_slot = false;      ///< It has a pattern, but no slot was left for it.
  bool would_mislead = false;  ///< It is the replacement character, as its substitute would.
  /// False if it would mislead, or is a Cyrillic or Greek letter with nothing near its own shape.
  bool clean = true;
  const table::Glyph* needs_slot = nullptr;  ///< The glyph that it is exact only with.
};

/// A cell that is no plain ROM code, and what the rules chose for it.
struct GlyphCell {
  std::uint32_t column;     ///< Without the indent.
  std::uint32_t character;  ///< Among those of the row.
  table::Choice choice;
};

struct EncodedRow {
  std::string_view text;
  std::size_t indent = 0;
  Codes codes;  ///< The whole row, blanks included.
  std::vector<Shown> characters;
  std::vector<table::Token> tokens = {};  ///< As typed, between margins of blanks.
  std::vector<GlyphCell> glyph_cells = {};

  std::span<const std::uint8_t> codes_of(const Shown& shown) const {
    return std::span(codes).subspan(shown.column, shown.width);
  }
};

struct Upload {
  int controller = 0;  ///< 1 for the lower half of a 40x4.
  std::uint8_t code = 0;
  char32_t character = 0;
  Pattern pattern;
};

/// Its views point into the text that was encoded.
struct EncodedScreen {
  std::optional<Size> size;
  std::vector<EncodedRow> rows;
  std::vector<Upload> cgram;
  bool in_capitals = false;
  bool clean = true;                 ///< All of its characters are.
  const Charset* charset = nullptr;  ///< What it was encoded with.
  std::size_t number = 1;            ///< Among those of a text.

  /// What a code in some row shows; null unless it is a slot in use.
  const Upload* upload_at(std::size_t row, std::uint8_t code) const;
};

/// Plans the slots for rows that fit, starting from an empty CGRAM. With a size, the screen is
/// filled out with blanks. `screen` is overwritten, and its memory used again.
void encode_screen(const CompiledCharset& compiled, std::span<const TextRow> rows,
                   std::optional<Size> size, Align align, EncodedScreen& screen);

}  // namespace lcdglyph::detail
