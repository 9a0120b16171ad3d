#include "host/rom_files/recognise.hpp"

#include <algorithm>

#include "host/charset/builtin_font.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// Printings of one glyph differ by a dot or two; more may be an accent, and so another letter.
constexpr int printing_difference = 2;

std::map<Pattern, std::u32string> known_shapes(const Rom& nearest, std::span<const Rom> known) {
  std::map<Pattern, std::u32string> shapes;
  const auto add = [&](const Rom& rom) {
    for (const RomGlyph& glyph : rom.glyphs) {
      if (!glyph.text.empty()) shapes.emplace(glyph.pattern.in_cell(Cell::dots_5x8), glyph.text);
    }
  };
  add(nearest);
  std::for_each(known.begin(), known.end(), add);
  for (const auto& [character, pattern] : builtin_font(Cell::dots_5x8, nearest.baseline())) {
    shapes.emplace(pattern, std::u32string(1, character));
  }
  return shapes;
}

}  // namespace

int rom_distance(const Rom& first, const Rom& second) {
  int distance = 0;
  for (int code = 0; code < code_count; ++code) {
    distance +=
        differing_dots(first.glyphs[code].pattern, second.glyphs[code].pattern, Cell::dots_5x8);
  }
  return distance;
}

const Rom& nearest_rom(const Rom& rom, std::span<const Rom> known) {
  return *std::ranges::min_element(known, {},
                                   [&](const Rom& each) { return rom_distance(rom, each); });
}

void name_like(const Rom& like, Rom& rom) {
  for (int code = 0; code < code_count; ++code) {
    const Pattern dots = rom.glyphs[code].pattern;
    rom.glyphs[code] = like.glyphs[code];
    rom.glyphs[code].pattern = dots;
  }
  rom.also = like.also;
}

std::vector<std::uint8_t> recognise(std::span<const Rom> known, Rom& rom) {
  const Rom& nearest = nearest_rom(rom, known);
  const auto shapes = known_shapes(nearest, known);
  name_like(nearest, rom);
  std::vector<std::uint8_t> nameless;
  for (int code = 0; code < code_count; ++code) {
    RomGlyph& glyph = rom.glyphs[code];
    const int distance =
        differing_dots(glyph.pattern, nearest.glyphs[code].pattern, Cell::dots_5x8);
    if (distance == 0 || code < slot_count(Cell::dots_5x8)) continue;
    // Letters and digits are in their ASCII places on every ROM, however they are drawn.
    if (is_ascii_letter_or_digit(code) && !glyph.pattern.blank()) continue;
    const auto shape = shapes.find(glyph.pattern.in_cell(Cell::dots_5x8));
    const bool is_known = shape != shapes.end();
    if (is_known ? shape->second == glyph.text : distance <= printing_difference) continue;

    glyph = {is_known && !glyph.pattern.blank() ? shape->second : U"", glyph.pattern};
    std::erase_if(rom.also, [&](const auto& each) { return each.second == code; });
    if (!is_known) nameless.push_back(code);
  }
  return nameless;
}

}  // namespace lcdglyph::detail
