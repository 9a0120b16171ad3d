// The way from a drop-in to its controller: straight, or through a charset's tier.
//
// Every call of the originals is a few instructions and data bytes. Without a charset they are
// sent as they are. With one, a `Tier` is handed that same stream and decides what to send.
#pragma once

#include <lcdglyph/detail/inlining.hpp>
#include <lcdglyph/detail/instructions.hpp>
#include <lcdglyph/detail/optional_byte.hpp>

namespace lcdglyph {
namespace detail {

/// On AVR, false in a sketch that never calls `setCharset`: all that serves the tiers is dropped.
LCDGLYPH_INLINE bool has_tiers() { return OptionalByte<Feature::drop_in_charset>::is_in_use(); }

/// What the sketch has done to the controller, which cannot be asked.
struct AddressCounter {
  uint8_t address;    ///< As the instruction that would set it. Zero before the start.
  uint8_t own_slots;  ///< Those that it has written to.

  bool in_cgram() const { return address < instruction::ddram_address; }
  uint8_t slot() const { return address / 8 % 8; }

  /// Each of two lines runs into the other, and a single line or CGRAM into itself.
  void step(bool left, bool two_lines) {
    const uint8_t wrap = in_cgram() ? 63 : two_lines ? 0x40 | 39 : 79;
    const uint8_t mask = wrap == 79 ? 0x7F : 0x3F;
    const uint8_t end = left ? 0 : wrap & mask;
    if (static_cast<uint8_t>(address & mask) == end) {
      address ^= wrap;
    } else {
      left ? --address : ++address;
      if (address == 0) address = instruction::ddram_address;  // From past the end of DDRAM.
    }
  }
};

/// In bits, so that a drop-in takes little more RAM than its original.
struct DropInSettings {
  uint8_t control : 3;  ///< The sketch's last Display Control,
  uint8_t entry : 2;    ///< and Entry Mode Set.
  bool leftward : 1;    ///< The controller's own direction, which Clear resets.
  bool two_lines : 1;
  bool has_tier : 1;
  uint8_t rows : 3;
  bool is_16x4 : 1;
  bool tall : 1;
  bool in_string : 1;

  // Only on a backpack.
  bool by_outputs : 1;  ///< It was constructed as New LiquidCrystal's is.
  bool clear_needs_address : 1;
};

/// The first two are the `Register`s.
enum class Event : uint8_t {
  instruction,
  data,
  pause,  ///< One of the sketch's calls ends.
  start,  ///< For a tier: it is new, or the display has been started.
};

template <class Bus>
class Link;

/// It lies outside the display, so that only sketches that use it pay, and copies share it.
template <class Bus>
struct Tier {
  AddressCounter counter = {};
  void (*take)(Link<Bus>& link, uint8_t byte, Event event) = nullptr;
};

template <class Bus>
class Link {
 public:
  template <class... Wires>
  LCDGLYPH_INLINE explicit Link(const Wires&... wires) : bus(wires...) {}

  /// What the sketch sends.
  LCDGLYPH_INLINE void put(uint8_t byte, Event event) {
    has_tier() ? tier_->take(*this, byte, event) : pass(byte, event);
  }

  /// The same, unchanged.
  void pass(uint8_t byte, Event event) {
    if (event >= Event::pause) return static_cast<void>(bus.finish());
    if (has_tiers()) follow(byte, event);
    send(byte, static_cast<Register>(event));
  }

  /// What the sketch does not know of.
  void send(uint8_t byte, Register target) {
    bus.send(byte, target, 0);
    if (target == Register::instruction && byte < instruction::entry_mode) {
      bus.wait_us(clear_us(bus.timing));
    }
  }

  /// Moves the counter as the controller would.
  void follow(uint8_t byte, Event event) {
    using namespace instruction;
    AddressCounter& now = counter();
    const bool data = event == Event::data;
    if (data || (byte >= shift && byte < (shift | whole_display))) {
      if (data && now.in_cgram()) now.own_slots |= 1 << now.slot();
      now.step(data ? settings.leftward : (byte & to_the_right) == 0, settings.two_lines);
    } else if (byte >= instruction::cgram_address) {
      now.address = byte;
    } else if (byte < entry_mode) {
      now.address = ddram_address;
      if (byte == clear) settings.leftward = false;
    } else if (byte < display_control) {
      settings.leftward = byte < (entry_mode | increment);
    }
  }

  bool is_at_row_start() {
    const uint8_t column = counter().address % 0x40;
    return column == 0 || (settings.rows > 2 && column == (settings.is_16x4 ? 16 : 20));
  }

  LCDGLYPH_INLINE bool has_tier() const { return has_tiers() && settings.has_tier; }
  Tier<Bus>& tier() const { return *tier_; }
  AddressCounter& counter() { return has_tier() ? tier_->counter : counter_; }

  void attach(Tier<Bus>& tier) {
    Needs<Feature::drop_in_charset>::declare();
    tier.counter = counter();
    tier_ = &tier;
    settings.has_tier = true;
    if (tier.counter.address != 0) put(0, Event::start);
  }

 private:
  union {
    AddressCounter counter_ = {};
    Tier<Bus>* tier_;
  };

 public:
  DropInSettings settings = {};
  Bus bus;
};

}  // namespace detail
}  // namespace lcdglyph
