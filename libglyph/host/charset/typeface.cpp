#include "host/charset/typeface.hpp"

#include <algorithm>

#include "host/charset/ordered.hpp"
#include "host/format/formats.hpp"
#include "host/unicode/joining.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<Pattern> find_glyph(const Glyphs& glyphs, char32_t character) {
  const auto glyph = glyphs.find(character);
  return glyph != glyphs.end() ? std::optional(glyph->second) : std::nullopt;
}

}  // namespace

Typeface::Typeface(const std::vector<FontFile>& files, Cell cell, int baseline,
                   Diagnostics& warnings)
    : cell_(cell), baseline_(baseline) {
  for (auto [file, options, encoding, only] : files) {
    options.cell = cell;
    if (!is_pattern_text(file->bytes)) {
      layers_.push_back({Font(*file, options), only});
      continue;
    }
    Glyphs glyphs = glyphs_on_baseline(
        decode_patterns(file->bytes, file->name,
                        {.cell = cell, .encoding = encoding, .warnings = &warnings}),
        cell, baseline);
    if (glyphs.empty()) {
      throw Error({file->name}, "no pattern here is named after a character, such as Ж or U+0416");
    }
    layers_.push_back({std::move(glyphs), only});
  }
}

std::optional<Pattern> Typeface::draw_users(char32_t character, Diagnostics& warnings) const {
  const char32_t letter = plain_letter(character);
  for (const Layer& layer : layers_) {
    if (layer.only &&
        layer.only->find_first_of(std::u32string{character, letter}) == layer.only->npos)
      continue;
    std::optional<Pattern> pattern;
    if (const auto* glyphs = std::get_if<Glyphs>(&layer.font)) {
      pattern = find_glyph(*glyphs, glyphs->contains(character) ? character : letter);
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
  const FontPart part =
      ordered(character) != character ? FontPart::right_to_left : FontPart::left_to_right;
  if (!builtin_.contains(part)) builtin_[part] = builtin_font(cell_, baseline_, part);
  return find_glyph(builtin_[part], character);
}

}  // namespace lcdglyph::detail
