#include "host/charset/typeface.hpp"

#include <algorithm>

#include "host/format/formats.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<Pattern> find_glyph(const Glyphs& glyphs, char32_t character) {
  const auto glyph = glyphs.find(character);
  return glyph != glyphs.end() ? std::optional(glyph->second) : std::nullopt;
}

}  // namespace

Typeface::Typeface(const std::vector<FontFile>& files, Cell cell, int baseline)
    : cell_(cell), baseline_(baseline) {
  for (auto [file, options, encoding, only] : files) {
    options.cell = cell;
    if (!is_pattern_text(file->bytes)) {
      layers_.push_back({Font(*file, options), only});
      continue;
    }
    Glyphs glyphs = glyphs_on_baseline(
        decode_patterns(file->bytes, file->name, {.cell = cell, .encoding = encoding}), cell,
        baseline);
    if (glyphs.empty()) {
      throw Error({file->name}, "no pattern here is named after a character, such as Ж or U+0416");
    }
    layers_.push_back({std::move(glyphs), only});
  }
}

std::optional<Pattern> Typeface::draw_users(char32_t character, Diagnostics& warnings) const {
  for (const Layer& layer : layers_) {
    if (layer.only && layer.only->find(character) == std::u32string::npos) continue;
    std::optional<Pattern> pattern;
    if (const auto* glyphs = std::get_if<Glyphs>(&layer.font)) {
      pattern = find_glyph(*glyphs, character);
    } else if (const Font& font = std::get<Font>(layer.font); font.has(character)) {
      pattern = on_baseline(character, font.draw({&character, 1}, warnings).front(), baseline_);
    }
    if (pattern && !pattern->blank()) return pattern;
  }
  return std::nullopt;
}

bool Typeface::has_pattern(char32_t character) const {
  return std::ranges::any_of(layers_, [&](const Layer& layer) {
    const auto* glyphs = std::get_if<Glyphs>(&layer.font);
    return glyphs != nullptr && glyphs->contains(character);
  });
}

std::optional<Pattern> Typeface::draw_builtin(char32_t character) {
  if (!builtin_) builtin_ = builtin_font(cell_, baseline_);
  return find_glyph(*builtin_, character);
}

}  // namespace lcdglyph::detail
