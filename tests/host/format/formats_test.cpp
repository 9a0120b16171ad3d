#include "host/format/formats.hpp"

#include <random>

#include "host/format/bdf.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/image/drawing.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

Patterns random_patterns(const std::vector<std::string>& names, std::optional<Cell> cell) {
  std::mt19937 random(3);
  Patterns patterns;
  for (const std::string& name : names) {
    std::array<std::uint8_t, tallest_cell> rows{};
    for (std::uint8_t& row : rows) row = random();
    patterns.push_back({name, {cell.value_or(static_cast<Cell>(random() % 2)), rows}});
  }
  return patterns;
}

const std::vector<std::string> awkward_names = {"U+0416", "U+0020",  "U+005C", "U+002F", "U+0022",
                                                "U+202E", "U+1F514", "U+E000", "heart",  "heart",
                                                "U+0416", "class",   "10",     "B01",    "wi-fi",
                                                "żółw",   "a\"b\\",  "pins",   "int",    "x[3]={"};

std::string utf16(std::string_view text) {
  std::string bytes = "\xFF\xFE";
  for (const char32_t unit : to_utf32(text)) {
    if (unit == '\n') bytes.append({'\r', '\0'});
    bytes.append({static_cast<char>(unit), static_cast<char>(unit >> 8)});
  }
  return bytes;
}

Patterns decoded(std::string_view bytes, const ReadOptions& options = {}) {
  return decode_patterns(bytes, "f", options);
}

TEST_CASE("every format reads back, with its names and cells") {
  const std::string format = GENERATE(from_range(format_names(pattern_formats())));
  const auto cell =
      GENERATE(as<std::optional<Cell>>{}, Cell::dots_5x8, Cell::dots_5x10, std::nullopt);
  Patterns patterns = random_patterns(awkward_names, cell);
  if ((format == "klipper" || format == "esphome") && cell != Cell::dots_5x8) {
    CHECK_THROWS_WITH(format_patterns(patterns, format), has("takes only 5x8 patterns"));
    return;
  }
  if (format == "esphome") {
    CHECK_THROWS_WITH(format_patterns(patterns, format), has("takes 8 patterns"));
    patterns.erase(patterns.begin() + 1, patterns.end() - 7);
  }
  const std::string file =
      format_patterns(patterns, format, {{0, 1, 2, 3, 4, 5, 6, 7}, hex("20 FF 00 00 00 00 00 00")});
  for (std::size_t i = 0; i < patterns.size() && format == "bin"; ++i) {
    patterns[i] = {"glyph" + std::to_string(i),
                   patterns[i].pattern.in_cell(cell.value_or(Cell::dots_5x10))};
  }
  CAPTURE(format);
  CHECK(decoded(file) == patterns);
}

TEST_CASE("every text format reads the same as Windows saves it, or as a forum shows it") {
  const Patterns patterns = random_patterns({"U+0416", "bell"}, Cell::dots_5x8);
  for (const std::string& format : format_names(pattern_formats())) {
    if (find_format(pattern_formats(), format).binary) continue;
    const std::string text = format_patterns(patterns, format);
    CAPTURE(format);
    CHECK(decoded(utf16(text)) == patterns);
    CHECK(decoded("```text\n" + text + "```") == patterns);
    CHECK(decoded("\xEF\xBB\xBF" + text.substr(0, text.size() - 1)) == patterns);
  }
}

TEST_CASE("a name is made one word that no format takes for syntax") {
  CHECK(format_patterns({{"my icon.v2:", speck()}, {"Ж", speck()}}, "hex") ==
        "my_icon_v2_\t10 00 00 00 00 00 00 00\nU+0416\t10 00 00 00 00 00 00 00\n");
  CHECK(format_patterns({{"a\uFEFFb\u00A0c", speck()}}, "hex") ==
        "a_b_c\t10 00 00 00 00 00 00 00\n");
}

TEST_CASE("a change of cell adds blank rows, and never drops a dot") {
  const Pattern tall = flag().in_cell(Cell::dots_5x10);
  CHECK(decoded("f1\t1E 13 11 1E 10 10 10 00", {Cell::dots_5x10}) == Patterns{{"f1", tall}});
  CHECK_THROWS_WITH(decoded(format_patterns({{"low", lowered(tall, 2)}}, "hex"), {Cell::dots_5x8}),
                    has("low has dots below the eighth row"));
}

TEST_CASE("art may be drawn with other symbols") {
  const auto [lit, dark] =
      GENERATE(table<char, char>({{'*', '.'}, {'X', '.'}, {'x', '_'}, {'1', '0'}, {'#', '-'}}));
  std::string art = format_patterns({{"heart", heart()}, {"bell", bell()}}, "art");
  std::ranges::replace(art, '#', lit);
  std::ranges::replace(art, '.', dark);
  CHECK(decoded(art) == Patterns{{"heart", heart()}, {"bell", bell()}});
}

TEST_CASE("in art, each character stands over its number, however wide it is") {
  CHECK_THAT(format_patterns({{"ア", bell()}, {"イ", bell()}, {"Ж", bell()}}, "art"),
             has("// ア      イ      Ж\nU+30A2  U+30A4  U+0416\n"));
}

