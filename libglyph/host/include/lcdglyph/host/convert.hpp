// Patterns from files of patterns, from fonts and from pictures; and patterns as files.
#pragma once

#include <lcdglyph/host/rom.hpp>

namespace lcdglyph::host {

struct PatternOptions {
  std::string format = {};        ///< Needed only if the content misleads.
  std::optional<Cell> cell = {};  ///< Puts every pattern in this cell; to lose a dot is an error.
};

/// Reads any of the formats below, or the arrays in a program.
Result<Patterns> read_patterns(const File& file, const PatternOptions& options = {},
                               const Context& context = {});

/// The format is "art", "hex", "cpp", "c", "arduino", "python", "json", "bdf", "bin" or "png".
std::string write_patterns(const Patterns& patterns, std::string_view format,
                           const CellCodes& codes = {});

struct FontOptions {
  std::string characters = {};              ///< UTF-8. The font must have them all.
  std::vector<std::string> ranges = {};     ///< Such as "U+0410-044F". Gaps in them only warn.
  std::vector<std::string> languages = {};  ///< Their letters, in both cases.
  Cell cell = Cell::dots_5x8;
  int face = 0;                  ///< Which font of a collection, or style of a variable font.
  bool keep_cursor_row = false;  ///< Leaves the last row blank.
  bool plain = false;            ///< FreeType's own rendering of outlines, in place of the fitter.
};

/// Each character once, in the order asked for.
Result<Patterns> read_font(const File& file, const FontOptions& options,
                           const Context& context = {});

struct PictureOptions {
  std::optional<Cell> cell =
      {};               ///< 5x8, unless the picture is a contact sheet that says otherwise.
  bool invert = false;  ///< Lights what would otherwise be taken for the ground.
  bool dither = false;

  bool sheet = false;                 ///< Cuts the picture into sprites. Found if not given:
  std::optional<Extent> gap = {};     ///< the pixels between them (with `cells`, the dots),
  std::optional<Extent> margin = {};  ///< the pixels around them,
  std::optional<int> scale = {};      ///< and the pixels to a dot.

  std::optional<Extent> cells = {};  ///< Spreads one picture over so many cells,
  std::optional<Rom> rom = {};       ///< using the glyphs of this ROM, or else of a00,
  std::optional<int> slots = {};     ///< and at most so many slots,
  bool approximate = false;          ///< even if dots must change for that.
};

struct Tiling {
  Patterns patterns;
  CellCodes codes = {};  ///< With `cells` only.
  int changed_dots = 0;  ///< With `approximate` only.
};

/// Reads PNG, BMP or JPEG.
Result<Tiling> read_picture(const File& file, const PictureOptions& options = {},
                            const Context& context = {});

/// Short for `read_font`: the CGRAM rows of each of the characters, repeats included.
Result<std::vector<Bytes>> font_patterns(const std::filesystem::path& font,
                                         std::string_view characters, Cell cell = Cell::dots_5x8);

/// Short for `read_picture`: the CGRAM rows of each cell of a picture, row by row.
Result<std::vector<Bytes>> image_patterns(const std::filesystem::path& picture, int columns = 1,
                                          int rows = 1, Cell cell = Cell::dots_5x8);

}  // namespace lcdglyph::host
