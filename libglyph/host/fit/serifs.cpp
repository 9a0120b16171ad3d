#include "host/fit/serifs.hpp"

#include "host/fit/joints.hpp"

namespace lcdglyph::detail {
namespace {

/// A face's longest serifs, against those of its H.
constexpr float longest_serif = 1.5F;

// Against the height of the capitals.
constexpr float longest_beak = 0.3F;     ///< Half the way to the next arm of E, and a little more.
constexpr float zone_margin = 0.06F;     ///< How far a serif's tip may be off its line.
constexpr float most_stem_above = 0.1F;  ///< With more stem above it, a branch is a crossbar.

// Serifs on top of a stem often slope, so those zones are wider by these factors.
constexpr float x_height_slack = 1.4F;
constexpr float top_slack = 1.7F;

/// Thinning leads a serif down its bracket, so it counts as level up to fifty degrees.
constexpr float steepest_serif = 1.2F;

/// The radius of a beak against the stem's width. At a half it would be a full stroke.
constexpr float thickest_beak = 0.42F;

bool is_short(const Stroke& branch, const ThicknessMap& map) {
  return map.protrusion(branch) < longest_serif * map.style.serif + 1;
}

bool is_level(const Stroke& branch) {
  const Point run = branch.points.back() - branch.points.front();
  return std::abs(run.y) < steepest_serif * std::abs(run.x);
}

/// The lines that serifs lie along.
enum class Zone { none, top, x_height, foot };

Zone zone_at(float y, const ThicknessMap& map) {
  const Style& style = map.style;
  const float near = zone_margin * style.cap_height + style.bar / 2;
  if (std::abs(y) < near || y > map.box.y.high - near) return Zone::foot;
  if (std::abs(y + style.x_height) < x_height_slack * near) return Zone::x_height;
  return y < map.box.y.low + top_slack * near ? Zone::top : Zone::none;
}

/// A serif on a stem is short and level, and lies where the stem stops. The bar of f or t does not.
bool ends_a_stem(const Stroke& branch, const ThicknessMap& map) {
  if (!is_short(branch, map) || !is_level(branch)) return false;
  const Point joint = branch.points.front();
  const Point end = branch.points.back();
  const Zone zone = zone_at(end.y, map);
  if (zone == Zone::top || zone == Zone::foot) return true;
  const float stem_above = end.y - joint.y + map.ink.reach(joint, {0, -1});
  if (stem_above > most_stem_above * map.style.cap_height + map.style.bar / 2) return false;
  // Halfway up, as in G, the half that points inwards is part of the letter.
  return zone == Zone::x_height || (end.x - joint.x) * (joint.x - map.box.x.middle()) > 0;
}

/// One on an arm, as on the middle of E, is half of a short upright fork.
bool ends_an_arm(const Stroke& branch, const Skeleton& skeleton, const ThicknessMap& map) {
  const auto is_prong = [&](const Stroke& other) {
    return other.from == branch.from && other.to == loose && is_short(other, map) &&
           !is_level(other) && other.points.back().y < map.style.bar;
  };
  return ends_at(skeleton, branch.from) == 3 && std::ranges::count_if(skeleton, is_prong) == 2;
}

/// Serifs end stems and arms. What grows from a plain bowl, as the horn of ơ does, is none.
bool grows_from_ring(const Stroke& branch, const Skeleton& skeleton) {
  return std::ranges::any_of(skeleton, [&](const Stroke& other) {
    return other.from == branch.from && other.to == branch.from;
  });
}

/// Whether the slim turn at the end of a stroke is half a serif, or the beak on an arm of E or T.
bool is_beak(const Stroke& turn, const ThicknessMap& map) {
  const Style& style = map.style;
  const float y = turn.points.front().y;
  if (map.radius(turn.points[turn.points.size() / 3]) > thickest_beak * style.stem + 0.5F)
    return false;
  if (is_level(turn))
    return zone_at(y, map) != Zone::none &&
           turn.length() < longest_serif * style.serif + style.stem / 2;
  return y < style.bar && turn.length() < longest_beak * style.cap_height;  // Д keeps its tails.
}

void trim_beak(Stroke& stroke, const ThicknessMap& map) {
  if (stroke.from != loose) return;
  const std::vector<int> corners = corners_of(stroke, map);
  if (corners.empty()) return;
  const auto corner = stroke.points.begin() + corners.front();
  if (is_beak({{stroke.points.begin(), corner}}, map))
    stroke.points.erase(stroke.points.begin(), corner);
}

}  // namespace

Skeleton without_serifs(Skeleton skeleton, const ThicknessMap& map) {
  prune(skeleton, [&](const Stroke& branch) {
    if (grows_from_ring(branch, skeleton)) return false;
    return ends_a_stem(branch, map) || ends_an_arm(branch, skeleton, map);
  });
  at_each_end(skeleton, [&](Stroke& stroke) { trim_beak(stroke, map); });
  return skeleton;
}

}  // namespace lcdglyph::detail
