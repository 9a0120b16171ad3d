#include "host/pattern/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include <lcdglyph/error.hpp>
#include "host/base/limits.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::host {
namespace {

/// Zero outside the cell.
std::uint8_t dot_bit(Cell cell, int x, int y) {
  return x >= 0 && x < detail::cell_width && y >= 0 && y < row_count(cell) ? 0x10 >> x : 0;
}

}  // namespace

Pattern::Pattern(Cell cell, std::span<const std::uint8_t> rows) : cell_(cell) {
  const std::size_t count = std::min<std::size_t>(rows.size(), row_count(cell));
  for (std::size_t y = 0; y < count; ++y) rows_[y] = rows[y] & detail::row_mask;
}

bool Pattern::dot(int x, int y) const {
  const std::uint8_t bit = dot_bit(cell_, x, y);
  return bit != 0 && (rows_[y] & bit) != 0;
}

void Pattern::set(int x, int y, bool lit) {
  if (dot(x, y) != lit && dot_bit(cell_, x, y) != 0) rows_[y] ^= dot_bit(cell_, x, y);
}

CgramImage to_cgram(std::span<const Pattern> slots) {
  CgramImage image{};
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    const Cell cell = slots[slot].cell();
    if (cell != slots.front().cell()) throw Error("CGRAM cannot mix 5x8 and 5x10 patterns");
    if (slot >= slot_count(cell)) {
      throw Error(fmt::format("{} patterns do not fit CGRAM, which holds {} of {}", slots.size(),
                              slot_count(cell), detail::cell_name(cell)));
    }
    const auto rows = slots[slot].rows();
    std::copy(rows.begin(), rows.end(), image.begin() + cgram_address(cell, slot));
  }
  return image;
}

std::vector<Pattern> from_cgram(const CgramImage& image, Cell cell) {
  std::vector<Pattern> slots;
  for (std::uint8_t slot = 0; slot < slot_count(cell); ++slot) {
    slots.emplace_back(cell, std::span(image).subspan(cgram_address(cell, slot)));
  }
  return slots;
}

}  // namespace lcdglyph::host

namespace lcdglyph::detail {

Pattern lowered(const Pattern& pattern, int rows) {
  const int height = pattern.height();
  for (int y = 0; y < height; ++y) {
    if (pattern.rows()[y] != 0) rows = std::clamp(rows, -y, height - 1 - y);
  }
  std::array<std::uint8_t, tallest_cell> moved{};
  for (int y = 0; y < height; ++y) {
    if (pattern.rows()[y] != 0) moved[y + rows] = pattern.rows()[y];
  }
  return {pattern.cell(), moved};
}

int differing_dots(const Pattern& first, const Pattern& second, Cell cell) {
  return std::popcount(to_dots(first.in_cell(cell)) ^ to_dots(second.in_cell(cell)));
}

std::string hex_bytes(std::span<const std::uint8_t> bytes) {
  std::string text;
  for (const std::uint8_t byte : bytes)
    text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
  return text;
}

std::string numbered_name(std::size_t index) { return fmt::format("glyph{}", index); }

std::string too_many_patterns() {
  return fmt::format("more than the limit of {} patterns", limits::patterns);
}

}  // namespace lcdglyph::detail
