// From a picture to the patterns of its cells.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <vector>

#include "host/base/files.hpp"
#include "host/image/picture.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct TileOptions {
  Cell cell = Cell::dots_5x8;
  /// Cuts the picture into sprites. Otherwise it is one picture, in one cell or in `cells`.
  bool sheet = false;
  /// How many cells the picture is scaled to; or, for a sheet, how many it must have.
  std::optional<Extent> cells;
  /// Between a sheet's cells, in pixels; found if not given. For `cells`, on the glass, in dots.
  std::optional<Extent> gap;
  std::optional<Extent> margin;  ///< Around a sheet, in pixels; found if not given.
  std::optional<int> scale;      ///< A sheet's pixels to a dot; found if not given.
  bool invert = false;           ///< Lights what would otherwise be taken for the ground.
  bool dither = false;
  OptionSpeller spell = spell_setting;
};

struct Tiles {
  int columns = 1;
  std::vector<Pattern> patterns;  ///< Row by row.
};

/// Pixel art gives its exact dots, and any other picture is scaled, keeping its aspect. Throws if
/// the picture does not suit the options. Warns of what it had to guess.
Tiles cut_tiles(const Picture& picture, const TileOptions& options, const Place& file,
                Diagnostics& warnings);

}  // namespace lcdglyph::detail
