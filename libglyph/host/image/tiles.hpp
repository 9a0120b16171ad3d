// From a picture to the patterns of its cells.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <vector>

#include "host/base/files.hpp"
#include "host/image/picture.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

namespace limits {
constexpr int gap_dots = 8;  ///< Between the cells of a display.
constexpr int sheet_scale = 1000;
}  // namespace limits

struct TileOptions {
  std::optional<Cell> cell;  ///< 5x8, unless the picture is a contact sheet that says otherwise.
  /// Cuts the picture into sprites. Otherwise it is one picture, in one cell or in `cells`.
  bool sheet = false;
  /// How many cells the picture is scaled to; or, for a sheet, how many it must have.
  std::optional<Extent> cells;
  /// Between a sheet's cells, in pixels; found if not given. For `cells`, on the display, in dots.
  std::optional<Extent> gap;
  std::optional<Extent> margin;  ///< Around a sheet, in pixels; found if not given.
  std::optional<int> scale;      ///< A sheet's pixels to a dot; found if not given.
  bool invert = false;           ///< Lights what would otherwise be taken for the ground.
  bool dither = false;
  OptionSpeller spell = spell_setting;

  Cell cell_or_usual() const { return cell.value_or(Cell::dots_5x8); }
};

struct Tiles {
  int columns = 1;
  std::vector<Pattern> patterns;        ///< Row by row.
  std::vector<std::string> names = {};  ///< Only a contact sheet has them.
};

/// Pixel art and screenshots give their exact dots. Any other picture is redrawn as an icon for one
/// cell, or scaled for several. Throws if it does not suit the options, and warns of each guess.
Tiles cut_tiles(const Picture& picture, const TileOptions& options, const Place& file,
                Diagnostics& warnings);

}  // namespace lcdglyph::detail
