// A sketch prints its labels, numbers and units by separate calls, and in any order.
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/charsets/a00_ru_caps.hpp>

#include "firmware/drop_ins.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("in no tier does a unit become a digit or another unit, however it is printed") {
  const bool has_buffer = GENERATE(false, true);
  const Charset* charset = GENERATE(&charsets::a00_ru, &charsets::a00_ru_caps);
  const std::string unit = GENERATE("Б", "ч", "бод", "зв", "мВт", "кОм", "пФ");
  const int free_slots = GENERATE(0, 1, 8);
  const bool unit_comes_first = GENERATE(false, true);
  CAPTURE(has_buffer, charset == &charsets::a00_ru, unit, free_slots, unit_comes_first);

  OnPins board({20, 4});
  Buffer<20, 4> buffer;
  has_buffer ? board.lcd.setCharset(*charset, buffer) : board.lcd.setCharset(*charset);
  std::uint8_t blank[8] = {};
  for (int slot = free_slots; slot < 8; ++slot) board.lcd.createChar(slot, blank);
  board.lcd.setCursor(0, 0);
  board.lcd.print("ЖЖ ДД ЛЛ ФФ ШШ ЯЯ ГГ");
  board.lcd.setCursor(0, 1);
  board.lcd.print("ИИ ЩЩ");
  if (unit_comes_first) {
    board.lcd.setCursor(7, 3);
    board.lcd.print(unit.c_str());
  }
  board.lcd.setCursor(4, 3);
  board.lcd.print(512);
  if (!unit_comes_first) board.lcd.print(unit.c_str());

  // Any ROM code but the replacement would be a digit, or the prefix in another shape.
  const std::uint8_t code = board.module.code_at(7, 3);
  CHECK((code < 8 || code == '?'));
  if (has_buffer) CHECK((code == '?') == (free_slots == 0));
}

}  // namespace
}  // namespace lcdglyph::detail
