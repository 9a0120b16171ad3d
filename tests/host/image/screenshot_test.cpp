#include <cmath>

#include "host/image/cutting.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

constexpr Colour blue{33, 150, 243};
constexpr Colour pale{238, 238, 238};

/// How an editor draws its grid.
struct Editor {
  Colour panel;
  Colour lit;
  Colour unlit;
  Colour outline;  ///< Of each dot.
  double step;
  double side;
};

void paint(Picture& page, const Editor& editor, const Pattern& pattern, int left, int top) {
  const auto at = [&](int dot, double more) -> int {
    return std::lround(dot * editor.step + more);
  };
  page.fill(left - 20, top - 20, at(cell_width, 40), at(pattern.height(), 40), editor.panel);
  for (int y = 0; y < pattern.height(); ++y) {
    for (int x = 0; x < cell_width; ++x) {
      const int width = at(x, editor.side) - at(x, 0);
      const int height = at(y, editor.side) - at(y, 0);
      page.fill(left + at(x, 0), top + at(y, 0), width, height, editor.outline);
      page.fill(left + at(x, 1), top + at(y, 1), width - 2, height - 2,
                pattern.dot(x, y) ? editor.lit : editor.unlit);
    }
  }
}

/// With a title bar, buttons and a line of specks for text.
Picture web_page() {
  Picture page(400, 320, white);
  page.fill(0, 0, 400, 18, {60, 60, 60});
  for (const int left : {300, 330, 360}) page.fill(left, 280, 22, 20, blue);
  for (int left = 250; left < 390; left += 7) page.fill(left, 30, 4, 3 + left % 4, black);
  return page;
}

TEST_CASE("an editor's grid comes back exact from a whole page") {
  const Editor editor = GENERATE(Editor{blue, white, blue, white, 25, 20},  // Outlines on a panel.
                                 Editor{white, {0, 160, 0}, white, pale, 20, 20},  // A faint table.
                                 Editor{white, black, white, black, 20, 20},  // Lit dots merge.
                                 Editor{black, white, {40, 40, 40}, black, 23.4, 21.2});  // Zoomed.
  const Pattern pattern = GENERATE(bell(), dots("##### #...# .#.#. ..#.. .#.#. #...# ##### ....."));
  CAPTURE(editor.step, editor.outline.r);
  Picture page = web_page();
  paint(page, editor, pattern, 47, 53);
  CHECK(cut(page) == Cells{pattern});
  CHECK(cut(page, {.sheet = true}) == Cells{pattern});
}

TEST_CASE("the editor is read, and not the small preview beside it") {
  Picture page = web_page();
  paint(page, {pale, black, white, pale, 7, 7}, heart(), 280, 90);
  paint(page, {pale, black, white, pale, 24, 24}, bell(), 40, 50);
  CHECK(cut(page) == Cells{bell()});
}

TEST_CASE("several grids on a page are a sheet") {
  const Editor editor{pale, black, white, pale, 10, 10};
  Picture page = web_page();
  paint(page, editor, bell(), 140, 59);
  paint(page, editor, heart(), 43, 60);
  paint(page, editor, flag(), 43, 185);
  CHECK(cut(page, {.sheet = true}) == Cells{heart(), bell(), flag()});
  CHECK_THROWS_WITH(cut(page), has("holds 3 cells; give sheet = true"));
}

TEST_CASE("an editor of 5x10 patterns needs its cell") {
  const Pattern tall = lowered(flag().in_cell(Cell::dots_5x10), 3);
  Picture page = web_page();
  paint(page, {pale, black, white, pale, 16, 16}, tall, 40, 50);
  CHECK(cut(page, {.cell = Cell::dots_5x10}) == Cells{tall});
  CHECK_THROWS_WITH(cut(page), has("is a 5x10 pattern"));
}

}  // namespace
}  // namespace lcdglyph::detail
