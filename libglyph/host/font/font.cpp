#include "host/font/font.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H

#include "host/base/input.hpp"
#include "host/base/names.hpp"
#include "host/base/unicode.hpp"

namespace lcdglyph::detail {

struct Font::State {
  Place place;
  FontOptions options;
  std::string bytes;
  std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> library{nullptr, FT_Done_FreeType};
  FT_Face face = nullptr;

  Pattern render(char32_t character) const {
    if (FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) != 0) {
      throw Error(place, "the glyph of " + describe(character) + " is damaged");
    }
    const FT_Bitmap& bitmap = face->glyph->bitmap;
    const int width = static_cast<int>(bitmap.width);
    const int left = (cell_width - width) / 2;
    const int top = usual_baseline + 1 - face->glyph->bitmap_top;
    Pattern pattern(options.cell);
    for (int y = 0; y < pattern.height() - (options.keep_cursor_row ? 1 : 0); ++y) {
      for (int x = 0; x < cell_width; ++x) {
        const int row = y - top;
        const int column = x - left;
        if (row < 0 || row >= static_cast<int>(bitmap.rows) || column < 0 || column >= width)
          continue;
        pattern.set(x, y,
                    (bitmap.buffer[row * bitmap.pitch + column / 8] & (0x80 >> column % 8)) != 0);
      }
    }
    return pattern;
  }
};

Font::Font(const std::filesystem::path& path, const FontOptions& options)
    : state_(new State{{input_name(path)}, options, read_bytes(path)}) {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw std::bad_alloc();
  state_->library.reset(library);
  if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(state_->bytes.data()),
                         static_cast<FT_Long>(state_->bytes.size()), options.face,
                         &state_->face) != 0) {
    throw Error(state_->place, "this is not a font");
  }
  if (FT_Set_Pixel_Sizes(state_->face, 0, 8) != 0) FT_Select_Size(state_->face, 0);
}

Font::Font(Font&&) noexcept = default;
Font& Font::operator=(Font&&) noexcept = default;
Font::~Font() = default;

bool Font::has(char32_t character) const { return FT_Get_Char_Index(state_->face, character) != 0; }

std::vector<Pattern> Font::draw(std::u32string_view characters, Diagnostics& warnings,
                                const DrawProgress& progress) const {
  std::vector<std::string> lacking;
  for (const char32_t character : characters) {
    if (!has(character)) lacking.push_back(describe(character));
  }
  if (!lacking.empty()) throw Error(state_->place, "the font lacks " + join(lacking));
  std::vector<Pattern> patterns;
  for (const char32_t character : characters) {
    patterns.push_back(state_->render(character));
    if (patterns.back().blank() && is_visible(character)) {
      warnings.push_back({Severity::warning, state_->place, describe(character) + " is blank"});
    }
    if (progress) progress(patterns.size());
  }
  return patterns;
}

}  // namespace lcdglyph::detail
