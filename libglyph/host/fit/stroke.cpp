#include "host/fit/stroke.hpp"

#include <map>

namespace lcdglyph::detail {
namespace {

/// Frees the ends that meet nothing any more, and makes one of two strokes that meet no third.
void rejoin(Skeleton& skeleton) {
  at_each_end(skeleton, [&](Stroke& stroke) {
    while (stroke.to != loose && stroke.to != stroke.from && ends_at(skeleton, stroke.to) == 2) {
      Stroke& next = *std::ranges::find_if(skeleton, [&](const Stroke& other) {
        return &other != &stroke && (other.from == stroke.to || other.to == stroke.to);
      });
      if (next.from != stroke.to) next.reverse();
      stroke.points.insert(stroke.points.end(), next.points.begin() + 1, next.points.end());
      stroke.to = next.to;
      next = {};
    }
    if (stroke.to != loose && ends_at(skeleton, stroke.to) == 1) stroke.to = loose;
  });
  std::erase_if(skeleton, [](const Stroke& stroke) { return stroke.points.empty(); });
}

}  // namespace

float Stroke::length() const {
  float sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) sum += (points[i] - points[i - 1]).length();
  return sum;
}

void Stroke::reverse() {
  std::ranges::reverse(points);
  std::swap(from, to);
}

int Stroke::index_at(float distance) const {
  int i = 0;
  while (i + 1 < std::ssize(points) && (points[i] - points[0]).length() < distance) ++i;
  return i;
}

Box box_around(const Skeleton& skeleton) {
  Box box;
  for (const Stroke& stroke : skeleton) {
    for (const Point point : stroke.points) box.include(point);
  }
  return box;
}

int ends_at(const Skeleton& skeleton, int joint) {
  if (joint == loose) return 0;
  int count = 0;
  for (const Stroke& stroke : skeleton) count += (stroke.from == joint) + (stroke.to == joint);
  return count;
}

bool has_branches(const Skeleton& skeleton) {
  return std::ranges::any_of(skeleton, [&](const Stroke& stroke) {
    return ends_at(skeleton, stroke.from) > 2 || ends_at(skeleton, stroke.to) > 2;
  });
}

bool is_ring(const Stroke& stroke, const Skeleton& skeleton) {
  return stroke.from == stroke.to && ends_at(skeleton, stroke.from) == 2;
}

void at_each_end(Skeleton& skeleton, const std::function<void(Stroke&)>& action) {
  for (Stroke& stroke : skeleton) {
    for (int end = 0; end < 2; ++end) {
      action(stroke);
      stroke.reverse();
    }
  }
}

void lengthen_branches(Skeleton& skeleton, float least_length) {
  at_each_end(skeleton, [&](Stroke& stroke) {
    if (stroke.from == loose || stroke.to != loose || stroke.length() >= least_length) return;
    const Point start = stroke.points.front();
    stroke.points = {start, start + (stroke.points.back() - start).unit() * least_length};
  });
}

void prune(Skeleton& skeleton, const std::function<bool(const Stroke&)>& unwanted) {
  for (Stroke& stroke : skeleton) {
    if (stroke.from == loose) stroke.reverse();
  }
  Skeleton kept;
  std::map<int, Point> stumps;
  for (const Stroke& stroke : skeleton) {
    if (stroke.from != loose && stroke.to == loose && unwanted(stroke)) {
      stumps[stroke.from] = stroke.points.front();
    } else {
      kept.push_back(stroke);
    }
  }
  for (const auto& [joint, point] : stumps) {
    if (ends_at(kept, joint) == 0) kept.push_back({{point}});
  }
  rejoin(kept);
  skeleton = std::move(kept);
}

}  // namespace lcdglyph::detail
