#include "host/fit/bending.hpp"

#include <span>

namespace lcdglyph::detail {
namespace {

// These two bound the time. Five columns have no room for more features.
constexpr std::size_t most_features = 4;
constexpr std::size_t most_warps = 10;

// In the units of the mismatch. A gap that changes is seen sooner than a stem that moves.
constexpr float stretch_weight = 0.6F;
constexpr float shift_weight = 0.15F;
constexpr float off_line_weight = 0.7F;
constexpr float stubs_cost = 1;

// How much a place wants to be on a line, against a dot's length of stem.
constexpr float dot_pull = 2;       ///< A dot between lines is drawn half a dot astray.
constexpr float end_pull = 0.5F;    ///< Of a loose end or a joint.
constexpr float bar_pull = 1;       ///< With more, a feature is a bar.
constexpr float least_pull = 0.3F;  ///< Less than one sample's worth is no feature.
constexpr float slope_falloff = 8;  ///< Brings a stroke's pull to nothing at some twenty degrees.

// In dots.
constexpr float longest_shift = 1.35F;  ///< To a line on either side, and seldom to the next.
constexpr float longest_crush = 0.7F;   ///< Features farther apart than this may not share a line.
constexpr float same_place = 0.22F;     ///< The wobble of a skeleton along a straight stem.
constexpr float zone_reach = 0.33F;     ///< What is this near a zone's row belongs to it.
constexpr float least_push = 0.25F;     ///< A bar that moves less was in that row to begin with.
constexpr float most_asymmetry = 0.4F;  ///< Less than would round to another line.
constexpr float gap_padding = 0.5F;     ///< Added to a gap, so that a tiny one may close cheaply.

/// A place on the axis that wants to be on a line: a stem, a bar, the edge of a bowl, an end.
struct Feature {
  float pixel;
  float dot;  ///< Before bending.
  float pull;
  bool fixed = false;
};

using Features = std::vector<Feature>;

/// A stroke pulls by its length, if it runs along the lines.
float pull_of(const Sample& sample, Axis axis) {
  const float across = sample.direction.along(axis);
  if (sample.kind == Sample::Kind::along)
    return sample.length * (1 - slope_falloff * across * across);
  return sample.kind == Sample::Kind::dot ? dot_pull : end_pull;
}

/// The place where the most pull gathers.
Feature strongest(const Features& pulls, const Warp& even) {
  Feature best{};
  for (const Feature& centre : pulls) {
    float pull = 0;
    float moment = 0;
    for (const Feature& each : pulls) {
      if (std::abs(each.dot - centre.dot) > same_place) continue;
      pull += each.pull;
      moment += each.pull * each.pixel;
    }
    if (pull > best.pull) best = {moment / pull, even(moment / pull), pull};
  }
  return best;
}

/// Those between the edges, in order.
Features find_features(const Warp& even, const Samples& samples, Axis axis) {
  Features pulls;
  for (const Sample& sample : samples) {
    const float pixel = sample.at.along(axis);
    if (const float pull = pull_of(sample, axis); pull > 0)
      pulls.push_back({pixel, even(pixel), pull});
  }
  const auto drop_near = [&](float dot, float distance) {
    std::erase_if(pulls, [&](const Feature& each) { return std::abs(each.dot - dot) < distance; });
  };
  drop_near(even.pins.front().dot, same_place / 2);
  drop_near(even.pins.back().dot, same_place / 2);

  Features features;
  for (const Warp::Pin& pin : std::span(even.pins).subspan(1, even.pins.size() - 2)) {
    features.push_back({.pixel = pin.pixel, .dot = pin.dot, .fixed = true});
    drop_near(pin.dot, zone_reach);
  }
  while (features.size() < most_features) {
    const Feature feature = strongest(pulls, even);
    if (feature.pull < least_pull) break;
    features.push_back(feature);
    drop_near(feature.dot, 2 * same_place);
  }
  std::ranges::stable_sort(features, {}, &Feature::pixel);
  return features;
}

/// Every way to pin the features, as warps from even dots to bent ones.
Warps pinnings(const Features& features, Lines lines) {
  const float first = lines.first;
  const float last = lines.last;
  Warps ways{{{{first, first}}}};
  for (const Feature& feature : features) {
    Warps longer = feature.fixed ? Warps{} : ways;
    for (const Warp& way : ways) {
      const Warp::Pin before = way.pins.back();
      for (int line = static_cast<int>(before.dot); line <= lines.last; ++line) {
        const bool crushed = (line == before.dot && feature.dot - before.pixel > longest_crush) ||
                             (line == lines.last && last - feature.dot > longest_crush);
        if (crushed || std::abs(line - feature.dot) > (feature.fixed ? 0 : longest_shift)) continue;
        longer.emplace_back(way).pins.push_back({feature.dot, static_cast<float>(line)});
      }
    }
    ways = std::move(longer);
  }
  for (Warp& way : ways) way.pins.push_back({last, last});
  return ways;
}

float bending_cost(const Warp& pinning) {
  const std::vector<Warp::Pin>& pins = pinning.pins;
  float cost = 0;
  for (std::size_t i = 1; i < pins.size(); ++i) {
    const float before = pins[i].pixel - pins[i - 1].pixel;
    const float after = pins[i].dot - pins[i - 1].dot;
    const float shift = pins[i].dot - pins[i].pixel;
    cost += stretch_weight * (after - before) * (after - before) / (after + before + gap_padding) +
            shift_weight * shift * shift;
  }
  return cost;
}

float off_line_cost(const Warp& pinning, const Features& features) {
  float cost = 0;
  for (const Feature& feature : features) {
    const float off = std::remainder(pinning(feature.dot), 1.0F);
    cost += off_line_weight * feature.pull * off * off;
  }
  return cost;
}

/// Whether a bar is pushed up or down until what stands beyond it is one dot long, as the legs of A
/// or the stem of ь would be.
bool leaves_stubs(const Warp& pinning, const Features& features, Lines rows) {
  constexpr int least_steps = 4;  // With fewer, every row is next to an edge.
  return rows.steps() >= least_steps && std::ranges::any_of(features, [&](const Feature& feature) {
           const float row = pinning(feature.dot);
           return feature.pull > bar_pull &&
                  ((row == rows.last - 1 && row - feature.dot > least_push) ||
                   (row == rows.first + 1 && feature.dot - row > least_push));
         });
}

bool is_lopsided(const Warp& pinning) {
  const float sum = pinning.pins.front().dot + pinning.pins.back().dot;
  return std::ranges::any_of(pinning.pins, [&](Warp::Pin pin) {
    return std::abs(pin.dot + pinning(sum - pin.pixel) - sum) > most_asymmetry;
  });
}

/// First one warp and then the other.
Warp compose(const Warp& even, const Warp& pinning) {
  Warp back;
  Warp both{.cost = even.cost + pinning.cost};
  for (const auto& [pixel, dot] : even.pins) {
    back.pins.push_back({dot, pixel});
    both.pins.push_back({pixel, dot});
  }
  for (const auto& [even_dot, dot] : std::span(pinning.pins).subspan(1, pinning.pins.size() - 2)) {
    both.pins.insert(both.pins.end() - 1, {back(even_dot), dot});
  }
  std::stable_sort(both.pins.begin() + 1, both.pins.end() - 1,
                   [](Warp::Pin one, Warp::Pin other) { return one.pixel < other.pixel; });
  return both;
}

bool alike(const Warp& first, const Warp& second) {
  const auto follows = [](const Warp& warp, const Warp& other) {
    return std::ranges::all_of(warp.pins, [&](Warp::Pin pin) {
      return std::abs(other(pin.pixel) - pin.dot) < same_place;
    });
  };
  return follows(first, second) && follows(second, first);
}

}  // namespace

Warps bend(const Warps& even, const Samples& samples, Axis axis, bool symmetric) {
  struct Proposal {
    const Warp* even;
    Warp pinning;
    float rating;
  };
  std::vector<Proposal> proposals;
  for (const Warp& each : even) {
    const Features features = find_features(each, samples, axis);
    for (Warp& pinning : pinnings(features, each.lines())) {
      if (symmetric && is_lopsided(pinning)) continue;
      pinning.cost = bending_cost(pinning);
      if (axis == Axis::y && leaves_stubs(pinning, features, each.lines()))
        pinning.cost += stubs_cost;
      const float rating = each.cost + pinning.cost + off_line_cost(pinning, features);
      proposals.push_back({&each, std::move(pinning), rating});
    }
  }
  std::ranges::stable_sort(proposals, {}, &Proposal::rating);

  Warps warps;
  for (auto next = proposals.begin(); next != proposals.end() && warps.size() < most_warps;
       ++next) {
    const Warp warp = compose(*next->even, next->pinning);
    if (std::ranges::none_of(warps, [&](const Warp& other) { return alike(warp, other); }))
      warps.push_back(warp);
  }
  return warps;
}

}  // namespace lcdglyph::detail
