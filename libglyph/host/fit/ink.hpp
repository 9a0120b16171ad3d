// A glyph as black and white pixels, and what can be measured on it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

enum class Axis { x, y };

constexpr Axis other_axis(Axis axis) { return axis == Axis::x ? Axis::y : Axis::x; }

/// In pixels from the glyph's origin. y grows downwards, and letters stand on 0.
struct Point {
  float x = 0;
  float y = 0;

  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(float factor) const { return {x * factor, y * factor}; }
  Point scaled(Point factors) const { return {x * factors.x, y * factors.y}; }
  float along(Axis axis) const { return axis == Axis::x ? x : y; }
  float dot(Point other) const { return x * other.x + y * other.y; }
  float length() const { return std::sqrt(dot(*this)); }

  /// The same direction with length 1, or nothing for nothing.
  Point unit() const { return length() > 0 ? *this * (1 / length()) : Point{}; }
};

/// The extent of something along one axis.
struct Span {
  float low = std::numeric_limits<float>::max();
  float high = std::numeric_limits<float>::lowest();

  void include(float value) { *this = {std::min(low, value), std::max(high, value)}; }
  bool empty() const { return high < low; }
  float size() const { return high - low; }
  float middle() const { return (low + high) / 2; }
};

struct Box {
  Span x;
  Span y;

  void include(Point point) {
    x.include(point.x);
    y.include(point.y);
  }
  Span along(Axis axis) const { return axis == Axis::x ? x : y; }
  Point corner() const { return {x.low, y.low}; }
  Point middle() const { return {x.middle(), y.middle()}; }
  Point size() const { return {x.size(), y.size()}; }
  float longer_side() const { return std::max(x.size(), y.size()); }
  float shorter_side() const { return std::min(x.size(), y.size()); }

  /// Where a point goes when the box is turned round along an axis.
  Point reflect(Point point, Axis axis) const {
    return axis == Axis::x ? Point{2 * x.middle() - point.x, point.y}
                           : Point{point.x, 2 * y.middle() - point.y};
  }
};

/// The outermost pixels are always blank, so that every inked pixel has eight neighbours.
struct Ink {
  int left = 0;  ///< Where the first pixel's corner lies.
  int top = 0;
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;  ///< 0 or 1, row by row.

  /// Blank, with room for `columns` by `rows` pixels from the corner (x, y).
  static Ink around(int x, int y, int columns, int rows);

  /// Blank, in the same frame.
  Ink blank_copy() const { return {left, top, width, height, std::vector<std::uint8_t>(size())}; }

  int size() const { return width * height; }
  int index(int x, int y) const { return (y - top) * width + x - left; }
  int index(Point point) const {
    return index(static_cast<int>(std::floor(point.x)), static_cast<int>(std::floor(point.y)));
  }
  Point centre(int index) const;

  /// False outside.
  bool at(int x, int y) const {
    return x >= left && x < left + width && y >= top && y < top + height &&
           pixels[index(x, y)] != 0;
  }
  bool at(Point point) const {
    return at(static_cast<int>(std::floor(point.x)), static_cast<int>(std::floor(point.y)));
  }

  int area() const { return static_cast<int>(std::count(pixels.begin(), pixels.end(), 1)); }

  /// The outer edges of the inked pixels.
  Box box() const;

  /// How far the ink goes on from a point in a direction.
  float reach(Point from, Point direction) const;

  /// The stretches of ink along one row, from the left.
  std::vector<Span> runs(float y) const;
};

/// For each pixel, its distance from the nearest blank: half the stroke's width at its middle.
std::vector<float> depths(const Ink& ink);

/// The pieces of ink that do not touch, not even at a corner, each in the frame of the whole.
std::vector<Ink> pieces(const Ink& ink);

/// Leaves out specks and pinholes of fewer than `least_area` pixels.
Topology topology(const Ink& ink, int least_area);

}  // namespace lcdglyph::detail
