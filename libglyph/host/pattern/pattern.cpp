#include "host/pattern/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/error.hpp>

#include "host/base/names.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::uint8_t column_bit(int x) { return 0x10 >> x; }

}  // namespace

std::string cell_name(Cell cell) { return cell == Cell::dots_5x8 ? "5x8" : "5x10"; }

std::optional<Cell> parse_cell(std::string_view name) {
  const std::string lower = ascii_lower(name);
  if (lower == "5x8") return Cell::dots_5x8;
  if (lower == "5x10" || lower == "5x11") return Cell::dots_5x10;
  return std::nullopt;
}

Pattern::Pattern(Cell cell, std::span<const std::uint8_t> rows) : cell_(cell) {
  const std::size_t count = std::min<std::size_t>(rows.size(), row_count(cell));
  for (std::size_t y = 0; y < count; ++y) rows_[y] = rows[y] & row_mask;
}

bool Pattern::dot(int x, int y) const {
  return x >= 0 && x < cell_width && y >= 0 && y < height() && (rows_[y] & column_bit(x)) != 0;
}

void Pattern::set(int x, int y, bool lit) {
  rows_[y] = lit ? rows_[y] | column_bit(x) : rows_[y] & ~column_bit(x);
}

Pattern Pattern::lowered(int rows) const {
  for (int y = 0; y < height(); ++y) {
    if (rows_[y] != 0) rows = std::clamp(rows, -y, height() - 1 - y);
  }
  Pattern moved(cell_);
  for (int y = 0; y < height(); ++y) {
    if (rows_[y] != 0) moved.rows_[y + rows] = rows_[y];
  }
  return moved;
}

std::string hex_bytes(std::span<const std::uint8_t> bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string text;
  for (const std::uint8_t byte : bytes) {
    if (!text.empty()) text += ' ';
    text += digits[byte >> 4];
    text += digits[byte & 0xF];
  }
  return text;
}

CgramImage to_cgram(std::span<const Pattern> slots) {
  CgramImage image{};
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    const Cell cell = slots[slot].cell();
    if (cell != slots.front().cell()) throw Error("CGRAM cannot mix 5x8 and 5x10 patterns");
    if (slot >= slot_count(cell)) {
      throw Error(fmt::format("{} patterns do not fit CGRAM, which holds {} of {}", slots.size(),
                              slot_count(cell), cell_name(cell)));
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

}  // namespace lcdglyph::detail
