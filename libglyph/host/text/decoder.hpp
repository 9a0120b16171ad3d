// From character codes back to text.
#pragma once

#include <map>
#include <string>

#include "host/rom/rom.hpp"
#include "host/text/hex_input.hpp"

namespace lcdglyph::detail {

/// All that a code is used for, beginning with the `character` that the ROM names it by.
std::u32string rom_readings(char32_t character, std::uint8_t code, const Rom& rom);

/// Kana rejoin their marks, a slot is recognised if it holds a glyph of the built-in font, and a
/// code that serves two scripts is read in the script of the rest of its word.
class Decoder {
 public:
  explicit Decoder(Rom rom) : rom_(std::move(rom)) {}

  /// A code that stands for no character gives U+FFFD, and a warning the first time.
  std::string decode(const CodeRow& row, Diagnostics& warnings);

 private:
  using Readings = std::u32string;

  const Readings& readings_of(const Pattern& pattern);
  void settle_right_to_left(std::vector<Readings>& cells);
  void add_readings(std::uint8_t code, const CodeRow& row, std::vector<Readings>& cells,
                    Diagnostics& warnings);

  Rom rom_;
  std::map<Cell, std::map<Pattern, Readings>> builtin_;
  std::map<std::pair<char32_t, std::uint8_t>, Readings> readings_;
  std::array<bool, code_count> warned_{};
};

}  // namespace lcdglyph::detail