TEST_CASE("a name in our own art is never taken for someone else's row") {
  const Patterns patterns = {{"10000", bell()}, {"XXXXX", Pattern()}};
  CHECK(decoded(format_patterns(patterns, "art")) == patterns);
}

TEST_CASE("Klipper's glyphs are read out of a printer's configuration") {
  Diagnostics warnings;
  CHECK(
      decoded("[display]\nlcd_type: hd44780\n\n"
              "[display_glyph logo]\ndata:\n  ................\n"
              "[display_glyph bell] # Rings.\nhd44780_data =\n  ..*.. ; Top.\n  .***.\n\n  01110\n"
              "#  *****\n  .***.\n  *****\n  .....\n  ..*..\n  .....\nhd44780_slot: 3\n"
              "[display_glyph bad]\nhd44780_data:\n  ..*.\n[gcode_macro X]\n",
              {.warnings = &warnings}) == Patterns{{"bell", bell()}});
  REQUIRE(warnings.size() == 2);
  CHECK_THAT(warnings[0].message, has("\"logo\": it has no hd44780_data"));
  CHECK_THAT(to_string(warnings[1]), has("f:22:3: warning: skipped \"bad\""));
}

TEST_CASE("a Klipper glyph that gets its rows in a later section is not said to be skipped") {
  const Patterns patterns = {{"U+0416", bell()}};
  Diagnostics warnings;
  CHECK(decoded("[display_glyph u0416]\ndata:\n  ....\n" + format_patterns(patterns, "klipper"),
                {.warnings = &warnings}) == patterns);
  CHECK(warnings.empty());
}

TEST_CASE("Klipper's glyphs are written with a slot each, and the ninth shares the first's") {
  Patterns patterns(8, {"heart", heart()});
  patterns.push_back({"bell", bell()});
  CHECK_THAT(format_patterns(patterns, "klipper"),
             has("[display_glyph heart_8]\nhd44780_slot: 7\n") &&
                 has("[display_glyph bell]\nhd44780_slot: 0\nhd44780_data:\n  ..*..\n  .***.\n"));
}

TEST_CASE("ESPHome's characters are read out of a device's configuration") {
  Diagnostics warnings;
  CHECK(
      decoded("display:\n- platform: lcd_pcf8574\n  user_characters:\n"
              "  - position: 5  # heart\n    data:\n    - 0b00000\n    - 0x0A\n    - 31\n    - 31\n"
              "    - 14\n    - 4\n    - 0\n    - 0\n"
              "  - data: [4, 14, 14, 14,\n      31, 0, 4, 0]\n    position: 7\n"
              "  - {position: 1, data: [1, 2]}\n"
              "  lambda: it.print(0);\nuart:\n  data: [1, 1, 1, 1, 1, 1, 1, 1]\n",
              {.warnings = &warnings}) == Patterns{{"heart", heart()}, {"glyph7", bell()}});
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(to_string(warnings[0]), has("f:17:6: warning: skipped \"glyph1\": 2 rows"));
}

TEST_CASE("hex may lack its names, or have spaces for its tab") {
  CHECK(decoded("00 0a 1f 1f 0e 04 00 00\n\nbell  04 0E 0E 0E 1F 00 04 00 // ding\n") ==
        Patterns{{"glyph0", heart()}, {"bell", bell()}});
}

TEST_CASE("a slip in hex is reported at its place") {
  CHECK_THROWS_WITH(decoded("ab\t00 0A 1F 3F 0E 04 00 00"), has("f:1:13: error: \"3F\" is wider"));
  CHECK_THROWS_WITH(decoded("ab\t00 0A 1F 1G 0E 04 00 00"), has("f:1:13: error: \"1G\" is not"));
  CHECK_THROWS_WITH(decoded("10\t00 0A 1F 1F 0E 04 00"), has("f:1:1: error: 7 rows"));
}

TEST_CASE("bin is spaced as CGRAM is") {
  CHECK(format_patterns({{"a1", speck()}}, "bin") == "\x10" + std::string(7, '\0'));
  CHECK(format_patterns({{"a1", speck().in_cell(Cell::dots_5x10)}}, "bin") ==
        "\x10" + std::string(15, '\0'));
  CHECK_THROWS_WITH(decoded(std::string(9, '\1')), has("9 bytes are not a whole number"));
}

TEST_CASE("bin that could be either cell says which it was taken for") {
  const std::string file = format_patterns({{"a1", heart()}, {"a2", speck()}}, "bin");
  Diagnostics warnings;
  CHECK(decoded(file, {.warnings = &warnings}).size() == 1);
  CHECK_THAT(warnings.at(0).message, has(R"(give cell = "5x8")"));
  CHECK(decoded(file, {Cell::dots_5x8}) == Patterns{{"glyph0", heart()}, {"glyph1", speck()}});
}

