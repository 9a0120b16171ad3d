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

/// In the order that Unicode lists a letter's presentation forms.
enum class Position { isolated, final, initial, medial };

struct JoiningForm {
  char32_t character;
  Position position;
};

/// The letter, or the lam and alef, that a presentation form shows.
std::string letter_of(char32_t form) { return nfkc(to_utf8(form)); }

/// Every form of the Arabic letters, and of the Persian ones.
std::vector<JoiningForm> joining_forms() {
  constexpr std::pair<char32_t, char32_t> ranges[] = {
      {0xFE80, 0xFEFC}, {0xFB56, 0xFB59}, {0xFB7A, 0xFB7D}, {0xFB8A, 0xFB8B},
      {0xFB8E, 0xFB95}, {0xFBA4, 0xFBA5}, {0xFBFC, 0xFBFF}};
  // Alef maksura has these two apart from its others.
  std::vector<JoiningForm> forms = {{0xFBE8, Position::initial}, {0xFBE9, Position::medial}};
  for (const auto& [first, last] : ranges) {
    char32_t isolated = first;
    for (char32_t form = first; form <= last; ++form) {
      if (letter_of(form) != letter_of(isolated)) isolated = form;
      forms.push_back({form, static_cast<Position>(form - isolated)});
    }
  }
  return forms;
}

constexpr int joining_row = 5;

