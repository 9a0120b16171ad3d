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

// On AVR, what serves one of these is dropped from a sketch that never uses it.
using Tiers = OptionalByte<Feature::drop_in_charset>;
using OwnPatterns = OptionalByte<Feature::drop_in_patterns>;    ///< It writes to CGRAM.
using EntryModes = OptionalByte<Feature::drop_in_entry_modes>;  ///< Leftward, or autoscroll.

/// Notes that the sketch uses a feature, if there is a tier to care.
template <class Optional>
LCDGLYPH_INLINE void tell_tiers() {
  if (Tiers::is_in_use()) Optional::use();
}

/// What the sketch has done to the controller, which cannot be asked.
struct AddressCounter {
  uint8_t address;    ///< As the instruction that would set it.
  uint8_t own_slots;  ///< Those that it has written to.

  LCDGLYPH_INLINE bool in_cgram() const {
    return OwnPatterns::is_in_use() && address < instruction::ddram_address;
  }

  uint8_t slot() const { return address / 8 % 8; }
};

/// In bits, so that a drop-in takes little more RAM than its original.
struct DropInSettings {
  uint8_t control : 3;  ///< The sketch's last Display Control,
  uint8_t entry : 2;    ///< and Entry Mode Set.
  bool started : 1;
  bool has_tier : 1;
  bool in_string : 1;

  uint8_t last_row : 2;
  bool tall : 1;
  bool two_lines : 1;
  bool is_16x4 : 1;
  bool leftward : 1;  ///< The controller's own direction, which Clear resets.

  // Only on a backpack.
  bool by_outputs : 1;  ///< It was constructed as New LiquidCrystal's is.
  bool clear_needs_address : 1;

  LCDGLYPH_INLINE bool is_leftward() const { return EntryModes::is_in_use() && leftward; }

  LCDGLYPH_INLINE bool shifts_on_write() const {
    return EntryModes::is_in_use() && (entry & instruction::shift_on_write) != 0;
  }

  LCDGLYPH_INLINE bool is_row_start(uint8_t address) const {
    uint8_t column = address % 0x40;
    if (column != 0 && (last_row & 2) != 0) {
      column -= 16;
      if (!is_16x4) column -= 4;
    }
    return column == 0;
  }
};

/// The first two are the `Register`s.
enum class Event : uint8_t {
  instruction,
  data,
  pause,  ///< A string ends.
  start,  ///< For a tier: it is new, or the display has been started.
};

template <class Bus>
class Link;

/// It lies outside the display, so that only sketches that use it pay, and copies share it.
template <class Bus>
struct Tier {
  AddressCounter counter = {};
  uint8_t shown_slots = 0;  ///< Those whose code may have been written since Clear.
  void (*take)(Link<Bus>& link, uint8_t byte, Event event) = nullptr;
};

template <class Bus>
class Link {
 public:
  template <class... Wires>
  LCDGLYPH_INLINE explicit Link(const Wires&... wires) : bus(wires...) {}

  /// What the sketch sends. Unless it is part of a string, the display then shows it.
  LCDGLYPH_NOINLINE void put(uint8_t byte, Event event) {
    if (has_tier()) return tier_->take(*this, byte, event);
    if (event < Event::pause) pass(byte, static_cast<Register>(event));
    if (!settings.in_string) bus.finish();
  }

  /// The same, unchanged.
  void pass(uint8_t byte, Register target) {
    if (Tiers::is_in_use()) follow(byte, target);
    send(byte, target);
  }

  /// What the sketch does not know of.
  void send(uint8_t byte, Register target) {
    bus.send(byte, target, 0);
    if (target == Register::instruction && byte < instruction::entry_mode) {
      bus.wait_us(clear_us(bus.timing));
    }
  }

  /// Moves the counter as the controller would.
  LCDGLYPH_INLINE void follow(uint8_t byte, Register target) {
    using namespace instruction;
    AddressCounter& now = counter();
    if (target == Register::data) {
      if (now.in_cgram()) now.own_slots |= 1 << now.slot();
      // From here on, a write is the shift of the cursor that it brings about.
      byte = settings.is_leftward() ? shift : shift | to_the_right;
    }
    if (byte >= instruction::cgram_address) {
      now.address = byte;
    } else if (byte < entry_mode) {
      now.address = ddram_address;
      if (EntryModes::is_in_use() && byte == clear) settings.leftward = false;
    } else if (EntryModes::is_in_use() && byte < display_control) {
      settings.leftward = byte < (entry_mode | increment);
    } else if (byte >= shift && byte < (shift | whole_display)) {
      now.address = beside(now, (byte & to_the_right) != 0);
    }
  }

  LCDGLYPH_INLINE bool has_tier() const { return Tiers::is_in_use() && settings.has_tier; }
  Tier<Bus>& tier() const { return *tier_; }
  LCDGLYPH_INLINE AddressCounter& counter() { return has_tier() ? tier_->counter : counter_; }

  LCDGLYPH_INLINE void attach(Tier<Bus>& tier) {
    Needs<Feature::drop_in_charset>::declare();
    if (settings.has_tier) {
      tier.counter = tier_->counter;
      tier.shown_slots = tier_->shown_slots;
    } else {
      tier.counter = counter_;
      tier.shown_slots = 0;
    }
    tier_ = &tier;
    settings.has_tier = true;
  }

 private:
  /// Each of two lines runs into the other, and a single line or CGRAM into itself.
  LCDGLYPH_INLINE uint8_t beside(const AddressCounter& now, bool right) const {
    uint8_t column_bits = 0x3F;
    uint8_t across = 0x40 | 39;  // The bits in which the addresses at the two ends differ.
    if (now.in_cgram()) {
      across = 63;
    } else if (!settings.two_lines) {
      column_bits = 0x7F;
      across = 79;
    }
    across ^= now.address;
    if (!right) return (now.address & column_bits) == 0 ? across : now.address - 1;
    if ((across & column_bits) == 0) return across;
    const uint8_t next = now.address + 1;
    return next != 0 ? next : instruction::ddram_address;  // From past the end of DDRAM.
  }

  union {
    AddressCounter counter_ = {instruction::ddram_address, 0};
    Tier<Bus>* tier_;
  };

 public:
  DropInSettings settings = {};
  Bus bus;
};

}  // namespace detail
}  // namespace lcdglyph
