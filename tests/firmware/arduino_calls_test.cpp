// Calls that sketches make in good faith, and that must not show garbage.
#include <memory>

#include "firmware/sketch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

static_assert(!std::is_constructible_v<Text, int>, "a number is no address");

TEST_CASE("an area takes a number, a character or a string that knows its length") {
  Sketch<8, 2> sketch;
  const auto shown = [&](const auto& value) {
    sketch.lcd.print({0, 1, 8, 1}, value, Align::right);
    return text_in(sketch.module, 1);
  };
  CHECK(shown(42) == "      42");
  CHECK(shown(0) == "       0");
  CHECK(shown('x') == "       x");
  CHECK(shown(std::string("21°")) == "     21\337");
  CHECK(shown(F("flash")) == "   flash");
}

TEST_CASE("a number that does not fit its area is not cut down to another") {
  Sketch<8, 2> sketch;
  CHECK(sketch.lcd.print({0, 0, 3, 1}, 123));
  CHECK_FALSE(sketch.lcd.print({5, 0, 20, 1}, 1234));
  CHECK(text_in(sketch.module, 0) == "123  ###");
}

TEST_CASE("big digits take a degree sign, as UTF-8 or as a code, and a number") {
  Sketch<20, 2, option::graphics> sketch;
  sketch.lcd.drawBigDigits(0, 0, GENERATE("21°C", "21\337C"));
  CHECK(text_in(sketch.module, 1).substr(7, 3) == "\337C ");
  const std::vector<Pattern> from_text = render(sketch.module);
  sketch.lcd.drawBigDigits(0, 0, 21);
  CHECK(render(sketch.module) == from_text);
}

TEST_CASE("a letter that is cut between two writes is whole") {
  const std::string text = "Юг → 5€";
  Sketch<8, 2> sketch;
  const std::size_t cut = GENERATE(range(0, 13));
  sketch.lcd.write(text.data(), cut);
  sketch.lcd.write(text.data() + cut, text.size() - cut);
  CHECK(render(sketch.module) == picture_of(text.c_str(), charsets::a00_ru, {8, 2}));
}

TEST_CASE("a string that ends in a code or in part of a letter does not spoil the next") {
  Sketch<8, 2> sketch;
  for (const char* piece : {"5\xE4", "s\xD0", "Ae"}) sketch.lcd.print(piece);
  CHECK(text_in(sketch.module, 0) == "5\xE4s?Ae  ");
}

TEST_CASE("begin says so if it is given another size, and starts the display all the same") {
  Sketch<16, 2> sketch;
  CHECK(sketch.lcd.status() == Status::ok);
  CHECK(sketch.lcd.begin(20, 4) == Status::unsupported);
  CHECK(sketch.lcd.status() == Status::unsupported);
  sketch.lcd.print("ok");
  CHECK(text_in(sketch.module, 0).starts_with("ok"));
  CHECK(sketch.lcd.begin() == Status::ok);
}

TEST_CASE("a charset's ROM page is selected, and again on recovery") {
  const Compiled melt("melt-1", "");
  Sketch<8, 2> sketch(melt.charset());
  CHECK(std::ranges::count(sketch.module.instructions, 0x2A) == 1);
  sketch.module.controller().registers.free_bits = 0;
  sketch.lcd.recover();
  CHECK(sketch.module.controller().registers.free_bits == 2);

  const Compiled oled("us2066-b", "");
  Running<Geometry<8, 2>, OwnI2cRig<Us2066>> lcd(oled.charset());
  CHECK(lcd.module.controller().registers.rom == 1);
}

TEST_CASE("the low bits of a Function Set are sent, and survive recovery") {
  Sketch<8, 2> sketch;
  sketch.module.forget_traffic();
  sketch.lcd.command(GENERATE(0x2A, 0x32));
  CHECK(sketch.module.instructions == hex("2A"));
  sketch.lcd.recover();
  CHECK(sketch.module.controller().registers.free_bits == 2);
}

TEST_CASE("a display that is passed by value is the same display") {
  Sketch<8, 2> sketch;
  // NOLINTNEXTLINE(performance-unnecessary-value-param): that is what is tested.
  const auto print_on_copy = [](ParallelLcd<8, 2> copy, const char* text) { copy.print(text); };
  print_on_copy(sketch.lcd, "Жар ");
  print_on_copy(sketch.lcd, "Дым");
  sketch.lcd.print("!");
  CHECK(render(sketch.module) == picture_of("Жар Дым!", charsets::a00_ru, {8, 2}));
  sketch.lcd.clear();
  CHECK(text_in(sketch.module, 0) == "        ");
}

TEST_CASE("a copy may outlive the display that it was made from") {
  Sketch<8, 2> sketch;
  auto first = std::make_unique<ParallelLcd<8, 2>>(sketch.lcd);
  ParallelLcd<8, 2> second = *first;
  first->print("a");
  first.reset();
  second.print("b");
  sketch.lcd.print("c");
  CHECK(text_in(sketch.module, 0) == "abc     ");
}

}  // namespace
}  // namespace lcdglyph::detail
