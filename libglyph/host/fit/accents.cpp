#include "host/fit/accents.hpp"

#include <array>
#include <bit>

#include "host/fit/search.hpp"
#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

// Above a small letter there is one row for the accent and one for the gap. One row cannot show a
// slope or a curve, so nothing of the face's own accent would survive there; each has a sign
// instead, the same in every face.
struct AccentSigns {
  char32_t mark;
  std::string_view usual;
  std::string_view spare;  ///< For when a rival has the usual one, as ó has that of Ó.
  std::string_view tall;   ///< Two rows, for a capital that is open at the top.
};

constexpr std::array accent_signs = {
    AccentSigns{U'\u0300', "##...", "###..", ".#... ..#.."},  // grave
    AccentSigns{U'\u0301', "...##", "..###", "...#. ..#.."},  // acute
    AccentSigns{U'\u0302', ".###.", "#####", "..#.. .#.#."},  // circumflex
    AccentSigns{U'\u0303', ".##.#", "###.#", ""},             // tilde
    AccentSigns{U'\u0304', "#####", "####.", ""},             // macron
    AccentSigns{U'\u0306', ".###.", "#...#", ".#.#. ..#.."},  // breve
    AccentSigns{U'\u0307', "..#..", ".##..", ""},             // dot
    AccentSigns{U'\u0308', ".#.#.", "#...#", ""},             // diaeresis
    AccentSigns{U'\u0309', "..##.", ".####", ""},             // hook
    AccentSigns{U'\u030A', "..#..", ".##..", "..#.. ..#.."},  // ring
    AccentSigns{U'\u030B', "..#.#", ".#..#", ""},             // double acute
    AccentSigns{U'\u030C', ".#.#.", "##.##", ".#.#. ..#.."},  // caron
};

Dots sign_dots(std::string_view rows) {
  Dots dots = 0;
  for (int i = 0; i < std::ssize(rows); ++i) {
    if (rows[i] == '#') dots |= dot_at(i % (cell_width + 1), i / (cell_width + 1));
  }
  return dots;
}

/// How unlike two rows look: by their dots, their number of runs and their balance.
float row_distance(Dots row, Dots wanted) {
  const auto balance = [](Dots dots) { return std::popcount(dots >> 3) - std::popcount(dots & 3); };
  return 0.1F * std::popcount(row ^ wanted) + 0.1F * std::abs(balance(row) - balance(wanted)) +
         0.2F * std::abs(topology(row).pieces - topology(wanted).pieces);
}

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

}  // namespace

Parts take_apart(const Ink& letter, char32_t character, const Style& style) {
  const Ink blank = letter.blank_copy();
  Parts parts{blank, letter, blank};
  const Accents accents = accents_of(character);
  const float slack = 0.04F * style.cap_height;
  const std::vector<Ink> all = pieces(letter);
  const Span main = std::ranges::max_element(all, {}, &Ink::area)->box().y;
  for (const Ink& piece : all) {
    const Span rows = piece.box().y;
    const auto in_piece = [&](int i) { return piece.pixels[i] != 0; };
    if (rows.low < main.low && rows.high < std::min(main.low, -style.x_height) + slack)
      move_ink(parts.body, parts.above, in_piece);
    if (rows.high > main.high && rows.low > 0) move_ink(parts.body, parts.below, in_piece);
  }

  // Some marks are joined to their letter, as a cedilla is, or the ring of Å in some faces.
  const bool all_apart =
      (parts.above.area() > 0) + (parts.below.area() > 0) >= (accents.above != 0) + accents.below;
  if (all_apart || main.low > -slack || main.high < -slack) return parts;
  if (accents.above != 0 && main.low < -style.cap_height - 4 * slack) {
    move_ink(parts.body, parts.above,
             [&](int i) { return letter.centre(i).y < -style.cap_height - slack / 2; });
  }
  if (accents.below)
    move_ink(parts.body, parts.below, [&](int i) { return letter.centre(i).y > slack; });
  return parts;
}

Drawings draw_above(const Parts& parts, Dots body, char32_t character, const Style& style) {
  const auto* signs =
      std::ranges::find(accent_signs, accents_of(character).above, &AccentSigns::mark);
  Drawings drawings;
  Dots usual = 0;
  if (signs != accent_signs.end()) {
    usual = sign_dots(signs->usual);
    drawings.push_back({sign_dots(signs->spare), 0.05F});
    const Dots tall = sign_dots(signs->tall);
    if (role_of(character) == Role::capital && tall != 0 && (surroundings(tall) & body) == 0)
      drawings.push_back({tall, -0.1F});
  } else {
    const int steps = parts.above.box().x.size() > 0.7F * style.breadth ? 2 : 0;
    usual = rectangle(columns_under(parts.above, steps, parts, body, style), {0, 0});
  }
  for (Dots row = 1; row <= row_mask; ++row) drawings.push_back({row, row_distance(row, usual)});
  return drawings;
}

Drawings draw_below(const Parts& parts, Dots body, int last_row, const Style& style) {
  const Skeleton skeleton = pen_strokes(parts.below, style.without_serifs());
  const Box box = box_around(skeleton);
  const bool dot = skeleton.size() == 1 && skeleton.front().is_dot();
  const bool joined = parts.below.box().y.low < 0.05F * style.cap_height;
  const int first = std::min(last_row, usual_baseline + (joined ? 1 : 2));
  const Lines rows{first, std::min(last_row, dot ? first : first + 1)};
  const int steps = dot ? 0 : box.x.size() > 0.6F * style.breadth ? 2 : 1;
  const Lines columns = columns_under(parts.below, steps, parts, body, style);
  if (rows.steps() == 0) return {{rectangle(columns, rows)}};
  return draw_strokes(skeleton, {1, 0}, {{spread(box.x, columns)}, {spread(box.y, rows)}});
}

}  // namespace lcdglyph::detail
