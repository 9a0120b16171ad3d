#include "host/charset/builtin_font.hpp"

#include "host/base/data.hpp"
#include "host/base/quoting.hpp"
#include "host/pattern/art.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// The files named "<script><suffix>.txt".
Patterns builtin_layer(std::string_view suffix, FontPart part) {
  Patterns layer;
  for (const std::string& name : data_names("builtin")) {
    if (name.substr(std::min(name.size(), name.find('-'))) != suffix) continue;
    const bool runs_backwards = name.starts_with("hebrew") || name.starts_with("arabic");
    if (part != FontPart::all && runs_backwards != (part == FontPart::right_to_left)) continue;
    const Source source = data_file("builtin/" + name + ".txt");
    const Patterns patterns = named_patterns(parse_art(source, {}));
    layer.insert(layer.end(), patterns.begin(), patterns.end());
  }
  return layer;
}

}  // namespace

Pattern on_baseline(char32_t character, const Pattern& pattern, int baseline) {
  const bool tiles_the_cell = character >= U'─' && character <= U'▟';
  const bool keeps_its_line = is_letter(character) && is_right_to_left(character);
  return tiles_the_cell || keeps_its_line ? pattern : lowered(pattern, baseline - usual_baseline);
}

Glyphs glyphs_on_baseline(const Patterns& patterns, Cell cell, int baseline) {
  Glyphs glyphs;
  for (const auto& [name, pattern] : patterns) {
    if (const auto character = parse_code_point(name)) {
      glyphs[*character] = on_baseline(*character, pattern.in_cell(cell), baseline);
    }
  }
  return glyphs;
}

Glyphs builtin_font(Cell cell, int baseline, FontPart part) {
  Glyphs font;
  if (cell == Cell::dots_5x10) {
    font = glyphs_on_baseline(builtin_layer("-5x10", part), cell, baseline);
  } else if (baseline > usual_baseline) {
    font = glyphs_on_baseline(builtin_layer("-low", part), cell, usual_baseline);
  }
  font.merge(glyphs_on_baseline(builtin_layer("", part), cell, baseline));
  return font;
}

}  // namespace lcdglyph::detail
