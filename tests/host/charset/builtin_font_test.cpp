#include "host/charset/builtin_font.hpp"

#include <algorithm>
#include <bit>

#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/substitutes.hpp"
#include "host/rom/rom.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/locale.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int capital_height = 7;

/// A layer of the font, with the ASCII letters and digits of a ROM that it stands beside.
struct FontLayer {
  FontLayer(const std::string& rom_name, Cell cell) {
    const Rom rom = load_rom(rom_name);
    baseline = rom.baseline();
    glyphs = builtin_font(cell, baseline);
    for (char32_t code = U'0'; code <= U'z'; ++code) {
      if (code <= U'9' || is_letter(code)) glyphs[code] = rom.glyphs[code].pattern.in_cell(cell);
    }
  }

  const Pattern& of(char32_t character) const {
    return glyphs.at(glyphs.contains(character) ? character : twins_of(character).front().front());
  }

  /// The row that a letter of this height begins on.
  unsigned top_row(char32_t character, int height) const {
    return of(character).rows()[baseline + 1 - height];
  }

  int baseline;
  Glyphs glyphs;
};

auto every_font_layer() {
  return Catch::Generators::values<FontLayer>(
      {{"a00", Cell::dots_5x8}, {"a00", Cell::dots_5x10}, {"a02", Cell::dots_5x8}});
}

/// Whether the top of the plain capital is six rows up, where a small letter's is five. The accent
/// may take the place of one dot.
bool is_six_rows_tall(const FontLayer& layer, char32_t capital) {
  const char32_t letter = to_utf32(nfd(to_utf8(capital))).front();
  const unsigned plain = layer.top_row(letter, capital_height);
  return std::popcount(plain & ~layer.top_row(capital, capital_height - 1)) <= 1;
}

bool may_share_dots(char32_t first, char32_t second) {
  // The table "Shared patterns" in docs/built-in-font.md gives the reasons.
  constexpr std::u32string_view groups[] = {
      U"ΘӨ", U"ħћ", U"ĸκк", U"▏▎",     U"▌▋",     U"▊▉", U"-−—─一",  U"¯▔",      U"_▁", U"т┬",
      U",‚", U"×✗", U"≡☰",  U"■⏹", U"●⏺", U"✘❌", U"☺🙂", U"☹🙁", U"★⭐"};
  const auto twins = twins_of(first);
  return usual_form(first) == usual_form(second) ||
         std::ranges::count(twins, std::u32string{second}) != 0 ||
         std::ranges::any_of(groups, [&](std::u32string_view group) {
           return std::ranges::count(group, first) != 0 && std::ranges::count(group, second) != 0;
         });
}

TEST_CASE("only twins share a pattern in the built-in font") {
  const FontLayer layer = GENERATE(every_font_layer());
  std::map<Pattern, char32_t> owners;
  for (const auto& [character, pattern] : layer.glyphs) {
    const char32_t owner = owners.emplace(pattern, character).first->second;
    CAPTURE(describe(owner), describe(character), pattern);
    CHECK(may_share_dots(owner, character));
  }
}

TEST_CASE("an accented capital that could pass for a small letter is a row taller") {
  const FontLayer layer = GENERATE(every_font_layer());
  for (const char32_t capital : std::u32string_view(U"ĆĈĊČĎĜĞĠǦÌÍÒÓŎŔŘŚŜŠŤÙÚẀẂỲÝŹŻŽËЁЃЌЍЙЎ")) {
    CAPTURE(describe(capital), layer.of(capital));
    CHECK(is_six_rows_tall(layer, capital));
  }
}

TEST_CASE("on a low baseline, the spare row goes to accented capitals") {
  const FontLayer layer("a02", Cell::dots_5x8);
  for (const char32_t capital : std::u32string_view(U"ĀĂĒĔĖĚẺẼĨĪĬİỈĴǨĹŃŇŌŐỎỐỒỔỖŪŬẄŸΫ")) {
    CAPTURE(describe(capital), layer.of(capital));
    CHECK(is_six_rows_tall(layer, capital));
  }
}

TEST_CASE("Cyrillic and Greek capitals are as high as the ROM's Latin ones") {
  const FontLayer layer = GENERATE(every_font_layer());
  for (const char* language : {"be", "bg", "el", "mk", "ru", "sr", "uk"}) {
    for (const char32_t letter : alphabet(language)) {
      if (!is_upper_case(letter)) continue;
      CAPTURE(describe(letter), layer.of(letter));
      const auto rows = layer.of(letter).rows();
      const int top = layer.baseline + 1 - capital_height;
      CHECK_FALSE(Pattern(Cell::dots_5x8, rows.first(top + 1)).blank());
      CHECK(rows[layer.baseline] != 0);
    }
  }
}

TEST_CASE("a small vowel has the whole of its hook") {
  const FontLayer layer = GENERATE(every_font_layer());
  const Pattern hook = dots(".##.. ...#. ..#..");
  for (const char32_t vowel : std::u32string_view(U"ảẻỉỏủỷ")) {
    CAPTURE(describe(vowel), layer.of(vowel));
    CHECK(Pattern(Cell::dots_5x8, layer.of(vowel).rows().first(3)) == hook);
  }
}

TEST_CASE("an acute or a grave stands clear of the circumflex or breve beside it") {
  const FontLayer layer = GENERATE(every_font_layer());
  const auto [vowels, gap_column] =
      GENERATE(table<std::u32string_view, int>({{U"ấếốắẤẾỐẮ", 3}, {U"ầềồằẦỀỒẰ", 1}}));
  for (const char32_t vowel : vowels) {
    CAPTURE(describe(vowel), layer.of(vowel));
    CHECK_FALSE(layer.of(vowel).dot(gap_column, 0));
    CHECK_FALSE(layer.of(vowel).dot(gap_column, 1));
  }
}

}  // namespace
}  // namespace lcdglyph::detail
