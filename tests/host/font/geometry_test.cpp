// The fitter's stages, each against a slower or more obvious way to the same answer.
#include <random>

#include "host/fit/character.hpp"
#include "host/fit/frame.hpp"
#include "host/fit/mismatch.hpp"
#include "host/fit/skeleton.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

void paint(Ink& ink, Lines columns, Lines rows) {
  for (int y = rows.first; y <= rows.last; ++y) {
    for (int x = columns.first; x <= columns.last; ++x) ink.pixels[ink.index(x, y)] = 1;
  }
}

Style plain_style(float stem) {
  return {.em = 80, .cap_height = 56, .x_height = 40, .stem = stem, .bar = stem, .breadth = 28};
}

TEST_CASE("pieces and holes by Euler's formula are those that filling finds") {
  std::mt19937_64 random(1);
  for (int round = 0; round < 300; ++round) {
    const Dots dots = (random() | (round % 2 == 0 ? 0 : random())) & rectangle({0, 4}, {0, 10});
    Ink ink = Ink::around(0, 0, cell_width, tallest_cell);
    for (int y = 0; y < tallest_cell; ++y) {
      for (int x = 0; x < cell_width; ++x) ink.pixels[ink.index(x, y)] = (dots & dot_at(x, y)) != 0;
    }
    CHECK(topology(dots) == topology(ink, 1));
    CHECK(std::ssize(pieces(ink)) == topology(dots).pieces);
  }
}

TEST_CASE("no pattern has less mismatch than the one that is found") {
  const Skeleton skeleton = {{{{0, 0}, {1.4F, 0.6F}, {2, 3}}}, {{{0, 2.4F}, {2, 1.7F}}}};
  const Mismatch mismatch(sample(skeleton, {1, 1}), {0, 2}, {0, 3});
  float least = 1e9;
  for (unsigned bits = 0; bits < 1 << 12; ++bits) {
    Dots dots = 0;
    for (int y = 0; y < 4; ++y) dots |= in_row(bits >> 3 * y & 7, y);
    least = std::min(least, mismatch.of(dots));
  }
  const Drawing found = mismatch.least(false);
  CHECK(std::abs(found.cost - least) < 1e-4);
  CHECK(std::abs(mismatch.of(found.dots) - least) < 1e-4);
}

TEST_CASE("a bold L is two straight strokes that meet in its corner") {
  Ink ink = Ink::around(0, -56, 44, 56);
  paint(ink, {0, 13}, {-56, -1});
  paint(ink, {0, 43}, {-14, -1});
  const Skeleton skeleton = pen_strokes(ink, plain_style(14));
  REQUIRE(skeleton.size() == 2);
  const Point corner =
      skeleton[0].from != loose ? skeleton[0].points.front() : skeleton[0].points.back();
  CHECK((corner - Point{7, -7}).length() < 1.5);
}

TEST_CASE("serifs come off a stem, but the bar of a cross does not") {
  Ink ink = Ink::around(-8, -56, 56, 56);
  for (const int left : {0, 30}) {
    paint(ink, {left, left + 7}, {-56, -1});
    paint(ink, {left - 6, left + 13}, {-3, -1});
  }
  paint(ink, {24, 43}, {-40, -38});
  Style style = plain_style(8);
  style.bar = 3;
  style.serif = 6;
  // One bare stem, and one in two parts with two arms.
  CHECK(pen_strokes(ink, style).size() == 5);
}

TEST_CASE("no character is its own rival, however indirectly") {
  std::map<char32_t, bool> finished;
  const std::function<bool(char32_t)> settles = [&](char32_t character) {
    const auto [entry, is_new] = finished.try_emplace(character, false);
    if (is_new) entry->second = std::ranges::all_of(rivals_of(character), settles);
    return entry->second;
  };
  int unsettled = 0;
  for (char32_t character = 0; character < 0x3200; ++character) unsettled += !settles(character);
  CHECK(unsettled == 0);
}

TEST_CASE("a sign has rows to take, wherever it lies and however nearly level it is") {
  Style style = plain_style(6);
  style.x_height = GENERATE(28.0F, 40.0F, 49.25F);  // The last is that of a font of capitals.
  int without_rows = 0;
  for (int top = -70; top < 30; ++top) {
    for (int tenths = 0; tenths < 100; ++tenths) {
      const Box strokes{{0, 30}, {1.0F * top, top + tenths / 10.0F}};
      without_rows += sign_frame(strokes, Role::punctuation, style, 7).rows.empty() ? 1 : 0;
    }
  }
  CHECK(without_rows == 0);
}

}  // namespace
}  // namespace lcdglyph::detail
