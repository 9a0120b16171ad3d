// The fonts that CGRAM glyphs come from: the user's, in order, and then the built-in one.
#pragma once

#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "host/base/text_input.hpp"
#include "host/charset/builtin_font.hpp"
#include "host/font/font.hpp"

namespace lcdglyph::detail {

/// A font that FreeType reads, or a file of patterns that are named after characters.
struct FontFile {
  std::shared_ptr<const File> file;
  FontOptions options = {};  ///< The cell is taken from the typeface.
  Encoding encoding = {};
  std::optional<std::u32string> only = {};  ///< If given, the font supplies just these.
};

class Typeface {
 public:
  /// Throws if a file is bad.
  Typeface(const std::vector<FontFile>& files, Cell cell, int baseline, Diagnostics& warnings);

  /// From the first of the user's fonts that has dots for it. In a file of patterns, an Arabic
  /// letter serves for those of its forms that are not there.
  std::optional<Pattern> draw_users(char32_t character, Diagnostics& warnings) const;

  /// Whether one of the user's files of patterns has it.
  bool has_pattern(char32_t character) const;

  std::optional<Pattern> draw_builtin(char32_t character);

 private:
  struct Layer {
    std::variant<Font, Glyphs> font;
    std::optional<std::u32string> only;
  };

  Cell cell_;
  int baseline_;
  std::vector<Layer> layers_;
  std::map<FontPart, Glyphs> builtin_;  ///< Each is read on first use.
};

}  // namespace lcdglyph::detail
