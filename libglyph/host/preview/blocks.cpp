#include "host/preview/blocks.hpp"

#include <fmt/core.h>

#include "host/preview/palette.hpp"

namespace lcdglyph::detail {
namespace {

std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += piece;
  return text;
}

std::string framed_blocks(const RenderedScreen& screen) {
  const int inner_width = screen.columns * (cell_width + 1) + 1;
  std::string text = "┌" + repeated("─", inner_width) + "┐\n";
  for (int row = 0; row < screen.rows(); ++row) {
    if (row > 0) text += "│" + repeated(" ", inner_width) + "│\n";
    for (int y = 0; y < screen.cells.front().height(); y += 2) {
      text += "│ ";
      for (int x = 0; x < screen.columns; ++x) text += block_line(screen.at(x, row), y) + ' ';
      text += "│\n";
    }
  }
  return text + "└" + repeated("─", inner_width) + "┘\n";
}

/// The colour at a point of a grid with one dot's gap around every cell.
Colour colour_at(const RenderedScreen& screen, const GlassColours& palette, int x, int y) {
  const int pitch_x = cell_width + 1;
  const int pitch_y = screen.cells.front().height() + 1;
  if (x % pitch_x == 0 || y % pitch_y == 0 || y / pitch_y >= screen.rows()) return palette.ground;
  const bool lit = screen.at(x / pitch_x, y / pitch_y).dot(x % pitch_x - 1, y % pitch_y - 1);
  return lit ? palette.lit : palette.dark;
}

std::string coloured_blocks(const RenderedScreen& screen) {
  const GlassColours& palette = palette_named(screen.glass);
  std::string text;
  for (int y = 0; y <= screen.rows() * (screen.cells.front().height() + 1); y += 2) {
    for (int x = 0; x <= screen.columns * (cell_width + 1); ++x) {
      const Colour upper = colour_at(screen, palette, x, y);
      const Colour lower = colour_at(screen, palette, x, y + 1);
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

std::string screen_blocks(const RenderedScreen& screen, bool in_colour) {
  return in_colour ? coloured_blocks(screen) : framed_blocks(screen);
}

}  // namespace lcdglyph::detail
