#include "host/charset/builtin_font.hpp"

#include "host/base/data.hpp"
#include "host/base/quoting.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

/// The files named "<script><suffix>.txt".
Patterns builtin_layer(std::string_view suffix) {
  Patterns layer;
  for (const std::string& name : data_names("builtin")) {
    if (name.substr(std::min(name.size(), name.find('-'))) != suffix) continue;
    const Source source = data_file("builtin/" + name + ".txt");
    const Patterns patterns = named_patterns(parse_art(source, {}));
    layer.insert(layer.end(), patterns.begin(), patterns.end());
  }
  return layer;
}

}  // namespace

Pattern on_baseline(char32_t character, const Pattern& pattern, int baseline) {
  const bool tiles_the_cell = character >= U'─' && character <= U'▟';
  return tiles_the_cell ? pattern : lowered(pattern, baseline - usual_baseline);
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

Glyphs builtin_font(Cell cell, int baseline) {
  Glyphs font;
  if (cell == Cell::dots_5x10) {
    font = glyphs_on_baseline(builtin_layer("-5x10"), cell, baseline);
  } else if (baseline > usual_baseline) {
    font = glyphs_on_baseline(builtin_layer("-low"), cell, usual_baseline);
  }
  font.merge(glyphs_on_baseline(builtin_layer(""), cell, baseline));
  return font;
}

}  // namespace lcdglyph::detail
