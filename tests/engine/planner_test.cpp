#include <bit>
#include <lcdglyph/engine.hpp>

#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

using GlyphList = std::vector<const Glyph*>;

GlyphList glyphs_in(const Charset& charset, const std::string& text) {
  GlyphList glyphs;
  lay_out(
      charset, text.c_str(), text.size(), 1, Align::left, Overflow::clip,
      [&](std::size_t, std::uint8_t, Token token) { glyphs.push_back(glyph_of(charset, token)); });
  std::erase(glyphs, nullptr);
  return glyphs;
}

void plan(const GlyphList& cells, int slot_total, Slots& slots) {
  Planner planner;
  for (const Glyph* glyph : cells) planner.count(glyph);
  planner.award(slots, (1 << slot_total) - 1);
}

/// The characters that hold slots after each screen has been shown in turn.
std::string holders(int slot_total, const std::vector<std::string>& screens) {
  std::string all;
  for (const std::string& screen : screens) all += screen;
  const Compiled compiled("a00", all);
  Slots slots{};
  for (const std::string& screen : screens)
    plan(glyphs_in(compiled.charset(), screen), slot_total, slots);
  std::string names;
  for (const Glyph* glyph : slots.held) {
    if (glyph != nullptr) names += to_utf8(compiled.tables.origin(*glyph).character);
  }
  return names;
}

int harm_of(const GlyphList& cells, const Slots& slots) {
  int harm = 0;
  for (const Glyph* glyph : cells) harm += slots.show(glyph, Cell::dots_5x8).harm;
  return harm;
}

int least_harm(const GlyphList& cells, int slot_total) {
  const std::set<const Glyph*> distinct(cells.begin(), cells.end());
  int least = harm_of(cells, {});
  for (unsigned subset = 0; subset < 1U << distinct.size(); ++subset) {
    if (std::popcount(subset) > slot_total) continue;
    Slots slots{};
    const Glyph** next = slots.held;
    unsigned bit = 1;
    for (const Glyph* glyph : distinct) {
      if ((subset & std::exchange(bit, bit << 1)) != 0) *next++ = glyph;
    }
    least = std::min(least, harm_of(cells, slots));
  }
  return least;
}

TEST_CASE("a slot goes to the frequent letter, not the first") {
  CHECK(holders(1, {"łżż"}) == "ż");
}

TEST_CASE("a slot keeps a letter in its script before it restores an accent") {
  CHECK(holders(1, {"ёёёЖ"}) == "Ж");
}

TEST_CASE("one slot serves И, и and й") {
  const Compiled compiled({.rom = load_rom("a00"), .slots = 1}, "Иий");
  Codes codes(3);
  CHECK(Engine(compiled.charset()).encode("Иий", codes.data(), 3, 1).worst == How::similar);
  CHECK(codes == hex("00 00 00"));
}

TEST_CASE("on a tie the holder keeps its slot") {
  CHECK(holders(1, {"ż", "łż"}) == "ż");
  CHECK(holders(1, {"ż", "łłż"}) == "ł");
}

TEST_CASE("a glyph that left the screen stays in its slot until the room is needed") {
  CHECK(holders(2, {"ż", "ł"}) == "żł");
  CHECK(holders(2, {"ż", "ł", "łą"}) == "ął");
}

TEST_CASE("a frequent letter wins even after more rare ones than the planner tracks") {
  const std::string rare = "àáâãåçèéêëìíîïòóôõùúûýÿāăąćĉċčďēĕėęěĝğġģ";
  REQUIRE(length(rare) > Planner::most_contenders);
  CHECK(holders(1, {rare + "żż"}) == "ż");
}

TEST_CASE(
    "of the harm that brute force can remove, the planner removes 85% at worst and 98% in all") {
  const std::u32string letters = GENERATE(U"иИйЙжЖдДпвб", U"ếêệéẹưứựĐđ", U"ηήΗσςγΓωώλ");
  const Compiled compiled("a00", to_utf8(letters));
  std::mt19937 random(3);
  int removed_in_all = 0;
  int removable_in_all = 0;
  for (int round = 0; round < 100; ++round) {
    const std::string text = random_text(random, letters, 12);
    const int slot_total = 1 + round % 4;
    CAPTURE(text, slot_total);
    const GlyphList cells = glyphs_in(compiled.charset(), text);
    Slots slots{};
    plan(cells, slot_total, slots);
    const int removed = harm_of(cells, {}) - harm_of(cells, slots);
    const int removable = harm_of(cells, {}) - least_harm(cells, slot_total);
    CHECK(100 * removed >= 85 * removable);
    removed_in_all += removed;
    removable_in_all += removable;
  }
  CHECK(100 * removed_in_all >= 98 * removable_in_all);
}

}  // namespace
}  // namespace lcdglyph::detail
