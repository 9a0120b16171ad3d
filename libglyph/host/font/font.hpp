// A font file as a source of patterns.
#pragma once

#include <functional>
#include <lcdglyph/error.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/files.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct FontOptions {
  Cell cell = Cell::dots_5x8;
  int face = 0;                  ///< Which font of a collection, counting from 0.
  bool plain = false;            ///< FreeType's own rendering of outlines, in place of the fitter.
  bool keep_cursor_row = false;  ///< Leaves the last row blank.
  unsigned threads = 0;          ///< For the fitter; 0 for one on each core.
};

/// Hears how many characters are drawn so far, on the thread that asked for them.
using DrawProgress = std::function<void(std::size_t done)>;

/// Any font that FreeType reads. Use it from one thread at a time.
class Font {
 public:
  /// Throws if the file is damaged or not a font.
  Font(const File& file, const FontOptions& options);
  Font(Font&&) noexcept;
  Font& operator=(Font&&) noexcept;
  ~Font();

  bool has(char32_t character) const;

  /// The characters to draw for one, a cell each. A voiced kana that would have to be fitted is its
  /// plain kana and then ゛ or ゜, as on the ROM, since one cell has no room for both.
  std::u32string cells_of(char32_t character) const;

  /// One pattern for each character, in order; capitals stand on `usual_baseline`. A pattern does
  /// not depend on the other characters. Throws, naming those that the font lacks.
  std::vector<Pattern> draw(std::u32string_view characters, Diagnostics& warnings,
                            const DrawProgress& progress = {}) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lcdglyph::detail
