#include "host/fit/letterforms.hpp"

#include <array>

#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

/// The ends of added strokes, where they run into others. Thinning numbers its joints from 0 up.
constexpr int added_joint = loose - 1;

/// A part this long is still a whole dot once the axes are bent.
constexpr float clear_dots = 1.2F;

/// A tail this long takes two columns, as narrow letters are widened.
constexpr float tail_columns = 1.5F;

/// One column, in a letter as wide as n.
float column_width(const Style& style) { return style.breadth / (cell_width - 1); }

float row_height(const Style& style) { return style.cap_height / usual_baseline; }

bool is_among(char32_t letter, std::u32string_view letters) {
  return letters.find(letter) != std::u32string_view::npos;
}

void move_points(Skeleton& strokes, const std::function<void(Point&)>& move) {
  for (Stroke& stroke : strokes) std::ranges::for_each(stroke.points, move);
}

/// The columns that the strokes take between two heights.
Span width_between(const Skeleton& strokes, float top, float bottom) {
  Span width;
  for (const Stroke& stroke : strokes) {
    for (const Point point : stroke.points) {
      if (point.y >= top && point.y <= bottom) width.include(point.x);
    }
  }
  return width;
}

/// From the first stem to the last, measured in the middle third, which is clear of serifs.
Span stems_of(const Skeleton& strokes) {
  const float top = box_around(strokes).y.low;
  return width_between(strokes, top * 2 / 3, top / 3);
}

/// The stroke whose loose end lies farthest in a direction, turned to start there; null if none.
Stroke* outermost_end(Skeleton& strokes, Point direction) {
  Stroke* best = nullptr;
  for (Stroke& stroke : strokes) {
    const bool last_is_farther = (stroke.points.back() - stroke.points.front()).dot(direction) > 0;
    if (stroke.to == loose && (stroke.from != loose || last_is_farther)) stroke.reverse();
    if (stroke.from != loose || stroke.is_dot()) continue;
    if (best == nullptr || (stroke.points.front() - best->points.front()).dot(direction) > 0)
      best = &stroke;
  }
  return best;
}

/// Moves a stroke's start, and what follows it ever less, as far as `reach` from there.
void drag_start(Stroke& stroke, Point move, float reach) {
  const Point start = stroke.points.front();
  for (Point& point : stroke.points)
    point = point + move * std::max(0.0F, 1 - (point - start).length() / std::max(reach, 1.0F));
}

/// Turns the foot of the lowest stem sideways, to end `columns` to its right.
void add_hook(Skeleton& strokes, float columns, const Style& style) {
  Stroke* stem = outermost_end(strokes, {0, 1});
  if (stem == nullptr) return;
  const float bend = column_width(style);
  const float bottom = stem->points.front().y;
  stem->points.erase(stem->points.begin(), stem->points.begin() + stem->index_at(bend));
  const Point foot{stem->points.front().x, bottom};
  stem->points.insert(stem->points.begin(), {foot + Point{columns * bend, 0},
                                             foot + Point{std::copysign(bend, columns), 0}});
}

void add_serif(Skeleton& strokes, Point middle, const Style& style) {
  const Point half{column_width(style), 0};
  strokes.push_back({{middle - half, middle + half}});
}

bool is_bare(Span width, const Style& style) { return width.size() < column_width(style) / 2; }

// The adjustments.

/// The flick with which a pen enters n or leaves a would cost the letter a whole column.
void flush_left(Letterform& form, const Style&) {
  const Span stems = stems_of(form.strokes);
  if (stems.empty()) return;
  move_points(form.strokes, [&](Point& point) { point.x = std::max(point.x, stems.low); });
}

void flush_right(Letterform& form, const Style&) {
  const Span stems = stems_of(form.strokes);
  if (stems.empty()) return;
  move_points(form.strokes, [&](Point& point) { point.x = std::min(point.x, stems.high); });
}

/// Thinning rounds the corner where a stem ends in a bowl, and then B is 8 and D is O. This carries
/// the stem on to that corner of the letter's box.
template <float Span::*side, float Span::*end>
void square_corner(Letterform& form, const Style&) {
  const auto [x, y] = box_around(form.strokes);
  form.strokes.push_back({{{x.*side, y.*end}, {x.*side, y.low / 2}}, loose, added_joint});
}

constexpr auto square_top_left = square_corner<&Span::low, &Span::low>;
constexpr auto square_top_right = square_corner<&Span::high, &Span::low>;
constexpr auto square_bottom_left = square_corner<&Span::low, &Span::high>;
constexpr auto square_bottom_right = square_corner<&Span::high, &Span::high>;

