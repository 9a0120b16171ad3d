// A shortcut for bulk text. Without slots a character's codes depend on nothing around it, so what
// the engine gave once can be copied from then on.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

class CodeCache {
 public:
  explicit CodeCache(const Rom& rom);

  /// Remembers the characters of a row, except any that may join the character before it.
  void learn(const EncodedRow& row);

  /// Takes from `text`, which is valid UTF-8, the first lines that hold only known characters.
  /// Their codes replace `codes`, with a line feed between lines. False if there are none.
  bool take_known_lines(std::string_view& text, Codes& codes);

 private:
  struct Entry {
    std::array<std::uint8_t, 7> codes;
    std::uint8_t count;  ///< 0 if unknown.
  };

  struct Progress {
    std::size_t bytes;
    std::size_t codes;
  };

  /// Spells into `scratch_`, up to the first character that is not known.
  Progress spell_known(std::string_view text);

  std::u32string joiners_;
  std::vector<Entry> entries_;  ///< By code point, in the first plane.
  Codes scratch_;
};

}  // namespace lcdglyph::detail
