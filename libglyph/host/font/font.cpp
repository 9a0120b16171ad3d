#include "host/font/font.hpp"

#include <thread>

#include "host/font/exact.hpp"
#include "host/font/faults.hpp"
#include "host/font/outlines.hpp"

namespace lcdglyph::detail {
namespace {

/// Characters drawn between two reports of progress.
constexpr std::size_t batch_size = 512;

}  // namespace

struct Font::State {
  State(const File& file, const FontOptions& given)
      : options(given),
        face(file, given.face),
        rows(row_count(given.cell) - (given.keep_cursor_row ? 1 : 0)),
        ready(given.plain && face.has_outlines() ? plain_dots(face) : exact_dots(face, rows)) {}

  /// The font's own dots where it has them, and fitted ones for the rest.
  std::vector<Placed> draw(std::u32string_view characters) {
    std::vector<Placed> drawn(characters.size());
    std::vector<std::size_t> unready;
    std::u32string to_fit;
    for (std::size_t i = 0; i < characters.size(); ++i) {
      const Ink ink = ready ? ready->source(characters[i]) : Ink{};
      if (ink.area() > 0) {
        drawn[i] = place(ink, ready->origin, rows);
      } else if (face.has_outlines() && !options.plain) {
        unready.push_back(i);
        to_fit += characters[i];
      }
    }
    if (to_fit.empty()) return drawn;
    // The ROM's own tall glyphs keep clear of the cursor, and there is room to do the same.
    const int last_row = options.cell == Cell::dots_5x10 ? tallest_cell - 2 : rows - 1;
    if (!fitter) fitter = outline_fitter(face, last_row);
    const std::vector<Dots> fitted = fitter->fit(
        to_fit, options.threads > 0 ? options.threads : std::thread::hardware_concurrency());
    for (std::size_t i = 0; i < fitted.size(); ++i) drawn[unready[i]].dots = fitted[i];
    return drawn;
  }

  FontOptions options;
  Face face;
  int rows;
  std::optional<ReadyDots> ready;
  std::optional<Fitter> fitter;
};

Font::Font(const File& file, const FontOptions& options)
    : state_(std::make_unique<State>(file, options)) {}

Font::Font(Font&&) noexcept = default;
Font& Font::operator=(Font&&) noexcept = default;
Font::~Font() = default;

bool Font::has(char32_t character) const { return state_->face.has(character); }

std::vector<Pattern> Font::draw(std::u32string_view characters, Diagnostics& warnings,
                                const DrawProgress& progress) const {
  const Place& file = state_->face.place();
  std::u32string lacking(characters);
  std::erase_if(lacking, [&](char32_t character) { return has(character); });
  if (!lacking.empty()) throw Error(file, "the font lacks " + list_characters(lacking));

  std::vector<Pattern> patterns;
  FaultFinder finder;
  while (patterns.size() < characters.size()) {
    for (const Placed& placed : state_->draw(characters.substr(patterns.size(), batch_size))) {
      const char32_t character = characters[patterns.size()];
      patterns.push_back(to_pattern(placed.dots, state_->options.cell));
      for (const std::string& fault : finder.faults(character, patterns.back(), placed.clipped)) {
        warnings.push_back({Severity::warning, file, fault});
      }
    }
    if (progress) progress(patterns.size());
  }
  return patterns;
}

}  // namespace lcdglyph::detail