/// A typewriter's long foot serif would make E of F, and c of r.
void remove_foot(Letterform& form, const Style& style) {
  const float top = -row_height(style) - style.bar / 2;
  prune(form.strokes, [&](const Stroke& branch) { return box_around({branch}).y.low > top; });
}

/// Without its short strokes t is l, and Q is O.
void draw_out_branches(Letterform& form, const Style& style) {
  lengthen_branches(form.strokes, clear_dots * column_width(style));
}

/// σ is o until its ear stands a column clear of its bowl.
void draw_out_ear(Letterform& form, const Style& style) {
  const auto [x, y] = box_around(form.strokes);
  const Span bowl = width_between(form.strokes, y.middle(), y.high);
  const Point tip{bowl.high + clear_dots * column_width(style), y.low};
  if (tip.x > x.high) form.strokes.push_back({{tip, {bowl.middle(), y.low}}, loose, added_joint});
}

/// A tail that lies along the baseline only squares a corner of Q.
void drop_tail(Letterform& form, const Style& style) {
  Stroke* tail = outermost_end(form.strokes, {1, 1});
  const float row = row_height(style);
  if (tail == nullptr || form.height.high > row / 2) return;
  drag_start(*tail, {0, row}, tail->length());
  form.height.include(row);
}

/// In old-style fonts t is a hooked stem with a bar on its right, and no more.
void complete_cross(Letterform& form, const Style& style) {
  const Box box = box_around(form.strokes);
  const Span stem = stems_of(form.strokes);
  if (stem.empty()) return;
  const Point cross{stem.low, style.bar / 2 - style.x_height};
  const Point left = cross - Point{column_width(style), 0};
  const Point top{cross.x, -(style.x_height + style.cap_height) / 2};
  if (box.x.low > left.x) form.strokes.push_back({{left, cross}, loose, added_joint});
  if (box.y.low > top.y) form.strokes.push_back({{top, cross}, loose, added_joint});
  form.height.include(top.y);
}

/// The stem of Ф must stand a row clear of its bowl at both ends.
void pierce_bowl(Letterform& form, const Style& style) {
  if (outermost_end(form.strokes, {0, 1}) != nullptr) return;
  const auto [x, y] = box_around(form.strokes);
  for (const float end : {y.low, y.high}) {
    const float beyond = end + std::copysign(row_height(style), end - y.middle());
    form.strokes.push_back({{{x.middle(), beyond}, {x.middle(), end}}, loose, added_joint});
  }
}

/// The notch between stem and arch is all that parts r from г, and n from п.
void deepen_notch(Letterform& form, const Style& style) {
  constexpr float notch_columns = 1.8F;  // So that the arch tops out in the middle column.
  const Span width = box_around(form.strokes).x;
  const float shoulder = std::min(width.high, width.low + notch_columns * column_width(style));
  at_each_end(form.strokes, [&](Stroke& arch) {
    const Point joint = arch.points.front();
    if (arch.from == loose || joint.x > width.low + column_width(style) ||
        joint.y > -style.x_height / 2)
      return;
    const auto top = std::ranges::find_if(arch.points, [&](Point at) { return at.x >= shoulder; });
    if (top == arch.points.end() || top == arch.points.begin()) return;
    arch.points.erase(arch.points.begin() + 1, top);
    arch.points.front() = {width.low, -style.x_height / 2};
  });
}

/// Diagonals that run the whole height of M or W fill the three columns between its sides. This
/// shrinks what lies within `share` of the width from the middle, towards the height `base`.
void shorten_middle(Letterform& form, float share, float base) {
  constexpr float middle_height = 0.55F;  // Of the letter: three steps, to the middle row.
  const Box box = box_around(form.strokes);
  const auto inside = [&](Point at) {
    return std::abs(at.x - box.x.middle()) < share * box.x.size();
  };
  const float wanted = middle_height * box.y.size();
  float height = std::max(wanted, 1.0F);
  move_points(form.strokes, [&](Point& point) {
    if (inside(point)) height = std::max(height, std::abs(point.y - base));
  });
  move_points(form.strokes, [&](Point& point) {
    if (inside(point)) point.y = base + (point.y - base) * wanted / height;
  });
  form.shape.holes = 0;  // Serifs that touch make some.
}

void raise_middle(Letterform& form, const Style&) {
  constexpr float inside_stems = 0.3F;  // Splayed ones come in to 0.38.
  shorten_middle(form, inside_stems, box_around(form.strokes).y.low);
}

void lower_middle(Letterform& form, const Style& style) {
  constexpr float inside_feet = 0.2F;  // They stand at a quarter.
  const Span height = box_around(form.strokes).y;
  const auto is_serif = [&](const Stroke& each) {
    return box_around({each}).y.high < height.low + style.stem;
  };
  if (!std::ranges::all_of(form.strokes, is_serif)) std::erase_if(form.strokes, is_serif);
  shorten_middle(form, inside_feet, height.high);
}

