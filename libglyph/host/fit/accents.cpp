#include "host/fit/accents.hpp"

#include <bit>

#include "host/fit/marks.hpp"
#include "host/fit/search.hpp"
#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

// In the units of the mismatch. To differ from a rival, a letter would sooner change its mark than
// its body.
constexpr float other_mark_cost = 0.1F;
constexpr float other_body_cost = 0.4F;

/// How far round letters overshoot a line, at most, against the height of the capitals.
constexpr float overshoot = 0.04F;

/// A letter that is taller than the capitals by this share has a mark joined to it.
constexpr float lowest_joined_mark = 0.16F;

/// A mark that is this wide against n takes three columns.
constexpr float wide_mark = 0.65F;

/// Moves some pixels from one ink to another of the same frame.
void move_ink(Ink& from, Ink& to, const auto& chosen) {
  for (int i = 0; i < from.size(); ++i) {
    if (from.pixels[i] != 0 && chosen(i)) std::swap(from.pixels[i], to.pixels[i]);
  }
}

/// The columns of the body's drawing that lie under a mark, `steps` apart.
Lines columns_under(const Ink& mark, int steps, const Parts& parts, Dots body, const Style& style) {
  const Span span = parts.body.box().x;
  const Lines columns = columns_of(body);
  const float share = (mark.box().x.middle() - span.low - style.stem / 2) /
                      std::max(1.0F, span.size() - style.stem);
  const float middle = columns.first + share * columns.steps();
  const int first =
      std::clamp(static_cast<int>(std::lround(middle - steps / 2.0F)), 0, cell_width - 1 - steps);
  return {first, first + steps};
}

/// The best body with each mark, and the first mark with each body that it does not newly touch.
Drawings with_marks(const Drawings& bodies, const Drawings& marks) {
  const Drawing& best_body = bodies.front();
  const Drawing& best_mark = marks.front();
  const Dots keep_clear = surroundings(best_mark.dots) & ~best_body.dots;
  Drawings both;
  for (const Drawing& mark : marks)
    both.push_back({best_body.dots | mark.dots, best_body.cost + mark.cost});
  for (const Drawing& body : bodies) {
    if ((body.dots & keep_clear) == 0)
      both.push_back({body.dots | best_mark.dots, body.cost + best_mark.cost + other_body_cost});
  }
  rank(both);
  return both;
}

/// In order of choice. Blank ones are left out.
Drawings choices(std::initializer_list<Dots> marks) {
  Drawings drawings;
  for (const Dots mark : marks) {
    if (mark != 0) drawings.push_back({mark, other_mark_cost * drawings.size()});
  }
  return drawings;
}

/// Whether the mark would read as more of an upright stroke.
bool lengthens_a_stem(Dots mark, Dots body) {
  return (mark & body >> cell_width & body >> 2 * cell_width) != 0;
}

/// Whether a row has nothing between the sides, as the top one of U.
bool is_open_at(Dots body, int row) {
  return (body & rectangle({1, cell_width - 2}, {row, row})) == 0;
}

/// A letter with three level strokes, as e, s and A, needs all of its five rows.
bool can_lose_a_row(Dots body) {
  const Dots middle = body & rectangle({cell_width / 2, cell_width / 2}, {0, tallest_cell - 1});
  const Dots waist = in_row(row_mask, (x_height_row + usual_baseline) / 2);
  constexpr int shortest_bar = cell_width - 1;
  return topology(middle).pieces <= 2 && std::popcount(body & waist) < shortest_bar;
}

/// Whether five rows are enough to show that a letter is a capital. I needs a gap over its serif.
bool is_clear_in_five_rows(char32_t capital, const MarkForms& forms) {
  const bool one_row = row_of(forms.usual, 1) == 0;
  return std::u32string_view(one_row ? U"AEHLN АЕ I І Ι" : U"AEHLN АЕ").find(capital) !=
         std::u32string_view::npos;
}

/// A capital of five rows passes for a small letter, unless it has another shape. So it keeps six
/// if its mark has a form for that. Nothing if it has none.
Drawings on_tall_capital(const BodyDrawer& draw_body, const MarkForms& forms, char32_t letter) {
  if (forms.flat == 0 || is_clear_in_five_rows(letter, forms)) return {};
  Drawings bodies = draw_body(1);
  if (is_open_at(bodies.front().dots, 1)) {
    if (forms.nested == 0) return {};
    const Dots arm_tips = surroundings(forms.nested) & in_row(row_mask, 1);
    for (Drawing& body : bodies) body.dots &= ~arm_tips;
    return with_marks(bodies, choices({forms.nested}));
  }
  return with_marks(bodies, choices({forms.flat}));
}

