#include "host/font/exact.hpp"

#include <tuple>

#include "host/font/pixel_grid.hpp"

namespace lcdglyph::detail {
namespace {

/// Bitmaps for smaller print than this are no match for fitted outlines.
constexpr int least_useful_height = 5;

constexpr int strikes_tried = 64;  ///< Bounds the time.

/// A strike that loses its descenders was drawn for a taller cell, however well its H fits.
bool beats_fitting(const Face& face, const DotSource& strike, DotSize size, int rows) {
  if (!size.fits(rows) || size.height < least_useful_height) return false;
  const Origin origin = best_origin(face, strike, rows);
  return std::ranges::none_of(std::u32string_view(U"gpy"), [&](char32_t letter) {
    if (!face.has(letter)) return false;
    const Ink ink = or_blank([&] { return strike(letter); });
    return ink.area() > 0 && place(ink, origin, rows).clipped > 0;
  });
}

std::optional<DotSource> best_strike(const Face& face, int rows) {
  std::optional<DotSource> best;
  std::tuple<bool, bool, bool, int> best_rating;
  for (int strike = 0; strike < std::min(face.strike_count(), strikes_tried); ++strike) {
    const DotSource source = [&face, strike](char32_t character) {
      return face.bitmap(character, strike);
    };
    const DotSize size = letter_size(face, source);
    if (face.has_outlines() && !beats_fitting(face, source, size, rows)) continue;
    const int area = size.width * size.height;
    // One that fits, and above the baseline if it can, is the better the larger; any other, the
    // smaller.
    const std::tuple rating{area > 0, size.fits(rows), size.fits(capital_rows),
                            size.fits(rows) ? area : -area};
    if (!best || rating > best_rating) {
      best = source;
      best_rating = rating;
    }
  }
  return best;
}

}  // namespace

std::optional<ReadyDots> exact_dots(const Face& face, int rows) {
  std::optional<DotSource> source = best_strike(face, rows);
  if (!source) {
    source = pixel_font_dots(face);
    if (!source || !letter_size(face, *source).fits(rows)) return std::nullopt;
  }
  return ReadyDots{*source, best_origin(face, *source, rows)};
}

ReadyDots plain_dots(const Face& face) {
  constexpr int largest_em = 12;
  constexpr int smallest_em = 8;  // Below it, clipping a wide face does less harm.
  for (int em = largest_em;; --em) {
    const DotSource source = [&face, em](char32_t character) { return face.hinted(character, em); };
    if (em == smallest_em || letter_size(face, source).fits(capital_rows)) return {source, {}};
  }
}

}  // namespace lcdglyph::detail