/// With its fork in the middle column, y is a Y that has slipped, or a v.
void shift_fork(Letterform& form, const Style& style) {
  constexpr float fork_shift = 1.2F;  // In columns. With less, bending often takes it back.
  const Box box = box_around(form.strokes);
  if (!has_branches(form.strokes) || box.y.low >= 0) return;
  move_points(form.strokes, [&](Point& point) {
    const float share = std::max(0.0F, 1 - std::abs(point.y / box.y.low));
    point.x = std::min(box.x.high, point.x + fork_shift * column_width(style) * share);
  });
}

/// Л is П but for its left foot.
void turn_out_foot(Letterform& form, const Style&) {
  constexpr float foot_share = 0.5F;  // Of the top's width, which puts the leg in column 1.
  const Box box = box_around(form.strokes);
  const Span top = width_between(form.strokes, box.y.low, box.y.low * 2 / 3);
  Stroke* leg = outermost_end(form.strokes, {-1, 1});
  if (leg == nullptr) return;
  const float move = top.low - foot_share * top.size() - leg->points.front().x;
  if (move < 0) drag_start(*leg, {move, 0}, box.y.size() / 3);
}

/// Ґ is Г but for the tip that its arm turns up.
void raise_tip(Letterform& form, const Style& style) {
  const Span width = box_around(form.strokes).x;
  float arm = 0;
  move_points(form.strokes, [&](Point& point) {
    if (std::abs(point.x - width.middle()) < width.size() / 4) arm = std::min(arm, point.y);
  });
  move_points(form.strokes, [&](Point& point) { point.y = std::max(point.y, arm); });
  const Point tip{width.high, arm - row_height(style)};
  form.strokes.push_back({{tip, {tip.x, arm}}, loose, added_joint});
  form.height.include(tip.y);
}

/// The neck of Ω needs a row between its bowl and its feet.
void lengthen_neck(Letterform& form, const Style& style) {
  constexpr float bowl_share = 0.78F;  // Of its height: it gives up a row and a third.
  const Box box = box_around(form.strokes);
  const float feet = box.y.high - style.stem;
  move_points(form.strokes, [&](Point& point) {
    if (point.y < feet) point.y = box.y.low + (point.y - box.y.low) * bowl_share;
  });
  for (const float side : {-1.0F, 1.0F}) {
    const float neck = box.x.middle() + side * box.x.size() / 4;
    const Point top{neck, box.y.high - clear_dots * row_height(style)};
    form.strokes.push_back({{top, {neck, box.y.high}}, added_joint, added_joint});
  }
}

/// A bare stem is |. I and J get serifs, as on the ROM.
void add_head_serif(Letterform& form, const Style& style) {
  const float top = box_around(form.strokes).y.low;
  const Span head = width_between(form.strokes, top, top / 2);
  if (!head.empty() && is_bare(head, style)) add_serif(form.strokes, {head.middle(), top}, style);
}

void add_foot_serif(Letterform& form, const Style& style) {
  const Span height = box_around(form.strokes).y;
  const Span foot = width_between(form.strokes, height.middle(), height.high);
  if (is_bare(foot, style)) add_serif(form.strokes, {foot.middle(), height.high}, style);
}

/// And l gets a tail.
void add_tail(Letterform& form, const Style& style) {
  if (is_bare(box_around(form.strokes).x, style)) add_hook(form.strokes, tail_columns, style);
}

/// So does j, or it is i.
void add_left_tail(Letterform& form, const Style& style) {
  if (box_around(form.strokes).x.size() < tail_columns * column_width(style))
    add_hook(form.strokes, -tail_columns, style);
}

/// A level flag makes 1 a 7, and an old-style 1 is a small I. Each gets a short, sloping flag.
void slope_flag(Letterform& form, const Style& style) {
  const Span height = box_around(form.strokes).y;
  const Span stem = stems_of(form.strokes);
  if (stem.empty()) return;
  const Point top{stem.high, height.low};
  move_points(form.strokes, [&](Point& point) {
    if (point.y < height.middle()) point.x = top.x;
  });
  const float foot_column = box_around(form.strokes).x.size() / (cell_width - 1);
  const Point flag{-std::max(column_width(style), clear_dots * foot_column),
                   clear_dots * height.size() / usual_baseline};
  form.strokes.push_back({{top + flag, top}, loose, added_joint});
}

struct Adjustment {
  std::u32string_view letters;
  void (*apply)(Letterform&, const Style&);
};

