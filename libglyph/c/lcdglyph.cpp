// The C interface: the firmware's own Screen and Engine, kept in the caller's storage.
//
// Compile it as C++11 with -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections, and link
// with --gc-sections: a program then holds only the bus, the charset and the calls that it uses.
#define LCDGLYPH_DEFINES_RULES
#include <lcdglyph/lcdglyph.h>

#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/bus/serial.hpp>
#include <lcdglyph/charsets/a00.hpp>
#include <lcdglyph/charsets/a00_el.hpp>
#include <lcdglyph/charsets/a00_el_caps.hpp>
#include <lcdglyph/charsets/a00_latin.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/charsets/a00_ru_caps.hpp>
#include <lcdglyph/charsets/a00_uk.hpp>
#include <lcdglyph/charsets/a00_uk_caps.hpp>
#include <lcdglyph/charsets/a00_vi.hpp>
#include <lcdglyph/charsets/a02.hpp>
#include <lcdglyph/charsets/cyrillic.hpp>
#include <lcdglyph/detail/run_time.hpp>
#include <lcdglyph/engine.hpp>
#include <lcdglyph/rules.hpp>
#include <lcdglyph/screen.hpp>

using namespace lcdglyph;

namespace {

// table.h must say what charset.hpp does.
#define LCDGLYPH_SAME(c, cpp, last)                                                      \
  static_assert(sizeof(c) == sizeof(cpp) && offsetof(c, last) == offsetof(cpp, last), #c \
                " differ"                                                                \
                "s")
LCDGLYPH_SAME(lcdglyph_table_glyph, table::Glyph, traits);
LCDGLYPH_SAME(lcdglyph_table_run, table::Run, value);
LCDGLYPH_SAME(lcdglyph_table_composition, table::Composition, composed);
LCDGLYPH_SAME(lcdglyph_table_capitals, table::Capitals, is_clean);
LCDGLYPH_SAME(lcdglyph_charset, Charset, capitals);
static_assert(sizeof(lcdglyph_icon) == sizeof(Icon) &&
                  LCDGLYPH_ICON_HARM == table::least_romanized_harm &&
                  LCDGLYPH_GLYPH(0) == table::glyph(0) &&
                  LCDGLYPH_SEQUENCE(0) == table::sequence(0),
              "table.h differs");

template <class C, class Cpp>
constexpr bool same(C c, Cpp cpp) {
  return static_cast<int>(c) == static_cast<int>(cpp);
}
static_assert(same(LCDGLYPH_UNSUPPORTED, Status::unsupported) &&
                  same(LCDGLYPH_MISSING, How::missing) && same(LCDGLYPH_RIGHT, Align::right) &&
                  same(LCDGLYPH_WRAP, Overflow::wrap),
              "an enum differs");

const Charset& from_c(const lcdglyph_charset* charset) {
  return *reinterpret_cast<const Charset*>(charset);
}
Area from_c(lcdglyph_area area) { return {area.column, area.row, area.columns, area.rows}; }
Align from_c(lcdglyph_align align) { return static_cast<Align>(align); }
Overflow from_c(lcdglyph_overflow overflow) { return static_cast<Overflow>(overflow); }

const lcdglyph_charset* to_c(const Charset& charset) {
  return reinterpret_cast<const lcdglyph_charset*>(&charset);
}
lcdglyph_status to_c(Status status) { return static_cast<lcdglyph_status>(status); }
lcdglyph_how to_c(How how) { return static_cast<lcdglyph_how>(how); }

class Callbacks {
 public:
  explicit Callbacks(const lcdglyph_display& display)
      : user(display.user), delay_(display.delay_us) {}

  void begin() {}
  void delay_us(uint16_t us) { delay_(user, us); }

 protected:
  void* user;

 private:
  void (*delay_)(void*, uint16_t);
};

class PinPort : public Callbacks {
 public:
  explicit PinPort(const lcdglyph_display& display)
      : Callbacks(display),
        set_pin_(display.set_pin),
        has_second_e_(display.rows > 2 && display.columns > 20) {}

  void begin() {
    set_enable(0, false);
    if (has_second_e_) set_enable(1, false);
  }
  void set_rs(bool high) { set(LCDGLYPH_PIN_RS, high); }
  void set_enable(uint8_t controller, bool high) { set(LCDGLYPH_PIN_E + controller, high); }
  void set_data(uint8_t levels) {
    for (int line = 0; line < 4; ++line)
      set(LCDGLYPH_PIN_D4 + line, (levels >> (4 + line) & 1) != 0);
  }

