// `clear`, and then the screen again, with no `hold`.
#include <random>

#include "firmware/random_text.hpp"
#include "firmware/sketch.hpp"

namespace lcdglyph::detail {
namespace {

using Rows = std::vector<std::string>;

/// Its first row alone would be exact, and with the others it is not.
const Rows weather = {"Температура 21°C", "Влажность 48%", "Давление 752 мм", "Ветер южный"};

std::vector<Pattern> picture_of_rows(const Rows& rows) {
  std::string text;
  for (const std::string& row : rows) text += row + '\n';
  return picture_of(text.c_str(), charsets::a00_ru, {20, 4});
}

enum class Style { rows, bytes, areas };

struct Redrawing : Sketch<20, 4> {
  Redrawing() {
    lcd.hold();
    draw(weather);
    lcd.flush();
    module.forget_traffic();
  }

  void draw(const Rows& rows, Style style = Style::rows) {
    lcd.clear();
    const auto count = static_cast<std::uint8_t>(rows.size());
    for (std::uint8_t y = 0; y < count; ++y) {
      lcd.setCursor(0, y);
      if (style == Style::rows) lcd.print(rows[y].c_str());
      if (style == Style::bytes) static_cast<Print&>(lcd).print(F(rows[y].c_str()));
      if (style == Style::areas) lcd.print({0, y, 20, 1}, rows[y].c_str());
    }
  }

  bool has_uploaded() const {
    return std::ranges::any_of(module.instructions, [](int byte) { return byte >> 6 == 1; });
  }
};

TEST_CASE("a screen that is drawn again uploads nothing, and each cell has only its final form") {
  Redrawing sketch;
  Rows rows = weather;
  rows[1] = GENERATE("Влажность 48%", "Влажность 9%", "Влажность 100%");
  const std::vector<Pattern> expected = picture_of_rows(rows);
  int wrong = 0;
  sketch.module.after_write = [&] {
    const std::vector<Pattern> glass = render(sketch.module);
    for (int i = 0; i < 80; ++i) wrong += glass[i] == expected[i] || glass[i] == Pattern() ? 0 : 1;
  };
  const Style style = GENERATE(Style::rows, Style::bytes, Style::areas);
  for (int frame = 0; frame < 2; ++frame) {
    sketch.draw(rows, style);
    CHECK(render(sketch.module) == expected);
  }
  CHECK(wrong == 0);
  CHECK_FALSE(sketch.has_uploaded());
}

TEST_CASE("clear is one instruction, and takes away even what the sketch never printed") {
  Redrawing sketch;
  sketch.module.controller().ddram[0x13] = '#';
  sketch.lcd.clear();
  CHECK(sketch.module.instructions == hex("01"));
  CHECK(sketch.module.data_bytes.empty());
  CHECK(render(sketch.module) == picture_of_rows({}));
  CHECK(sketch.lcd.worst() == How::rom);
}

TEST_CASE("cleared text gives up its slots once the new text differs") {
  Redrawing sketch;
  const Rows rows = {weather[0], "Нет"};
  sketch.draw(rows, GENERATE(Style::rows, Style::bytes, Style::areas));
  CHECK(render(sketch.module) == picture_of_rows(rows));
}

TEST_CASE("so it does once the part that came back is printed again, cleared again or held") {
  Redrawing sketch;
  const Rows title = {weather[0]};
  sketch.draw(title);
  REQUIRE(sketch.lcd.worst() == How::similar);
  SECTION("printed") { sketch.lcd.print({0, 0, 20, 1}, title[0].c_str()); }
  SECTION("cleared") { sketch.draw(title); }
  SECTION("held") {
    sketch.lcd.hold();
    sketch.lcd.flush();
  }
  CHECK(render(sketch.module) == picture_of_rows(title));
}

TEST_CASE("cleared text is not brought back by recovery, scrolling or a slot being taken") {
  Redrawing sketch;
  sketch.lcd.clear();
  sketch.lcd.recover();
  sketch.lcd.scrollDisplayLeft();
  sketch.lcd.createChar(0, Bytes(8, 0x1F).data());
  CHECK(render(sketch.module) == picture_of_rows({}));
}

TEST_CASE("whatever is cleared and printed, the display shows just what came after the clear") {
  const Rows letters = {"ж", "ж", "б", "д", "1", " "};
  Sketch<4, 2> sketch;
  Rows cells(8, " ");
  std::mt19937 random(11);
  for (int turn = 0; turn < 600; ++turn) {
    const int i = static_cast<int>(random() % cells.size());
    if (random() % 4 == 0) {
      sketch.lcd.clear();
      cells.assign(cells.size(), " ");
    } else if (random() % 16 == 0) {
      sketch.lcd.recover();
    } else {
      // Mostly what the cell has had before.
      cells[i] = letters[(random() % 4 == 0 ? random() : i) % letters.size()];
      sketch.lcd.setCursor(i % 4, i / 4);
      sketch.lcd.print(cells[i].c_str());
    }
    CAPTURE(turn, cells);
    REQUIRE(render(sketch.module) ==
            picture_of(in_rows(cells, 4).c_str(), charsets::a00_ru, {4, 2}));
  }
}

TEST_CASE("a Screen that is left blank gets Clear only where that is quicker than blanks") {
  Running<Geometry<20, 4>> lcd;
  const auto [text, blanks] =
      GENERATE(std::pair("four", 4U), std::pair("0123456789abcdefghij\n0123456789abcdefghij", 0U));
  lcd.show(text);
  lcd.module.forget_traffic();
  lcd.screen.clear();
  lcd.screen.flush();
  CHECK(lcd.module.data_bytes.size() == blanks);
  CHECK(render(lcd.module) == picture_of_rows({}));
}

}  // namespace
}  // namespace lcdglyph::detail