/// The letter has five rows. It gives up one more where the mark would merge with it, or where a
/// small letter would be as tall as its capital.
Drawings with_fixed_mark(const BodyDrawer& draw_body, MarkForms forms, char32_t character) {
  const bool capital = role_of(character) == Role::capital;
  if (capital) {
    Drawings tall = on_tall_capital(draw_body, forms, base_of(character));
    if (!tall.empty()) return tall;
  }
  Drawings bodies = draw_body(x_height_row);
  const Dots body = bodies.front().dots;
  const bool open = is_open_at(body, x_height_row);
  const bool one_row = row_of(forms.usual, 1) == 0;
  const bool fits_above = row_of(forms.usual, x_height_row) == 0;
  const bool closes =
      open && fits_above && topology(forms.usual | body).holes > topology(body).holes;
  const bool too_tall =
      !capital && (lengthens_a_stem(forms.usual, body) || (open ? forms.nested : forms.flat) == 0);
  if (!one_row && (closes || too_tall) && can_lose_a_row(body))
    bodies = draw_body(x_height_row + 1);
  // A mark of one row leaves Ü and ü the same height, so the capital takes the wider form.
  if ((forms.usual & bodies.front().dots) != 0 ||
      (capital && one_row && forms.flat != forms.usual &&
       !is_clear_in_five_rows(base_of(character), forms)))
    std::swap(forms.usual, forms.spare);
  return with_marks(bodies, choices({forms.usual, forms.spare}));
}

}  // namespace

Parts take_apart(const Ink& letter, char32_t character, const Style& style) {
  const Ink blank = letter.blank_copy();
  Parts parts{blank, letter, blank};
  const Accents accents = accents_of(character);
  const float slack = overshoot * style.cap_height;
  const std::vector<Ink> all = pieces(letter);
  const Span main = std::ranges::max_element(all, {}, &Ink::area)->box().y;
  for (const Ink& piece : all) {
    const Span rows = piece.box().y;
    const auto in_piece = [&](int i) { return piece.pixels[i] != 0; };
    if (rows.low < main.low && rows.high < std::min(main.low, -style.x_height) + slack)
      move_ink(parts.body, parts.above, in_piece);
    if (rows.high > main.high && rows.low > 0) move_ink(parts.body, parts.below, in_piece);
  }

  // Some marks are joined to their letter, as a cedilla is, or the ring of Å in some fonts.
  const bool all_apart =
      (parts.above.area() > 0) + (parts.below.area() > 0) >= !accents.above.empty() + accents.below;
  if (all_apart || main.low > -slack || main.high < -slack) return parts;
  if (!accents.above.empty() && main.low < -(1 + lowest_joined_mark) * style.cap_height) {
    move_ink(parts.body, parts.above,
             [&](int i) { return letter.centre(i).y < -style.cap_height - slack / 2; });
  }
  if (accents.below)
    move_ink(parts.body, parts.below, [&](int i) { return letter.centre(i).y > slack; });
  return parts;
}

Drawings with_marks_above(const BodyDrawer& draw_body, const Parts& parts, char32_t character,
                          const Style& style) {
  const MarkForms forms = mark_forms(accents_of(character).above);
  if (forms.usual != 0) return with_fixed_mark(draw_body, forms, character);

  // The dot of i, or a rare mark: a dot or a bar where the font has it.
  const Drawings bodies = draw_body(x_height_row);
  const auto bar = [&](int steps) {
    return rectangle(columns_under(parts.above, steps, parts, bodies.front().dots, style), {0, 0});
  };
  const bool wide = parts.above.box().x.size() > wide_mark * style.breadth;
  return with_marks(bodies, choices({bar(wide ? 2 : 0), bar(1)}));
}

Drawings with_mark_below(const Drawings& bodies, const Parts& parts, int last_row,
                         const Style& style) {
  const Skeleton skeleton = pen_strokes(parts.below, style.without_serifs());
  const Box box = box_around(skeleton);
  const bool dot = skeleton.size() == 1 && skeleton.front().is_dot();
  const bool joined = parts.below.box().y.low < overshoot * style.cap_height + 1;
  const int first = std::min(last_row, usual_baseline + (joined ? 1 : 2));
  const Lines rows{first, std::min(last_row, dot ? first : first + 1)};
  const int steps = dot ? 0 : box.x.size() > wide_mark * style.breadth ? 2 : 1;
  const Lines columns = columns_under(parts.below, steps, parts, bodies.front().dots, style);
  if (rows.steps() == 0) return with_marks(bodies, {{rectangle(columns, rows)}});
  const Frame frame{{spread(box.x, columns)}, {spread(box.y, rows)}};
  return with_marks(bodies, draw_strokes(skeleton, {.pieces = 1}, frame));
}

}  // namespace lcdglyph::detail