 private:
  void set(int pin, bool high) { set_pin_(user, static_cast<lcdglyph_pin>(pin), high); }

  void (*set_pin_)(void*, lcdglyph_pin, bool);
  bool has_second_e_;
};

class I2cPort : public Callbacks {
 public:
  explicit I2cPort(const lcdglyph_display& display)
      : Callbacks(display), write_(display.i2c_write) {
    // Nine clocks a byte. A slower bus may safely be taken for this one.
    constexpr uint16_t standard_khz = 100, fastest_khz = 9000;
    const uint16_t khz = display.i2c_khz > standard_khz ? display.i2c_khz : standard_khz;
    if (khz < fastest_khz) byte_us_ = static_cast<uint8_t>(fastest_khz / khz);
  }

  bool write(uint8_t address, const uint8_t* bytes, uint8_t count) {
    return write_(user, address, bytes, count);
  }
  uint8_t byte_us() const { return byte_us_; }

 private:
  bool (*write_)(void*, uint8_t, const uint8_t*, uint8_t);
  uint8_t byte_us_ = 1;
};

/// A value in the caller's storage. An AVR has no <new>, so this has its own.
template <class Value>
struct Placed {
  template <class Storage, class... Parts>
  static Value& make(Storage& storage, const Parts&... parts) {
    static_assert(sizeof(Placed) <= sizeof storage && alignof(Placed) <= alignof(void*),
                  "too little room");
    return (new (&storage) Placed(parts...))->value;
  }

  template <class Storage>
  static Value& in(Storage& storage) {
    return reinterpret_cast<Placed&>(storage).value;
  }

  template <class... Parts>
  explicit Placed(const Parts&... parts) : value(parts...) {}
  static void* operator new(size_t /*size*/, void* place) { return place; }

  Value value;
};

constexpr uint8_t most_icons = 16;
using AnyScreen = Screen<detail::AnyBus, detail::AnyGeometry, most_icons>;

struct ScreenStorage {
  void* screen[(sizeof(AnyScreen) - 1) / sizeof(void*) + 1];
  void* bus[(sizeof(BackpackBus<Pcf8574<I2cPort>>) - 1) / sizeof(void*) + 1];
};
static_assert(sizeof(ScreenStorage) <= sizeof(lcdglyph_screen), "too little room");

ScreenStorage& storage_of(lcdglyph_screen* screen) {
  return *reinterpret_cast<ScreenStorage*>(screen);
}
AnyScreen& from_c(lcdglyph_screen* screen) {
  return Placed<AnyScreen>::in(storage_of(screen).screen);
}
Engine& from_c(lcdglyph_engine* engine) { return Placed<Engine>::in(*engine); }

/// A screen that cannot be had is still made, as one that was never started.
lcdglyph_status start(lcdglyph_screen* screen, const lcdglyph_display& display,
                      const detail::AnyBus& bus, Wiring wiring, bool is_possible) {
  const uint8_t columns = display.columns;
  const uint8_t rows = display.rows;
  is_possible = is_possible && display.delay_us != nullptr && rows >= 1 && rows <= 4 &&
                columns >= 1 && columns <= (rows == 1 ? 80 : 40) &&
                (!display.split || (rows == 1 && columns % 2 == 0));
  const detail::AnyGeometry geometry =
      is_possible ? detail::AnyGeometry(columns, rows, display.split ? Wiring::split : wiring)
                  : detail::AnyGeometry(1, 1, Wiring::linear);
  AnyScreen& made =
      Placed<AnyScreen>::make(storage_of(screen).screen, from_c(display.charset), bus, geometry);
  return is_possible ? to_c(made.begin()) : LCDGLYPH_UNSUPPORTED;
}

template <class Bus>
lcdglyph_status start_on_i2c(lcdglyph_screen* screen, const lcdglyph_display& display,
                             const Bus& bus, Wiring wiring = Wiring::linear) {
  // Two controllers need two E lines.
  const bool is_possible =
      display.i2c_write != nullptr && (display.rows <= 2 || display.columns <= 20) &&
      (Bus::has_tall_cells || detail::from_flash(from_c(display.charset).cell) == Cell::dots_5x8);
  return start(screen, display, detail::AnyBus::to(Placed<Bus>::make(storage_of(screen).bus, bus)),
               wiring, is_possible);
}

uint8_t address_of(const lcdglyph_display& display, uint8_t usual) {
  return display.i2c_address != 0 ? display.i2c_address : usual;
}

template <class Chip>
lcdglyph_status start_on_chip(lcdglyph_screen* screen, const lcdglyph_display& display,
                              const Chip& chip) {
  const I2cBus<I2cPort, Chip> bus(address_of(display, Chip::usual_address), I2cPort(display), chip);
  return start_on_i2c(
      screen, display, bus,
      Chip::has_four_lines && display.rows > 2 ? Wiring::four_lines : Wiring::linear);
}

}  // namespace

