#include "host/fit/letters.hpp"

#include "host/fit/accents.hpp"
#include "host/fit/search.hpp"
#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

/// To differ from a rival, a letter would sooner change its accent than its body.
constexpr float other_body_cost = 0.4F;

bool has_branches(const Skeleton& skeleton) {
  return std::ranges::any_of(skeleton, [&](const Stroke& stroke) {
    return ends_at(skeleton, stroke.from) > 2 || ends_at(skeleton, stroke.to) > 2;
  });
}

bool has_unbroken_stem(const Skeleton& skeleton, const Style& style) {
  return std::ranges::any_of(skeleton, [&](const Stroke& stroke) {
    const Box box = box_around({stroke});
    return box.y.size() > 0.7F * style.cap_height && box.x.size() < 0.1F * style.cap_height;
  });
}

/// A digit that is a stem with a flag must stay narrow, however long the flag, or it reads as 7.
Style with_width_for(const Skeleton& skeleton, Role role, Style style) {
  if (role == Role::digit && has_unbroken_stem(skeleton, style) && !has_branches(skeleton))
    style.breadth = std::max(style.breadth, 0.6F * style.cap_height);
  return style;
}

Drawings draw_body(const Ink& ink, Role role, const Style& style, Lines room) {
  const Skeleton skeleton = pen_strokes(ink, style);
  // A capital with no branch has no tail to hang below the line, though a face may lower its J.
  if (role == Role::capital && !has_branches(skeleton))
    room.last = std::min(room.last, usual_baseline);
  const Frame frame = letter_frame(ink.box().y, box_around(skeleton), role,
                                   with_width_for(skeleton, role, style), room);
  return draw_strokes(skeleton, evident_topology(ink, style), frame);
}

/// The best body with each mark, and the best mark with each body that it does not newly touch.
Drawings with_marks(const Drawings& bodies, Drawings marks) {
  rank(marks);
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

}  // namespace

Drawings draw_letter(const Ink& ink, char32_t character, const Style& style, int last_row) {
  const Parts parts = take_apart(ink, character, style);
  const bool above = parts.above.area() > 0;
  const bool below = parts.below.area() > 0;
  const Lines room{above ? x_height_row : 0,
                   below ? std::min(usual_baseline, last_row - 1) : last_row};
  Drawings drawings = draw_body(parts.body, role_of(character), style, room);
  const Dots body = drawings.front().dots;
  if (above) drawings = with_marks(drawings, draw_above(parts, body, character, style));
  if (below) drawings = with_marks(drawings, draw_below(parts, body, last_row, style));
  return drawings;
}

}  // namespace lcdglyph::detail
