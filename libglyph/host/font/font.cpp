#include "host/font/font.hpp"

#include <iterator>
#include <thread>

#include "host/font/exact.hpp"
#include "host/font/faults.hpp"
#include "host/font/outlines.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"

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

  bool fits_outlines() const { return face.has_outlines() && !options.plain; }
  Ink own_dots(char32_t character) const { return ready ? ready->source(character) : Ink{}; }

  /// The font's own dots where it has them, and fitted ones for the rest.
  std::vector<Placed> draw(std::u32string_view characters) {
    std::vector<Placed> drawn(characters.size());
    std::vector<std::size_t> unready;
    std::u32string to_fit;
    for (std::size_t i = 0; i < characters.size(); ++i) {
      const Ink ink = own_dots(characters[i]);
      if (ink.area() > 0) {
        drawn[i] = place(ink, ready->origin, rows);
      } else if (fits_outlines()) {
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
    for (std::size_t i = 0; i < fitted.size(); ++i)
      drawn[unready[i]] = {.dots = fitted[i], .fitted = true};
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

std::u32string Font::cells_of(char32_t character) const {
  const std::optional<Split> parts = unvoiced(character);
  if (!parts) return {character};
  const bool fitted =
      state_->fits_outlines() && (!has(character) || state_->own_dots(character).area() == 0);
  if (!fitted || !has(parts->base) || !has(parts->mark)) return {character};
  return {parts->base, parts->mark};
}

std::vector<Pattern> Font::draw(std::u32string_view characters, Diagnostics& warnings,
                                const DrawProgress& progress) const {
  const Place& file = state_->face.place();
  std::u32string lacking(characters);
  std::erase_if(lacking, [&](char32_t character) { return has(character); });
  if (!lacking.empty()) throw Error(file, "the font lacks " + list_characters(lacking));

  std::ranges::move(state_->face.take_warnings(), std::back_inserter(warnings));
  std::vector<Pattern> patterns;
  FaultFinder finder(state_->options.cell);
  while (patterns.size() < characters.size()) {
    for (const Placed& placed : state_->draw(characters.substr(patterns.size(), batch_size))) {
      const char32_t character = characters[patterns.size()];
      patterns.push_back(to_pattern(placed.dots, state_->options.cell));
      for (const std::string& fault : finder.faults(character, placed)) {
        warnings.push_back({Severity::warning, file, fault});
      }
    }
    if (progress) progress(patterns.size());
  }
  return patterns;
}

}  // namespace lcdglyph::detail