TEST_CASE("a slip in JSON is reported") {
  const auto with_rows = [](const std::string& rows) {
    return decoded(R"({"patterns": [{"rows": [)" + rows + "]}]}");
  };
  CHECK(with_rows("16,0,0,0,0,0,0") == Patterns{{"glyph0", speck()}});
  CHECK_THROWS_WITH(with_rows("0,0,0,0,0,0,0,256"), has("patterns[0]: \"256\" is wider"));
  CHECK_THROWS_WITH(with_rows("0,0,0,0,0,0,0,1.5"), has("\"1.5\" is not a number"));
  CHECK_THROWS_WITH(with_rows("0,0"), has("patterns[0]: 2 rows"));
  CHECK_THROWS_WITH(with_rows("0,\n,"), has("f:2:1: error: invalid JSON"));
  CHECK_THROWS_WITH(with_rows(std::string(1000, '[')), has("limit of 16 levels"));
}

const std::string tight_bdf =
    "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS 2\n"
    "STARTCHAR hyphen\nENCODING 45\nBBX 3 1 1 3\nBITMAP\nE0\nENDCHAR\n"
    "STARTCHAR comma\nENCODING 44\nBBX 2 2 1 -1\nBITMAP\n40\n80\nENDCHAR\nENDFONT\n";

TEST_CASE("tight BDF boxes keep one baseline") {
  CHECK(decoded(tight_bdf) == Patterns{{"U+002D", lowered(dots(".###."), 3)},
                                       {"U+002C", lowered(dots("..#.. .#..."), 6)}});
}

TEST_CASE("a BDF font that is damaged or too large is refused") {
  const auto with = [](const std::string& from, const std::string& to) {
    return decoded(std::string(tight_bdf).replace(tight_bdf.find(from), from.size(), to));
  };
  CHECK_THROWS_WITH(with("3 1 1 3", "3 1 3 3"),
                    has("f:4:1: error: \"hyphen\" has a dot outside") && !has("lcdglyph"));
  CHECK_THROWS_WITH(with("40\n", ""), has("f:15:1: error: BBX gives this glyph 2 rows"));
  CHECK_THROWS_WITH(with("40", "4G"), has("f:14:1: error: expected a row of 2 hex digits"));
  for (const char* end : {"CHARS", "STARTCHAR comma", "BBX 2", "80"}) {
    CHECK_THROWS_WITH(decoded(tight_bdf.substr(0, tight_bdf.find(end))), has("cut short"));
  }
}

TEST_CASE("a BDF font that miscounts its glyphs, or does not say that it ends, is read") {
  const auto [from, to, warning] = GENERATE(table<std::string, std::string, std::string>({
      {"CHARS 2", "CHARS 3", "CHARS says 3 glyphs, but there are 2"},
      {"CHARS 2", "FONTBOUNDINGBOX \"5 7 0 0\"", "the font has no CHARS"},
      {"ENDFONT", "", "the font has no ENDFONT"},
  }));
  const std::string text = std::string(tight_bdf).replace(tight_bdf.find(from), from.size(), to);
  Diagnostics warnings;
  CHECK(decoded(text, {.warnings = &warnings}) == decoded(tight_bdf));
  CHECK_THAT(warnings.at(0).message, has(warning));
}

TEST_CASE("the codes of a BDF font that is not Unicode name no characters") {
  BdfFont rom = cell_font("a00", "HD44780", 6);
  add_pattern({"flag", flag()}, 'A', rom);
  CHECK(decoded(to_bdf(rom)) == Patterns{{"flag", flag()}});
}

TEST_CASE("in BDF, a pattern that is no character never gets the code of one") {
  // The first private use area has 6400 codes, and here its last is taken.
  Patterns patterns(6401, {"bell", bell()});
  patterns.front().name = "U+F8FF";
  const Patterns again = decoded(format_patterns(patterns, "bdf"));
  CHECK(again.back().name == "bell");
}

TEST_CASE("a contact sheet that was edited in a paint program gives the edited dots") {
  Picture sheet = decode_picture(to_contact_sheet({{"a1", Pattern()}, {"a2", bell()}}, 16), "f");
  sheet.fill(14, 14, 6, 6, black);
  CHECK(decoded(to_png(sheet)) == Patterns{{"glyph0", speck()}, {"glyph1", bell()}});
}

TEST_CASE("a contact sheet of a height that suits both cells reads back") {
  // 76 rows of 5x10 panels are as high as 97 rows of 5x8 panels.
  const Patterns patterns(76, {"tall", flag().in_cell(Cell::dots_5x10)});
  CHECK(decoded(to_contact_sheet(patterns, 1)) == patterns);
}

TEST_CASE("what holds no patterns is refused, and named if it can be") {
  CHECK_THROWS_WITH(decoded(""), has("the file is empty"));
  CHECK_THROWS_WITH(decoded("\n"), has("no patterns here"));
  CHECK_THROWS_WITH(decoded("Dear all,\nsee you at 8.\n"), has("no patterns here"));
  CHECK_THROWS_WITH(decoded("wOFF...."), "f: error: this is a WOFF font, not a file of patterns");
  CHECK_THROWS_WITH(decoded(std::string(8 * 65537, '\1')), has("limit of 65536 patterns"));
}

}  // namespace
}  // namespace lcdglyph::detail
