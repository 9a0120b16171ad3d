// UTF-8 planned over the whole screen: the drop-in's stream, played into a buffered display.
#pragma once

#include <lcdglyph/arduino/lcd.hpp>

#include "text_tier.hpp"

namespace lcdglyph {
namespace detail {

/// A bus that sends by a drop-in's, which has done the starting and does the waiting.
template <class Bus>
class Relay {
 public:
  explicit Relay(Link<Bus>* const& link) : link_(&link) {}

  static constexpr bool can_fail = false;
  static constexpr bool has_tall_cells = true;
  static constexpr bool addresses_are_dear = Bus::addresses_are_dear;
  static constexpr bool has_free_function_bits = true;
  static constexpr uint8_t function_set = instruction::function_set;

  void open() {}
  void probe() {}
  void wait_us(uint16_t /*us*/) {}

  void wake(Mode mode, uint8_t controller, bool /*cold*/) {
    send(function_set | mode.function, Register::instruction, controller);
  }

  void send(uint8_t byte, Register target, uint8_t /*controller*/) { (*link_)->send(byte, target); }

  Status finish() {
    (*link_)->bus.finish();
    return Status::ok;
  }

  Timing timing = timing::safe;

 private:
  Link<Bus>* const* link_;
};

template <class Bus, class Shape>
class PlannedTier : public TextTier<PlannedTier<Bus, Shape>, Bus> {
 public:
  PlannedTier(Link<Bus>& display, const Charset& charset) : lcd_(charset, Relay<Bus>(link)) {
    this->attach_to(display);
    this->shown_slots = 0xFF;  // For a tier without a buffer that comes after.
  }

  // Older AVR cores have no <new>.
  static void* operator new(size_t /*size*/, void* place) { return place; }

 private:
  friend class TextTier<PlannedTier, Bus>;
  using TextTier<PlannedTier, Bus>::link;

  struct Buffered : Lcd<Relay<Bus>, Shape> {
    using Buffered::Lcd::Lcd;
    using Buffered::TextPrint::mirror;
    using Buffered::TextPrint::stream;
    using Buffered::TextPrint::update;
  };

  uint8_t start() {
    lcd_.begin();
    for (uint8_t code = 0; code < most_slots; ++code) {
      if ((this->counter.own_slots & slot_bit(code)) == 0) continue;
      lcd_.mirror().reserve(code / slot_code(lcd_.mirror().cell(), 1));
    }
    instruct(instruction::display_control | link->settings.control);
    instruct(instruction::entry_mode | link->settings.entry);
    return instruction::ddram_address;
  }

  LCDGLYPH_NOINLINE void instruct(uint8_t byte) {
    link->follow(byte, Register::instruction);
    if ((byte & 0xC0) != instruction::cgram_address) lcd_.command(byte);
  }

  void put_row(uint8_t dots) {
    lcd_.mirror().define_row(this->counter.address - instruction::cgram_address, dots);
    link->follow(dots, Register::data);
  }

  void put_code(uint8_t code) { lcd_.stream().type_code(code); }

  void put_character(const OpenCharacter& open, uint8_t last) {
    const uint8_t bytes[] = {open.bytes()[0], open.bytes()[1], open.bytes()[2], last};
    uint8_t first = 0;
    while (bytes[first] == 0) ++first;
    lcd_.stream().type(reinterpret_cast<const char*>(bytes + first), sizeof bytes - first, false);
  }

  void glimpse(uint8_t code) {
    put_code(code);
    this->step_back();
  }

  void move(uint8_t byte) { lcd_.command(byte); }
  void pause() { lcd_.update(); }

  Buffered lcd_;
};

template <class Bus>
class DropIn;

}  // namespace detail

/// Room for a drop-in to keep its screen in. It must last as long as the display uses it.
template <uint8_t Columns, uint8_t Rows>
class Buffer {
  using Shape = Geometry<Columns, Rows>;
  static_assert(Shape::most_controllers == 1, "a 40x4 is two displays, with a Buffer<40, 2> each");

 public:
  Buffer() = default;
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;

 private:
  template <class Bus>
  friend class detail::DropIn;

  /// The tier only points to its bus, so it has the same size for any.
  struct AnyBus {
    static constexpr bool addresses_are_dear = false;
  };
  using AnyTier = detail::PlannedTier<AnyBus, Shape>;

  template <class Bus>
  void attach(detail::Link<Bus>& display, const Charset& charset) {
    static_assert(sizeof(detail::PlannedTier<Bus, Shape>) == sizeof room_, "");
    new (room_) detail::PlannedTier<Bus, Shape>(display, charset);
  }

  alignas(AnyTier) uint8_t room_[sizeof(AnyTier)];
};

}  // namespace lcdglyph
