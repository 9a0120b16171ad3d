#include "references.hpp"

#include "host/font/face.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {
namespace {

Shapes x11_font(const std::string& name, const std::u32string& characters) {
  const Face face(host::read_file("/usr/share/fonts/X11/misc/" + name + ".pcf.gz"), 0);
  Shapes font;
  for (const char32_t character : characters) {
    if (!face.has(character)) continue;
    const Ink ink = face.bitmap(character, 0);
    for (int y = ink.top; y < ink.top + ink.height; ++y) {
      for (int x = ink.left; x < ink.left + ink.width; ++x) {
        if (ink.at(x, y)) font[character].emplace(x, y);
      }
    }
  }
  return font;
}

Shapes rom_font(const std::string& name, const std::u32string& characters) {
  const Rom rom = load_rom(name);
  Shapes font;
  for (const RomGlyph& glyph : rom.glyphs) {
    if (glyph.tall || glyph.text.size() != 1 || characters.find(glyph.text) == std::string::npos)
      continue;
    font.emplace(glyph.text.front(), shape_of(glyph.pattern.in_cell(Cell::dots_5x8)));
  }
  return font;
}

}  // namespace

Shape shape_of(const Pattern& pattern) {
  Shape shape;
  for (int y = 0; y < pattern.height(); ++y) {
    for (int x = 0; x < cell_width; ++x) {
      if (pattern.dot(x, y)) shape.emplace(x, y);
    }
  }
  return shape;
}

std::vector<Shapes> reference_fonts(const std::u32string& characters) {
  std::vector<Shapes> fonts;
  for (const char* name : {"5x7", "5x8", "6x9", "6x10", "6x12", "koi5x8_c", "koi6x10_c", "clR5x8",
                           "clR6x8", "clR6x12", "spleen-5x8", "spleen-6x12", "mplus_f10r"}) {
    fonts.push_back(x11_font(name, characters));
  }
  for (const char* name : {"a00-hd44780u", "a02"}) fonts.push_back(rom_font(name, characters));
  return fonts;
}

}  // namespace lcdglyph::detail
