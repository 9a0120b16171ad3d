#include "host/preview/blocks.hpp"

#include <fmt/core.h>

namespace lcdglyph::detail {
namespace {

std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += piece;
  return text;
}

std::string framed_blocks(const Glass& glass) {
  const int inner_width = glass.columns * (cell_width + 1) + 1;
  std::string text = "┌" + repeated("─", inner_width) + "┐\n";
  for (int row = 0; row < glass.rows(); ++row) {
    if (row > 0) text += "│" + repeated(" ", inner_width) + "│\n";
    for (int y = 0; y < glass.cells.front().height(); y += 2) {
      text += "│ ";
      for (int x = 0; x < glass.columns; ++x) text += block_line(glass.at(x, row), y) + ' ';
      text += "│\n";
    }
  }
  return text + "└" + repeated("─", inner_width) + "┘\n";
}

/// The colour at a point of a grid with one dot's gap around every cell.
Colour colour_at(const Glass& glass, int x, int y) {
  const int pitch_x = cell_width + 1;
  const int pitch_y = glass.cells.front().height() + 1;
  if (x % pitch_x == 0 || y % pitch_y == 0 || y / pitch_y >= glass.rows())
    return glass.palette.ground;
  const bool lit = glass.at(x / pitch_x, y / pitch_y).dot(x % pitch_x - 1, y % pitch_y - 1);
  return lit ? glass.palette.lit : glass.palette.dark;
}

std::string coloured_blocks(const Glass& glass) {
  std::string text;
  for (int y = 0; y <= glass.rows() * (glass.cells.front().height() + 1); y += 2) {
    for (int x = 0; x <= glass.columns * (cell_width + 1); ++x) {
      const Colour upper = colour_at(glass, x, y);
      const Colour lower = colour_at(glass, x, y + 1);
      text += fmt::format("\x1B[38;2;{};{};{};48;2;{};{};{}m▀", upper.r, upper.g, upper.b, lower.r,
                          lower.g, lower.b);
    }
    text += "\x1B[0m\n";
  }
  return text;
}

}  // namespace

std::string block_line(const Pattern& pattern, int y) {
  constexpr std::string_view blocks[2][2] = {{" ", "▄"}, {"▀", "█"}};
  std::string line;
  for (int x = 0; x < cell_width; ++x) line += blocks[pattern.dot(x, y)][pattern.dot(x, y + 1)];
  return line;
}

std::string glass_blocks(const Glass& glass, bool in_colour) {
  return in_colour ? coloured_blocks(glass) : framed_blocks(glass);
}

}  // namespace lcdglyph::detail