extern "C" {

const lcdglyph_charset* lcdglyph_charset_a00() { return to_c(charsets::a00); }
const lcdglyph_charset* lcdglyph_charset_a00_el() { return to_c(charsets::a00_el); }
const lcdglyph_charset* lcdglyph_charset_a00_el_caps() { return to_c(charsets::a00_el_caps); }
const lcdglyph_charset* lcdglyph_charset_a00_latin() { return to_c(charsets::a00_latin); }
const lcdglyph_charset* lcdglyph_charset_a00_ru() { return to_c(charsets::a00_ru); }
const lcdglyph_charset* lcdglyph_charset_a00_ru_caps() { return to_c(charsets::a00_ru_caps); }
const lcdglyph_charset* lcdglyph_charset_a00_uk() { return to_c(charsets::a00_uk); }
const lcdglyph_charset* lcdglyph_charset_a00_uk_caps() { return to_c(charsets::a00_uk_caps); }
const lcdglyph_charset* lcdglyph_charset_a00_vi() { return to_c(charsets::a00_vi); }
const lcdglyph_charset* lcdglyph_charset_a02() { return to_c(charsets::a02); }
const lcdglyph_charset* lcdglyph_charset_cyrillic() { return to_c(charsets::cyrillic); }

#define LCDGLYPH_RULES(capitals, symbols)                                                    \
  table::Token lcdglyph_table_rules_##capitals##symbols(                                     \
      const Charset& charset, table::Token typed, const uint8_t* cell, bool in_capitals) {   \
    return table::rules<(capitals) != 0, (symbols) != 0>(charset, typed, cell, in_capitals); \
  }
LCDGLYPH_RULES(0, 1)
LCDGLYPH_RULES(1, 0)
LCDGLYPH_RULES(1, 1)

bool lcdglyph_table_is_clean(detail::Planner& as_typed, uint8_t usable_slots) {
  return table::is_clean(as_typed, usable_slots);
}

size_t lcdglyph_width(const lcdglyph_charset* charset, const char* line) {
  return width_of(from_c(charset), line);
}

lcdglyph_status lcdglyph_begin_pins(lcdglyph_screen* screen, const lcdglyph_display* display) {
  auto& bus = Placed<ParallelBus<PinPort>>::make(storage_of(screen).bus, PinPort(*display));
  return start(screen, *display, detail::AnyBus::to(bus), Wiring::linear,
               display->set_pin != nullptr);
}

lcdglyph_status lcdglyph_begin_backpack(lcdglyph_screen* screen, const lcdglyph_display* display,
                                        lcdglyph_backpack backpack) {
  const I2cPort port(*display);
  if (backpack == LCDGLYPH_BACKPACK_ADAFRUIT) {
    const Mcp23008<I2cPort> chip(address_of(*display, 0x20), port);
    return start_on_i2c(screen, *display, BackpackBus<Mcp23008<I2cPort>>(chip));
  }
  const Backpack wiring = backpack == LCDGLYPH_BACKPACK_LCM1602      ? Backpack::lcm1602()
                          : backpack == LCDGLYPH_BACKPACK_MJKDZ      ? Backpack::mjkdz()
                          : backpack == LCDGLYPH_BACKPACK_ELECTROFUN ? Backpack::electrofun()
                                                                     : Backpack::usual();
  const Pcf8574<I2cPort> chip(address_of(*display, 0x27), port);
  return start_on_i2c(screen, *display, BackpackBus<Pcf8574<I2cPort>>(chip, wiring));
}

lcdglyph_status lcdglyph_begin_i2c(lcdglyph_screen* screen, const lcdglyph_display* display,
                                   lcdglyph_controller controller) {
  switch (controller) {
    case LCDGLYPH_AIP31068:
      return start_on_chip(screen, *display, Aip31068());
    case LCDGLYPH_ST7032_5V:
      return start_on_chip(screen, *display, St7032::at_5v());
    case LCDGLYPH_ST7032_3V3:
      return start_on_chip(screen, *display, St7032::at_3v3());
    case LCDGLYPH_US2066:
      return start_on_chip(screen, *display, Us2066());
    default:
      return start_on_chip(screen, *display, Rw1063());
  }
}