/// Applied in this order. Each lists its Latin letters, then Cyrillic, then Greek.
constexpr std::array adjustments = {
    Adjustment{U"FPTr ГҐРТгґт", remove_foot},
    Adjustment{U"BDbhkmnpru ВҐвґипр", flush_left},
    Adjustment{U"adhmnqu аипщЩ", flush_right},
    Adjustment{U"BDp Ввр", square_top_left},
    Adjustment{U"BD Вв", square_bottom_left},
    Adjustment{U"q и", square_top_right},
    Adjustment{U"a а", square_bottom_right},
    Adjustment{U"ftQ Ф Φ", draw_out_branches},
    Adjustment{U"σ", draw_out_ear},
    Adjustment{U"Q", drop_tail},
    Adjustment{U"t", complete_cross},
    Adjustment{U"Ф Φ", pierce_bowl},
    Adjustment{U"hnr", deepen_notch},
    Adjustment{U"M Мм Μ", raise_middle},
    Adjustment{U"Ww", lower_middle},
    Adjustment{U"y у", shift_fork},
    Adjustment{U"Лл", turn_out_foot},
    Adjustment{U"Ґґ", raise_tip},
    Adjustment{U"Ω", lengthen_neck},
    Adjustment{U"IJ ІЈ Ι", add_head_serif},
    Adjustment{U"I І Ι", add_foot_serif},
    Adjustment{U"l", add_tail},
    Adjustment{U"j ј", add_left_tail},
    Adjustment{U"1", slope_flag},
};

/// What looks like a serif on these is the letter itself.
bool never_has_serifs(char32_t letter) { return is_among(letter, U"t Ґґ Ωπστ"); }

Letterform traced(const Ink& ink, char32_t letter, const Style& style) {
  Letterform form{pen_strokes(ink, never_has_serifs(letter) ? style.without_serifs() : style),
                  evident_topology(ink, style), ink.box().y, is_among(letter, U"gpqy ру ρ")};
  trim_curls(form.strokes, style);
  for (const auto& [letters, apply] : adjustments) {
    if (is_among(letter, letters)) apply(form, style);
  }
  return form;
}

/// The bowl of a looped g ends well above the baseline, to leave room for the link and the loop.
bool is_looped(const Ink& g, const Style& style) {
  // Against the x-height: where the bowl is open, and the heights between which it then closes.
  constexpr float counter = 0.66F;
  constexpr Span closing{0.25F, 0.5F};
  const std::vector<Span> sides = g.runs(-counter * style.x_height);
  if (sides.size() < 2) return false;
  const float middle = (sides[0].high + sides[1].low) / 2;
  for (int y = static_cast<int>(closing.low * style.x_height); y < closing.high * style.x_height;
       ++y) {
    if (g.at(static_cast<int>(middle), -y)) return true;
  }
  return false;
}

/// Two bowls and a link need seven rows, and g has six. The plain g is q with a hook.
Letterform plain_g(const Ink& q, const Style& style) {
  Letterform form = traced(q, U'q', style);
  constexpr float hook_share = 0.8F;  // Of the width, so that it ends in column 1.
  const float width = box_around(form.strokes).x.size();
  add_hook(form.strokes, -hook_share * width / column_width(style), style);
  return form;
}

/// A sloping leg leaves Æ no hole in two columns. The plain Æ is E with an upright one.
Letterform plain_ae(const Ink& e, const Style& style) {
  Letterform form = traced(e, U'E', style);
  const auto [x, y] = box_around(form.strokes);
  const float leg = x.low - x.size();
  const float shoulder = y.low + y.size() / usual_baseline;
  form.strokes.push_back(
      {{{leg, y.high}, {leg, shoulder}, {x.low - x.size() / 2, y.low}, {x.low, y.low}},
       loose,
       added_joint});
  form.strokes.push_back({{{leg, y.middle()}, {x.low, y.middle()}}, added_joint, added_joint});
  ++form.shape.holes;
  return form;
}

}  // namespace

void round_apex(Letterform& form) {
  const Span width = box_around(form.strokes).x;
  move_points(form.strokes, [&](Point& point) {
    const float offset = point.x - width.middle();
    const float spread = std::min(width.size() / 2, width.size() / 4 + std::abs(offset));
    point.x = width.middle() + std::copysign(spread, offset);
  });
}

Letterform letterform(const Ink& ink, char32_t letter, const Style& style, const Inker& inker) {
  if (letter == U'g' && is_looped(ink, style)) {
    if (const Ink q = inker(U'q'); q.area() > 0) return plain_g(q, style);
  }
  if (letter == U'Æ' && evident_topology(ink, style) == Topology{1, 1}) {
    if (const Ink e = inker(U'E'); e.area() > 0) return plain_ae(e, style);
  }
  return traced(ink, letter, style);
}

}  // namespace lcdglyph::detail
