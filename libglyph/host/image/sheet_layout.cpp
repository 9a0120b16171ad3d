// A size alone does not fix a layout: 35x8 is seven cells, or six with gaps. So every scale, gap
// and margin that fits the size is tried. A scale is possible if no edge cuts through a dot. A gap
// or margin is possible if its lines have one colour, and is believed only so far as that would be
// a surprise: six blank columns mean much in a busy sheet, and little in a sparse one.
#include "host/image/sheet_layout.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace lcdglyph::detail {
namespace {

/// Surprise is minus the logarithm of a chance. A guess must reach the first to be taken at all,
/// and the second to be taken over a layout that needs no guess.
constexpr double least_surprise = 1.5;
constexpr double surprise_without_guess = 4.5;

/// One axis of a layout, in pixels.
struct Spacing {
  int cell;
  int gap;
  int margin;

  /// The margin may be at both ends or the first alone, and a gap may follow the last cell. Or
  /// each cell lies in a larger tile, whose padding is the margin before it and the rest after.
  int count_in(int size) const {
    for (const int after : {margin, margin + gap, 0, std::max(0, gap - margin)}) {
      const int room = size - margin - after + gap;
      if (room >= cell + gap && room % (cell + gap) == 0) return room / (cell + gap);
    }
    return 0;
  }

  /// How far into its cell a line is; negative if it is in none.
  int offset_of(int line, int count) const {
    const int offset = (line - margin) % (cell + gap);
    return line >= margin && (line - margin) / (cell + gap) < count && offset < cell ? offset : -1;
  }
};

bool keeps_dots_whole(const AxisEdges& axis, const Spacing& spacing, int count, int scale) {
  return std::none_of(axis.edges.begin(), axis.edges.end(),
                      [&](int edge) { return spacing.offset_of(edge, count) % scale > 0; });
}

/// The surprise that every line outside the cells is flat; nothing if one is not.
std::optional<double> surprise_of(const AxisEdges& axis, const Spacing& spacing, int count,
                                  int scale) {
  int stretches = 0;
  int lines = 0;
  for (int line = 0; line < axis.size(); ++line) {
    if (spacing.offset_of(line, count) >= 0) continue;
    if (!axis.flat[line]) return std::nullopt;
    if (line == 0 || spacing.offset_of(line - 1, count) >= 0) ++stretches;
    ++lines;
  }
  if (lines == 0) return 0;
  const double flat = std::count(axis.flat.begin(), axis.flat.end(), true);
  // Flat lines come in runs, so a wide gap is less of a surprise than its lines would be apart.
  constexpr double line_weight = 0.3;
  return -std::log(flat / axis.size()) * (stretches + line_weight * lines / scale);
}

/// What was given, as pixels or else as dots; or every likely width, narrowest first.
std::vector<Extent> widths_to_try(std::optional<Extent> given, int scale) {
  constexpr int most_pixels = 16;
  constexpr int most_dots = 8;
  constexpr int most_padding = 3;
  if (given) return {*given, {given->width * scale, given->height * scale}};
  std::set<int> widths;
  for (int pixels = 0; pixels <= most_pixels; ++pixels) {
    if (pixels <= most_dots * scale) widths.insert(pixels);
    if (pixels <= most_dots) widths.insert(pixels * scale);
  }
  std::vector<Extent> tried;
  for (const int width : widths) tried.push_back({width, width});
  // Fonts for other displays come in tiles of 6x8 or 8x8, which are padded sideways alone.
  for (int dots = 1; dots <= most_padding; ++dots) tried.push_back({dots * scale, 0});
  return tried;
}

/// Counts the layout's cells, and says how far to believe it; nothing if it does not fit.
std::optional<double> weigh(SheetLayout& layout, const Edges& edges, const TileOptions& options) {
  const Spacing x{cell_width * layout.scale, layout.gap.width, layout.margin.width};
  const Spacing y{layout.rows * layout.scale, layout.gap.height, layout.margin.height};
  layout.cells = {x.count_in(edges.x.size()), y.count_in(edges.y.size())};
  const auto [columns, rows] = layout.cells;
  if (columns == 0 || rows == 0 || options.cells.value_or(layout.cells) != layout.cells) return {};
  if (!options.scale && !(keeps_dots_whole(edges.x, x, columns, layout.scale) &&
                          keeps_dots_whole(edges.y, y, rows, layout.scale))) {
    return {};
  }
  layout.guessed = (!options.gap && x.gap > 0) || (!options.margin && x.margin > 0);
  if (!layout.guessed) return surprise_without_guess;
  const auto across = surprise_of(edges.x, x, columns, layout.scale);
  const auto down = surprise_of(edges.y, y, rows, layout.scale);
  if (!across || !down || (*across + *down < least_surprise && !options.cells)) return {};
  // Gaps as wide as a cell may as well be blank frames.
  return x.gap > 0 && x.gap % x.cell == 0 ? least_surprise : *across + *down;
}

std::optional<SheetLayout> layout_at_scale(const Edges& edges, const TileOptions& options,
                                           int scale) {
  const int full = row_count(options.cell_or_usual());
  const std::vector<Extent> gaps = widths_to_try(options.gap, scale);
  const std::vector<Extent> margins = widths_to_try(options.margin, scale);
  std::optional<SheetLayout> best;
  double best_weight = -1;
  for (const int rows : {full, full - 1}) {
    for (const Extent gap : gaps) {
      for (const Extent margin : margins) {
        SheetLayout layout{.rows = rows, .scale = scale, .gap = gap, .margin = margin};
        const auto weight = weigh(layout, edges, options);
        if (!weight || *weight <= best_weight) continue;
        best = layout;
        best_weight = *weight;
      }
    }
  }
  return best;
}

DotStarts starts_in_cells(int cells, int dots, int scale, int gap, int margin) {
  DotStarts starts;
  for (int i = 0; i < cells * dots; ++i) starts.push_back(margin + i * scale + i / dots * gap);
  return starts;
}

}  // namespace

Lattice SheetLayout::lattice() const {
  return {starts_in_cells(cells.width, cell_width, scale, gap.width, margin.width),
          starts_in_cells(cells.height, rows, scale, gap.height, margin.height), scale};
}

std::optional<SheetLayout> find_sheet_layout(const std::vector<Edges>& edges,
                                             const TileOptions& options) {
  const Edges& exact = edges.front();
  if (options.scale) return layout_at_scale(exact, options, *options.scale);
  // A picture of one colour gives no reason to think that it was enlarged.
  const bool plain = exact.x.edges.empty() && exact.y.edges.empty() && !options.cells;
  const int largest =
      plain ? 1 : std::min(exact.x.size() / fewest_dots.width, exact.y.size() / fewest_dots.height);
  for (int scale = largest; scale >= 1; --scale) {
    std::optional<SheetLayout> found;
    for (const Edges& each : edges) {
      // Where there is noise, only the second set of edges can show a gap.
      const auto layout = layout_at_scale(each, options, scale);
      if (layout && (!found || !found->guessed)) found = layout;
    }
    if (found) return found;
  }
  return std::nullopt;
}

}  // namespace lcdglyph::detail