void lcdglyph_clear(lcdglyph_screen* screen) { from_c(screen).clear(); }

bool lcdglyph_print(lcdglyph_screen* screen, uint8_t column, uint8_t row, const char* text) {
  return from_c(screen).print(column, row, text);
}

bool lcdglyph_print_area(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                         lcdglyph_align align, lcdglyph_overflow overflow) {
  return from_c(screen).print(from_c(area), text, from_c(align), from_c(overflow));
}

void lcdglyph_marquee(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                      uint32_t step) {
  from_c(screen).marquee(from_c(area), text, step);
}

#ifdef __AVR__
bool lcdglyph_print_P(lcdglyph_screen* screen, uint8_t column, uint8_t row, const char* text) {
  return from_c(screen).print(column, row, Text::in_flash(text));
}

bool lcdglyph_print_area_P(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                           lcdglyph_align align, lcdglyph_overflow overflow) {
  return from_c(screen).print(from_c(area), Text::in_flash(text), from_c(align), from_c(overflow));
}

void lcdglyph_marquee_P(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                        uint32_t step) {
  from_c(screen).marquee(from_c(area), Text::in_flash(text), step);
}
#endif

void lcdglyph_write(lcdglyph_screen* screen, uint8_t column, uint8_t row, uint8_t code) {
  from_c(screen).write(column, row, code);
}

void lcdglyph_draw_icon(lcdglyph_screen* screen, uint8_t column, uint8_t row,
                        const lcdglyph_icon* icon) {
  from_c(screen).draw(column, row, *reinterpret_cast<const Icon*>(icon));
}

void lcdglyph_draw_bar(lcdglyph_screen* screen, lcdglyph_area area, uint16_t value, uint16_t full) {
  from_c(screen).draw_bar(from_c(area), value, full);
}

void lcdglyph_draw_vertical_bar(lcdglyph_screen* screen, lcdglyph_area area, uint16_t value,
                                uint16_t full) {
  from_c(screen).draw_vertical_bar(from_c(area), value, full);
}

void lcdglyph_draw_big_digits(lcdglyph_screen* screen, uint8_t column, uint8_t row,
                              const char* digits) {
  from_c(screen).draw_big_digits(column, row, digits);
}

lcdglyph_status lcdglyph_flush(lcdglyph_screen* screen) { return to_c(from_c(screen).flush()); }

lcdglyph_status lcdglyph_flush_some(lcdglyph_screen* screen, uint8_t cells) {
  return to_c(from_c(screen).flush_some(cells));
}

lcdglyph_how lcdglyph_worst(lcdglyph_screen* screen) { return to_c(from_c(screen).worst()); }
lcdglyph_status lcdglyph_recover(lcdglyph_screen* screen) { return to_c(from_c(screen).recover()); }

void lcdglyph_set_cursor(lcdglyph_screen* screen, uint8_t column, uint8_t row) {
  from_c(screen).set_cursor(column, row);
}

lcdglyph_status lcdglyph_set_display(lcdglyph_screen* screen, bool on, bool cursor, bool blink) {
  return to_c(from_c(screen).set_display(on, cursor, blink));
}

lcdglyph_status lcdglyph_set_backlight(lcdglyph_screen* screen, bool on) {
  return to_c(from_c(screen).set_backlight(on));
}

void lcdglyph_engine_begin(lcdglyph_engine* engine, const lcdglyph_charset* charset,
                           uint8_t reserved) {
  Placed<Engine>::make(*engine, from_c(charset), reserved);
}

lcdglyph_encoded lcdglyph_engine_encode(lcdglyph_engine* engine, const char* text, uint8_t* codes,
                                        uint8_t columns, uint8_t rows, lcdglyph_align align,
                                        lcdglyph_overflow overflow) {
  const Engine::Result result =
      from_c(engine).encode(text, codes, columns, rows, from_c(align), from_c(overflow));
  return {result.uploads, to_c(result.worst), result.whole};
}

bool lcdglyph_engine_pattern(lcdglyph_engine* engine, uint8_t slot, uint8_t* rows) {
  return from_c(engine).pattern(slot, rows);
}

void lcdglyph_engine_new_screen(lcdglyph_engine* engine) { from_c(engine).new_screen(); }

}  // extern "C"
