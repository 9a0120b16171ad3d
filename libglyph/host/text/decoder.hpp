// From character codes back to text.
#pragma once

#include <map>
#include <string>

#include "host/rom/rom.hpp"
#include "host/text/hex_input.hpp"

namespace lcdglyph::detail {

/// Kana rejoin their marks, a slot is recognised if it holds a glyph of the built-in font, and a
/// code that serves two scripts is read in the script of the rest of its word.
class Decoder {
 public:
  explicit Decoder(Rom rom) : rom_(std::move(rom)) {}

  /// A code that stands for no character gives U+FFFD, and a warning the first time.
  std::string decode(const CodeRow& row, Diagnostics& warnings);

 private:
  /// The readings of one cell, the ROM's own first.
  using Readings = std::u32string;

  std::u32string text_of(std::uint8_t code, const CodeRow& row, Diagnostics& warnings);
  const Readings& readings_of(char32_t character, std::uint8_t code);

  Rom rom_;
  std::map<Cell, std::map<Pattern, char32_t>> builtin_;
  std::map<std::pair<char32_t, std::uint8_t>, Readings> readings_;
  std::array<bool, code_count> warned_{};
};

}  // namespace lcdglyph::detail
