#include "host/fit/letters.hpp"

#include "host/fit/accents.hpp"
#include "host/fit/search.hpp"

namespace lcdglyph::detail {
namespace {

Drawings draw_body(const Letterform& form, Role role, const Style& style, Lines room) {
  // A capital with no branch has no tail to hang below the line, though a font may lower its J.
  if (role == Role::capital && !has_branches(form.strokes))
    room.last = std::min(room.last, usual_baseline);
  const Frame frame = letter_frame(form, role, style, room);
  return draw_strokes(form.strokes, form.shape, frame);
}

}  // namespace

Drawings draw_letter(const Ink& ink, char32_t character, const Style& style, int last_row,
                     const Inker& inker) {
  const Parts parts = take_apart(ink, character, style);
  const bool above = parts.above.area() > 0;
  // A mark at the side, as in ư, ť or Έ, stays with the body, which is then no plain letter.
  const Accents accents = accents_of(character);
  const bool plain = !accents.beside && (accents.above.empty() || above);
  const char32_t letter = plain ? base_of(character) : character;
  Letterform form = letterform(parts.body, letter, style, inker);
  if (above && (letter == U'A' || letter == U'А')) round_apex(form);

  const bool below = parts.below.area() > 0;
  const int bottom = below ? std::min(usual_baseline, last_row - 1) : last_row;
  const auto body = [&](int top) {
    return draw_body(form, role_of(character), style, {top, bottom});
  };
  const Drawings drawings = above ? with_marks_above(body, parts, character, style) : body(0);
  return below ? with_mark_below(drawings, parts, last_row, style) : drawings;
}

}  // namespace lcdglyph::detail
