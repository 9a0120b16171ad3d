#include "host/fit/frame.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int widest = cell_width - 1;
constexpr int x_height_steps = usual_baseline - x_height_row;

/// For each squared line by which a glyph is not its natural size. Slight, so that strokes decide.
constexpr float size_weight = 0.25F;

// Against the height of the capitals.
constexpr float thickest_flat = 0.045F;   ///< The wobble of a skeleton along one straight stroke.
constexpr float usual_descender = 0.29F;  ///< That of p in most text fonts.
constexpr float least_descender = 0.09F;  ///< Less is the overshoot of a curve.

// How far a small letter rises from the x-height to the capitals, to start on row 0 and on row 1.
constexpr float full_ascent = 0.6F;
constexpr float half_ascent = 0.35F;  ///< As t does.

// In columns or rows, from the natural size.
constexpr float most_shrinking = 0.7F;
constexpr float letter_growth = 1.2F;  ///< The cell is the letter's anyway.
constexpr float punctuation_growth = 1;
constexpr float symbol_growth = 1.6F;  ///< A symbol has detail to show, and no word to fit into.
constexpr float farthest_edge = 1.4F;  ///< Of a sign's top or bottom.

// The widths that take all five columns. Signs are wider than letters, for the same detail.
constexpr float width_gain = 1.1F;         ///< Letters a little narrower than n take all five too.
constexpr float symbol_width = 1.15F;      ///< Against n.
constexpr float punctuation_width = 1.4F;  ///< Against n.
constexpr float syllable_width = 0.6F;     ///< Against the em.

/// Where the strokes of full-size kana lie, in ems.
constexpr Span syllable_height{-0.7F, -0.02F};

float size_cost(float natural, float taken) {
  return size_weight * (natural - taken) * (natural - taken);
}

/// Whether the strokes lie along one line, so that one line of dots is all they may have.
bool is_flat(Span strokes, const Style& style) {
  return strokes.size() < thickest_flat * style.cap_height;
}

/// `full` is the width in pixels that takes the whole cell. Narrower glyphs get more than their
/// share, since the cell is theirs anyway, and may grow by `growth` columns more.
Warps column_choices(Span strokes, float full, float growth, const Style& style) {
  if (is_flat(strokes, style)) return {spread(strokes, {widest / 2, widest / 2})};
  const float share = std::sqrt(strokes.size() / full);
  const float natural =
      std::clamp<float>(width_gain * widest * share * std::sqrt(share), 1, widest);
  Warps choices;
  for (int steps = 1; steps <= widest; ++steps) {
    const int left = (widest - steps) / 2;
    if (steps > natural - most_shrinking && steps < natural + growth)
      choices.push_back(spread(strokes, {left, left + steps}, size_cost(natural, steps)));
  }
  return choices;
}

/// Where heights fall if the middles of the face's level strokes are put on the usual rows.
Warp zones(const Style& style, int last_row) {
  const float half = style.bar / 2;
  const float descender = usual_descender * style.cap_height;
  return {{{half - style.cap_height, 0},
           {half - style.x_height, x_height_row},
           {-half, usual_baseline},
           {descender - half, static_cast<float>(last_row)}}};
}

int top_row(Span ink, Role role, const Style& style) {
  const float ascent = (-ink.low - style.x_height) / (style.cap_height - style.x_height);
  return role != Role::small || ascent > full_ascent ? 0 : ascent > half_ascent ? 1 : x_height_row;
}

int bottom_row(Span ink, Role role, const Style& style, int last_row) {
  if (role == Role::digit || ink.high < least_descender * style.cap_height)
    return std::min(usual_baseline, last_row);
  const int natural =
      static_cast<int>(std::lround(zones(style, last_row)(ink.high - style.bar / 2)));
  return std::min(std::max(natural, usual_baseline + 1), last_row);
}

/// Adds a pin before the last, if it fits there.
void pin_row(Warp& rows, float pixel, float row) {
  const Warp::Pin before = rows.pins[rows.pins.size() - 2];
  const Warp::Pin after = rows.pins.back();
  if (row > before.dot && row < after.dot && pixel > before.pixel && pixel < after.pixel) {
    rows.pins.insert(rows.pins.end() - 1, {pixel, row});
  }
}

/// The rows, not yet whole ones, that a sign would take if nothing else mattered.
Span natural_rows(const Box& strokes, Role role, const Style& style, int last_row) {
  const Warp zone = role == Role::syllable
                        ? spread({syllable_height.low * style.em, syllable_height.high * style.em},
                                 {0, usual_baseline})
                        : zones(style, last_row);
  Span rows{zone(strokes.y.low), zone(strokes.y.high)};
  // Brackets and the like line up with the capitals.
  if (rows.low < 1) rows.high = std::min<float>(rows.high, usual_baseline);
  if (role == Role::symbol && !is_flat(strokes.x, style)) {
    const float in_proportion = widest * std::max(1.0F, strokes.y.size() / strokes.x.size());
    const float excess = std::max(0.0F, rows.size() - in_proportion);
    rows = {rows.low + excess / 2, rows.high - excess / 2};
  }
  return rows;
}

}  // namespace

Frame letter_frame(const Letterform& form, Role role, const Style& style, Lines room) {
  const Span ink = form.height;
  const Box strokes = box_around(form.strokes);
  const int top = top_row(ink, role, style);
  const int bottom = bottom_row(ink, role, style, room.last);
  // A small letter that must make way for its cedilla moves up, since it cannot shrink.
  Warp rows =
      spread(strokes.y, {std::max(std::min(top, bottom - x_height_steps), room.first), bottom});
  if (role == Role::small && bottom >= usual_baseline)
    pin_row(rows, style.bar / 2 - style.x_height, x_height_row);
  // A long descender takes two rows. Where the cell lacks them, the letter above gives them up.
  const bool full_descender = top > 0 && form.needs_long_descender;
  pin_row(rows, -style.bar / 2,
          full_descender ? std::min(usual_baseline, bottom - 2) : usual_baseline);
  return {column_choices(strokes.x, style.breadth, letter_growth, style), {rows}};
}

Frame sign_frame(const Box& strokes, Role role, const Style& style, int last_row) {
  const float full =
      role == Role::syllable
          ? syllable_width * style.em
          : (role == Role::symbol ? symbol_width : punctuation_width) * style.breadth;
  Frame frame{column_choices(
      strokes.x, full, role == Role::punctuation ? punctuation_growth : symbol_growth, style)};
  const Span natural = natural_rows(strokes, role, style, last_row);
  const int lowest = natural.high > usual_baseline ? last_row : usual_baseline;
  for (int first = 0; first <= lowest; ++first) {
    for (int last = first; last <= lowest; ++last) {
      const bool near = std::abs(first - natural.low) < farthest_edge &&
                        std::abs(last - natural.high) < farthest_edge;
      const bool tall_enough = last > first && last - first >= natural.size() - most_shrinking;
      if (!near || !(is_flat(strokes.y, style) ? first == last : tall_enough)) continue;
      frame.rows.push_back(spread(strokes.y, {first, last},
                                  size_cost(natural.low, first) + size_cost(natural.high, last)));
    }
  }
  return frame;
}

}  // namespace lcdglyph::detail
