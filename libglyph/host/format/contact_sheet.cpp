#include "host/format/contact_sheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/format/codecs.hpp"
#include "host/image/container.hpp"
#include "host/pattern/dots.hpp"
#include "host/rom/rom.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view names_keyword = "lcdglyph names";

constexpr Colour paper{250, 250, 245};
constexpr Colour lit_dot{16, 24, 16};
constexpr Colour dark_dot{218, 230, 196};
constexpr Colour label_ink{90, 90, 90};

// In pixels. A panel is a pattern, its label, and the space to their right and below.
constexpr int dot_pitch = 7;
constexpr int dot_side = 6;
constexpr int sheet_margin = 14;
constexpr int label_gap = 2;
constexpr int label_room = 20;
constexpr int panel_width = cell_width * dot_pitch + sheet_margin;
constexpr int panel_height(Cell cell) { return row_count(cell) * dot_pitch + label_room; }

struct Panel {
  Panel(std::size_t index, int columns, Cell cell)
      : left(sheet_margin + index % columns * panel_width),
        top(sheet_margin + index / columns * panel_height(cell)) {}

  int dot_left(int x) const { return left + x * dot_pitch; }
  int dot_top(int y) const { return top + y * dot_pitch; }

  int left;
  int top;
};

/// Writes as much of a name as fits, in the letters of the Japanese ROM.
void draw_label(Picture& sheet, int left, int top, const std::string& name) {
  constexpr int advance = cell_width + 1;
  static const Rom rom = load_rom("a00");
  for (const char32_t letter : to_utf32(name).substr(0, panel_width / advance - 1)) {
    const auto code = rom.code_of({&letter, 1}, Cell::dots_5x8);
    const Pattern& shape = rom.glyphs[code.value_or('?')].pattern;
    for (int y = 0; y < row_count(Cell::dots_5x8); ++y) {
      for (int x = 0; x < cell_width; ++x) {
        if (shape.dot(x, y)) sheet.at(left + x, top + y) = label_ink;
      }
    }
    left += advance;
  }
}

void draw_panel(Picture& sheet, const Panel& panel, const NamedPattern& named) {
  const Pattern& pattern = named.pattern;
  for (int y = 0; y < pattern.height(); ++y) {
    for (int x = 0; x < cell_width; ++x) {
      sheet.fill(panel.dot_left(x), panel.dot_top(y), dot_side, dot_side,
                 pattern.dot(x, y) ? lit_dot : dark_dot);
    }
  }
  draw_label(sheet, panel.left, panel.dot_top(pattern.height()) + label_gap, named.name);
}

/// Nothing for an empty panel.
std::optional<Pattern> read_panel(const Picture& sheet, const Panel& panel, Cell cell) {
  const auto colour = [&](int x, int y) {
    return sheet.at(panel.dot_left(x) + dot_side / 2, panel.dot_top(y) + dot_side / 2);
  };
  const Dots drawn =
      dots_where(row_count(cell), [&](int x, int y) { return colour(x, y) != paper; });
  if (row_of(drawn, 0) == 0) return std::nullopt;
  const auto is_lit = [&](int x, int y) {
    constexpr int half = 128;
    return colour(x, y).a >= half && luma(colour(x, y)) < half;
  };
  const Cell own = row_of(drawn, row_count(cell) - 1) != 0 ? cell : Cell::dots_5x8;
  return to_pattern(dots_where(row_count(own), is_lit), own);
}

/// The tallest cell of a sheet, if the picture has the size and the paper of one. Some heights
/// would suit either cell; then the bare paper above each row of panels tells.
std::optional<Cell> sheet_cell(const Picture& picture) {
  if (picture.width() <= sheet_margin || (picture.width() - sheet_margin) % panel_width != 0 ||
      picture.height() <= sheet_margin || picture.at(0, 0) != paper) {
    return std::nullopt;
  }
  const auto suits = [&](Cell cell) {
    if ((picture.height() - sheet_margin) % panel_height(cell) != 0) return false;
    for (int top = sheet_margin; top < picture.height(); top += panel_height(cell)) {
      if (picture.at(sheet_margin, top - 2) != paper) return false;
    }
    return true;
  };
  if (suits(Cell::dots_5x8)) return Cell::dots_5x8;
  return suits(Cell::dots_5x10) ? std::optional(Cell::dots_5x10) : std::nullopt;
}

}  // namespace

std::string to_contact_sheet(const Patterns& patterns, int columns) {
  if (patterns.size() > limits::sheet_patterns) {
    throw Error(fmt::format("{} patterns are more than the limit of {} on one PNG sheet",
                            patterns.size(), limits::sheet_patterns));
  }
  const int count = std::max<int>(patterns.size(), 1);
  columns = std::clamp(columns, 1, count);
  const Cell cell = largest_cell(patterns);
  Picture sheet(sheet_margin + columns * panel_width,
                sheet_margin + (count + columns - 1) / columns * panel_height(cell), paper);
  std::string names;
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    draw_panel(sheet, {i, columns, cell}, patterns[i]);
    names += pattern_name(patterns[i].name) + '\n';
  }
  return with_png_text(to_png(sheet), names_keyword, names);
}

std::optional<Patterns> from_contact_sheet(const Picture& picture, std::string_view file_bytes) {
  const auto cell = sheet_cell(picture);
  if (!cell) return std::nullopt;
  const int columns = (picture.width() - sheet_margin) / panel_width;
  const std::size_t panels = columns * ((picture.height() - sheet_margin) / panel_height(*cell));
  std::string_view names = png_text(file_bytes, names_keyword);
  Patterns patterns;
  for (std::size_t i = 0; i < panels; ++i) {
    const std::string name = shortened(take_line(names));
    if (const auto pattern = read_panel(picture, {i, columns, *cell}, *cell)) {
      patterns.push_back({name.empty() ? numbered_name(i) : name, *pattern});
    }
  }
  return patterns;
}

}  // namespace lcdglyph::detail