bool may_share_dots(char32_t first, char32_t second) {
  // The table "Shared patterns" in docs/built-in-font.md gives the reasons.
  constexpr std::u32string_view groups[] = {
      U"ΘӨ", U"ħћ", U"ĸκк", U"▏▎",     U"▌▋",     U"▊▉", U"-−—─一",  U"¯▔",      U"_▁", U"т┬",
      U",‚", U"×✗", U"≡☰",  U"■⏹", U"●⏺", U"✘❌", U"☺🙂", U"☹🙁", U"★⭐"};
  constexpr std::u32string_view right_to_left_groups[] = {
      // Where Persian agrees with Arabic: kaf and yeh before a letter, and yeh with alef maksura.
      U"\uFB90\uFB91\uFEDB\uFEDC", U"\uFBFE\uFBFF\uFEF3\uFEF4", U"\uFBFC\uFBFD\uFEEF\uFEF0",
      // Digits.
      U"\u0660\u06F0", U"\u0661\u06F1", U"\u0662\u06F2", U"\u0663\u06F3", U"O\u0665",
      U"V\u0667\u06F7", U"Λ\u0668\u06F8", U"9\u0669\u06F9",
      // Alef, heh, teh marbuta and signs.
      U"|\uFE8D", U"o\uFEE9\uFEEA", U"ö\uFE93\uFE94", U"%\u066A", U"'\u05F3\u066C", U"\"\u05F4"};
  const auto has_both = [&](std::u32string_view group) {
    return std::ranges::count(group, first) != 0 && std::ranges::count(group, second) != 0;
  };
  const auto twins = twins_of(first);
  return usual_form(first) == usual_form(second) ||
         (script_name(first) == "Arabic" && letter_of(first) == letter_of(second)) ||
         std::ranges::count(twins, std::u32string{second}) != 0 ||
         std::ranges::any_of(groups, has_both) ||
         std::ranges::any_of(right_to_left_groups, has_both);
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

TEST_CASE("Hebrew letters end on one row, and qof and the long finals below it") {
  const FontLayer layer = GENERATE(every_font_layer());
  constexpr char32_t alef = 0x05D0;
  constexpr char32_t yod = 0x05D9;
  constexpr char32_t lamed = 0x05DC;
  constexpr char32_t tav = 0x05EA;
  constexpr std::u32string_view descending = U"\u05DA\u05DF\u05E3\u05E5\u05E7";
  for (char32_t letter = alef; letter <= tav; ++letter) {
    CAPTURE(describe(letter));
    const auto rows = layer.glyphs.at(letter).rows();
    CHECK((rows[0] != 0) == (letter == lamed));
    CHECK(rows[1] != 0);
    CHECK((rows[6] != 0) == (letter != yod));
    CHECK((rows[7] != 0) == (std::ranges::count(descending, letter) != 0));
  }
}

TEST_CASE("every Arabic and Persian form is drawn, and reaches the edge where it joins") {
  const FontLayer layer = GENERATE(every_font_layer());
  for (const auto& [form, position] : joining_forms()) {
    CAPTURE(describe(form));
    REQUIRE(layer.glyphs.contains(form));
    const Pattern& pattern = layer.glyphs.at(form);
    CAPTURE(pattern);
    if (position == Position::final || position == Position::medial) {
      CHECK(pattern.dot(cell_width - 1, joining_row));
    }
    if (position == Position::initial || position == Position::medial) {
      CHECK(pattern.dot(0, joining_row));
    }
  }
  constexpr char32_t tatweel = 0x0640;
  CHECK(layer.glyphs.at(tatweel).rows()[joining_row] == row_mask);
}

TEST_CASE("a letter's initial and medial forms share a slot, but for ain and ghain") {
  const FontLayer layer = GENERATE(every_font_layer());
  for (const auto& [form, position] : joining_forms()) {
    if (position != Position::medial) continue;
    CAPTURE(describe(form));
    const bool is_ain_or_ghain = form == 0xFECC || form == 0xFED0;
    CHECK((layer.glyphs.at(form) == layer.glyphs.at(form - 1)) != is_ain_or_ghain);
  }
}

TEST_CASE("the letters that are one tooth have their dots, clear of it") {
  const FontLayer layer = GENERATE(every_font_layer());
  // The medial forms of beh, teh, theh, noon, yeh, peh and alef maksura.
  const auto [form, above, below] = GENERATE(table<char32_t, int, int>({{0xFE92, 0, 1},
                                                                        {0xFE98, 2, 0},
                                                                        {0xFE9C, 3, 0},
                                                                        {0xFEE8, 1, 0},
                                                                        {0xFEF4, 0, 2},
                                                                        {0xFB59, 0, 3},
                                                                        {0xFBE9, 0, 0}}));
  CAPTURE(describe(form));
  const auto rows = layer.glyphs.at(form).rows();
  CHECK(std::popcount(rows[0]) + std::popcount(rows[1]) == above);
  CHECK(rows[2] == 0);
  CHECK(rows[6] == 0);
  CHECK(std::popcount(rows[7]) == below);
}

TEST_CASE("Arabic and Persian digits are as high as the ROM's, but for the dot that is zero") {
  const FontLayer layer = GENERATE(every_font_layer());
  const char32_t zero = GENERATE(U'\u0660', U'\u06F0');
  CHECK_FALSE(layer.glyphs.at(zero).blank());
  for (char32_t digit = zero + 1; digit <= zero + 9; ++digit) {
    CAPTURE(describe(digit));
    CHECK(layer.top_row(digit, capital_height) != 0);
    CHECK(layer.top_row(digit, 1) != 0);
  }
}

TEST_CASE("Hebrew and Arabic punctuation is drawn") {
  const FontLayer layer = GENERATE(every_font_layer());
  for (const char32_t sign :
       std::u32string_view(U"₪\u05BE\u05F3\u05F4\u060C\u061B\u061F\u066A\u066B\u066C")) {
    CAPTURE(describe(sign));
    CHECK(layer.glyphs.contains(sign));
  }
}

TEST_CASE("Hebrew and Arabic characters with the shape of a ROM's glyph have its very dots") {
  const std::string name = GENERATE("a00", "a02");
  std::u32string characters = U"\uFE8D\uFE93\uFE94\uFEE9\uFEEA";      // Alef, teh marbuta and heh.
  characters += U"\u0660\u0665\u0667\u0669\u066A\u066C\u05F3\u05F4";  // Digits and signs.
  if (name == "a00") characters += U"\u05D1\u05DD";                   // Bet and final mem.
  const Rom rom = load_rom(name);
  const Glyphs font = builtin_font(Cell::dots_5x8, rom.baseline());
  for (const char32_t character : characters) {
    CAPTURE(name, describe(character));
    CHECK(rom.code_of(font.at(character)).has_value());
  }
}

}  // namespace
}  // namespace lcdglyph::detail
