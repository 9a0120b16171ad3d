#include "host/charset/typeface.hpp"

#include "host/format/formats.hpp"

namespace lcdglyph::detail {
namespace {

bool holds_patterns(const std::filesystem::path& path) {
  if (!std::filesystem::is_regular_file(path)) return false;  // It can be read only once.
  std::string first_bytes;
  Input(path).read_more(first_bytes);
  return is_pattern_text(first_bytes);
}

std::optional<Pattern> find_glyph(const Glyphs& glyphs, char32_t character) {
  const auto glyph = glyphs.find(character);
  return glyph != glyphs.end() ? std::optional(glyph->second) : std::nullopt;
}

}  // namespace

Typeface::Typeface(const std::vector<FontFile>& files, Cell cell, int baseline)
    : cell_(cell), baseline_(baseline) {
  for (const FontFile& file : files) {
    FontOptions options = file.options;
    options.cell = cell;
    if (holds_patterns(file.path)) {
      const Patterns patterns = read_patterns(file.path, {.cell = cell, .encoding = file.encoding});
      Glyphs glyphs = glyphs_on_baseline(patterns, cell, baseline);
      if (glyphs.empty()) {
        throw Error({file.path}, "no pattern here is named after a character, such as Ж or U+0416");
      }
      layers_.push_back({std::move(glyphs), file.only});
    } else {
      layers_.push_back({Font(file.path, options), file.only});
    }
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

std::optional<Pattern> Typeface::draw_builtin(char32_t character) {
  if (!builtin_) builtin_ = builtin_font(cell_, baseline_);
  return find_glyph(*builtin_, character);
}

}  // namespace lcdglyph::detail
