// Cutting a sprite sheet, and saying what had to be guessed.
#include <fmt/core.h>

#include "host/base/extent.hpp"
#include "host/base/limits.hpp"
#include "host/image/cutter.hpp"
#include "host/image/sheet_layout.hpp"

namespace lcdglyph::detail {
namespace {

/// How lines of dots repeat at some pitch.
struct Rhythm {
  double strength;  ///< The share of the variance in their ink that their phase explains, adjusted
                    ///< for the number of phases: near 0 by chance, and 1 at most.
  bool has_gap;     ///< At some phase they are all blank.
};

Rhythm rhythm_of(const std::vector<int>& inks, int pitch) {
  const int count = static_cast<int>(inks.size());
  const auto variance_at = [&](int phases, bool& has_gap) {
    double squares = 0;
    for (int phase = 0; phase < phases; ++phase) {
      double sum = 0;
      int lines = 0;
      for (int i = phase; i < count; i += phases, ++lines) {
        sum += inks[i];
        squares += inks[i] * inks[i];
      }
      squares -= sum * sum / lines;
      has_gap |= sum == 0;
    }
    return squares / (count - phases);
  };
  bool has_gap = false;
  const double whole = variance_at(1, has_gap);
  const double strength = whole > 0 ? 1 - variance_at(pitch, has_gap) / whole : 0;
  return {strength, has_gap};
}

/// A pitch that suits the size, and at which the ink repeats better than at that of the cells.
std::optional<int> likelier_pitch(const std::vector<int>& inks, int cell) {
  constexpr int fewest_repeats = 3;
  constexpr int widest_pitch = 64;
  constexpr double plain_lead = 0.35;  // What a pitch needs if it leaves no gaps.
  const int count = static_cast<int>(inks.size());
  if (count < fewest_repeats * cell) return std::nullopt;
  const double own = std::max(0.0, rhythm_of(inks, cell).strength);
  for (int pitch = cell + 1; pitch <= std::min(widest_pitch, count / fewest_repeats); ++pitch) {
    const bool suits = count % pitch == 0 || count % pitch == cell;  // The last gap may be missing.
    if (!suits || pitch % cell == 0) continue;
    const auto [strength, has_gap] = rhythm_of(inks, pitch);
    if (strength > own + (has_gap ? 0 : plain_lead)) return pitch;
  }
  return std::nullopt;
}

void warn_of_other_pitch(const Cutter& cutter, const InkMap& dots, const SheetLayout& layout) {
  const auto [columns, rows] = InkProfile(dots);
  const Extent cell{cell_width, layout.rows};
  const Extent pitch{likelier_pitch(columns, cell.width).value_or(cell.width),
                     likelier_pitch(rows, cell.height).value_or(cell.height)};
  if (pitch == cell) return;
  const Extent gap{(pitch.width - cell.width) * layout.scale,
                   (pitch.height - cell.height) * layout.scale};
  cutter.warn(
      fmt::format("read as {} cells that touch, but the drawing seems to repeat every {} dots; "
                  "give {} if so, or {} if not",
                  extent_name(layout.cells), extent_name(pitch),
                  cutter.spelt("gap", extent_name(gap)), cutter.spelt("gap", "0")));
}

std::string spacing_name(Extent spacing) {
  return spacing.width == spacing.height ? std::to_string(spacing.width) : extent_name(spacing);
}

Tiles sprites(const Cutter& cutter, const Picture& picture, const SheetLayout& layout) {
  if (layout.cells.width * layout.cells.height > int{limits::patterns}) {
    cutter.refuse("holds " + too_many_patterns());
  }
  if (layout.guessed && !cutter.options.cells) {
    cutter.warn(fmt::format("read as {} cells, as with {} and {}", extent_name(layout.cells),
                            cutter.spelt("gap", spacing_name(layout.gap)),
                            cutter.spelt("margin", spacing_name(layout.margin))));
  }
  const InkMap ink = cutter.checked_ink(dots_of(picture, layout.lattice()), GlyphGrid{layout.rows});
  if (!layout.guessed && !cutter.options.cells && !cutter.options.gap)
    warn_of_other_pitch(cutter, thresholded(ink), layout);
  return cutter.cut(ink, {layout.cells, layout.rows});
}

/// If the picture has grid lines between all its dots.
std::optional<Tiles> lined_sprites(const Cutter& cutter, const std::vector<Edges>& edges) {
  TileOptions in_dots = cutter.options;
  in_dots.scale = 1;
  for (const Edges& each : edges) {
    for (const Lattice& lattice : find_lattices(cutter.picture, each)) {
      if (!lattice.lined || !lattice.evident) continue;
      const Picture dots = dots_of(cutter.picture, lattice);
      if (const auto layout = find_sheet_layout(find_edges(dots), in_dots))
        return sprites(cutter, dots, *layout);
    }
  }
  return std::nullopt;
}

}  // namespace

Tiles cut_sheet(const Cutter& cutter) {
  const TileOptions& options = cutter.options;
  const std::vector<Edges> edges = find_edges(cutter.picture);
  const bool is_described = options.scale || options.gap || options.margin || options.cells;
  const auto grids =
      is_described ? std::vector<DotGrid>{} : find_dot_grids(cutter.picture, cutter.rows());
  if (!grids.empty() && grids.front().complete) return cutter.cut(grids);
  if (auto tiles = options.scale ? std::nullopt : lined_sprites(cutter, edges))
    return std::move(*tiles);
  const auto layout = find_sheet_layout(edges, options);
  // The size of a screenshot may suit a sheet of single pixels by chance.
  if (!grids.empty() && (!layout || layout->scale == 1)) return cutter.cut(grids);
  if (layout) return sprites(cutter, cutter.picture, *layout);
  if (options.cells)
    cutter.refuse(fmt::format("is not a sheet of {} cells", extent_name(*options.cells)));
  cutter.refuse_size(
      options.gap
          ? fmt::format("check {} and {}", cutter.spelt("gap"), cutter.spelt("margin"))
          : fmt::format("give {}, or {} to scale it", cutter.spelt("gap"), cutter.spelt("cells")));
}

}  // namespace lcdglyph::detail
