// Pictures in memory, and the way to and from their files.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

namespace limits {
constexpr int picture_side = 16384;
constexpr std::int64_t picture_pixels = 25'000'000;
}  // namespace limits

struct Colour {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  std::uint8_t a = 255;

  bool operator==(const Colour&) const = default;
};

/// Brightness from 0 to 255, by the weights of ITU-R BT.601. Ignores alpha.
constexpr int luma(Colour colour) { return (77 * colour.r + 150 * colour.g + 29 * colour.b) >> 8; }

/// A rectangle of values, row by row from the top left.
template <typename Value>
class Raster {
 public:
  Raster(int width, int height, Value ground)
      : width_(width), height_(height), values_(static_cast<std::size_t>(width) * height, ground) {}

  int width() const { return width_; }
  int height() const { return height_; }
  Extent extent() const { return {width_, height_}; }
  const std::vector<Value>& values() const { return values_; }
  std::vector<Value>& values() { return values_; }

  bool has(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }

  /// The point must lie inside.
  Value& at(int x, int y) { return values_[static_cast<std::size_t>(y) * width_ + x]; }
  Value at(int x, int y) const { return values_[static_cast<std::size_t>(y) * width_ + x]; }

  /// Fills as much of the rectangle as lies inside.
  void fill(int left, int top, int width, int height, Value value) {
    for (int y = top < 0 ? 0 : top; y < top + height && y < height_; ++y) {
      for (int x = left < 0 ? 0 : left; x < left + width && x < width_; ++x) at(x, y) = value;
    }
  }

  bool operator==(const Raster&) const = default;

 private:
  int width_;
  int height_;
  std::vector<Value> values_;
};

using Picture = Raster<Colour>;

/// Whether the bytes start as a PNG, BMP or JPEG file does.
bool is_picture(std::string_view bytes);

/// Decodes PNG, BMP or JPEG, upright, with every clear pixel as {0, 0, 0, 0}. Throws if the file is
/// damaged, too large or of another type. `name` is for the error.
Picture decode_picture(std::string_view bytes, const std::string& name);

std::string to_png(const Picture& picture);

}  // namespace lcdglyph::detail
