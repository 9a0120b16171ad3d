// The translators' page, opened from a file in a real browser.
#include <unistd.h>

#include "host/image/picture.hpp"
#include "host/preview/palette.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int dot_pixels = 3;
constexpr int cell_pixels = 18;

struct Browser : Sandbox {
  Browser() {
    write("menu.toml", R"([display]
size = "8x2"
[glyphs]
"ł" = ["#...#", ".#.#.", "..#..", "##.##"]
[strings]
fits = { en = "Ok", pl = "Tł" }
"<i>" = { en = "Go", pl = "</p><script>document.title='x'</script><img src=a>\"'" }
)");
    REQUIRE(run("lcdglyph check menu.toml -o page.html").status == 1);
  }

  std::string open(const std::string& action) const {
    const Outcome outcome = run(
        shell_word(LCDGLYPH_CHROMIUM) + (geteuid() == 0 ? " --no-sandbox" : "") +
        " --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
        " --disable-component-update --disable-sync --user-data-dir=\"$PWD/profile\""
        " --force-device-scale-factor=1 --force-color-profile=srgb --window-size=1300,900 " +
        action + " \"file://$PWD/page.html\"");
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome.out;
  }

  Picture screenshot() const {
    open("--screenshot=page.png");
    return decode_picture(read("page.png"), "page.png");
  }
};

/// Whether these cells stand side by side anywhere, in the colours of the glass.
bool shows(const Picture& picture, const std::vector<Pattern>& cells) {
  const GlassColours& palette = palette_named("green");
  const auto is_at = [&](int left, int top) {
    for (int x = 0; x < cell_width * std::ssize(cells); ++x) {
      for (int y = 0; y < cells.front().height(); ++y) {
        const int across = x / cell_width * cell_pixels + x % cell_width * dot_pixels;
        const bool lit = cells[x / cell_width].dot(x % cell_width, y);
        if (picture.at(left + across, top + y * dot_pixels) != (lit ? palette.lit : palette.dark))
          return false;
      }
    }
    return true;
  };
  for (int top = 0; top + tallest_cell * dot_pixels < picture.height(); ++top) {
    for (int left = 0; left + cell_pixels * std::ssize(cells) < picture.width(); ++left) {
      if (is_at(left, top)) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE_METHOD(Browser,
                 "the page shows the dots of the ROM and of the slots, and can hide them") {
  const std::vector<Pattern> polish = {dots("##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.."),
                                       dots("#...# .#.#. ..#.. ##.##"), Pattern()};
  CHECK(shows(screenshot(), polish));

  run("sed -i 's/<input type=checkbox/& checked/' page.html");
  const Picture problems_only = screenshot();
  CHECK_FALSE(shows(problems_only, polish));
  CHECK(shows(problems_only, {Pattern(), Pattern()}));
}

TEST_CASE_METHOD(Browser, "a translator's text stays text, and the page needs no other file") {
  const std::string dom = open("--dump-dom");
  CHECK_THAT(dom, has("<title>menu.toml</title>") && has("<h3>&lt;i&gt; ") &&
                      has("dir=\"auto\">&lt;/p&gt;&lt;script&gt;") &&
                      has("cells wide; the display has 8"));
  CHECK_THAT(read("page.html"),
             !has("<script") && !has("<img") && !has("<link") && !has("@import"));
}

}  // namespace lcdglyph::detail
