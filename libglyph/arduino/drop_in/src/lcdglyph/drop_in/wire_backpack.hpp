// A PCF8574 backpack that is written straight into Wire's buffer.
#pragma once

#include <lcdglyph/arduino/wire_port.hpp>
#include <lcdglyph/bus/backpack.hpp>

namespace lcdglyph {
namespace detail {

/// `BackpackBus` with no queue, no reads and, like the originals, no notice of a failure: that is
/// what fits into their RAM. RS rests high, so copies need not know what the others have sent.
class WireBackpack {
 public:
  WireBackpack(uint8_t address, const Backpack& wiring, bool lit)
      : wiring_(wiring), light_(wiring.light_[lit]), address_(address) {}

  static constexpr bool addresses_are_dear = true;
  static constexpr Timing timing = timing::safe;

  uint8_t find_address() {
    WirePort port;
    port.start_wire();
    const uint8_t found = find_expander(port, address_, pcf8574a_addresses);
    if (found != 0) address_ = found;
    return found;
  }

  void wake(Mode mode, uint8_t /*controller*/, bool /*cold*/) {
    // A PCF8574 starts with all outputs high. E must fall before R/W does, or it would write.
    set(~(wiring_.enable_[0] | wiring_.light_[0] | wiring_.light_[1]));
    wait_us(start_up_step_us);
    set(0);
    synchronize(*this, 4, mode.function, [this](uint8_t levels) { pulse(levels, 0); });
    send(instruction::function_set | mode.function, Register::instruction, 0);
  }

  void send(uint8_t byte, Register target, uint8_t /*controller*/) {
    const uint8_t rs = target == Register::data ? wiring_.rs_ : 0;
    if (rs == 0) set(0);
    pulse(byte, rs);
    pulse(static_cast<uint8_t>(byte << 4), rs);
    if (rs == 0) set(wiring_.rs_);
    if (!WirePort::is_known_slow()) wait_us(timing.execute_us);
  }

  bool is_lit() const { return light_ == wiring_.light_[1]; }

  void set_backlight(bool lit) {
    light_ = wiring_.light_[lit];
    set(wiring_.rs_);
    finish();
  }

  /// Takes effect with the next `set_backlight`.
  void move_backlight(uint8_t output, bool lit_when_low) {
    wiring_.light_[lit_when_low] = 0;
    wiring_.light_[!lit_when_low] = Backpack::mask(output);
  }

  LCDGLYPH_NOINLINE void wait_us(uint16_t us) {
    finish();
    arduino_delay_us(us);
  }

  void finish() {
    if (!sending_) return;
    sending_ = false;
    Wire.endTransmission();
  }

 private:
  LCDGLYPH_NOINLINE void pulse(uint8_t high_half, uint8_t rs) {
    const uint8_t levels = wiring_.spread(high_half) | rs;
    set(levels | wiring_.enable_[0]);
    set(levels);
  }

  /// A transaction lasts until Wire is full, however much that is.
  LCDGLYPH_NOINLINE void set(uint8_t levels) {
    levels |= light_;
    if (sending_ && Wire.write(levels) != 0) return;
    finish();
    sending_ = true;
    Wire.beginTransmission(address_);
    Wire.write(levels);
  }

  Backpack wiring_;
  uint8_t light_;
  uint8_t address_;
  bool sending_ = false;
};

}  // namespace detail
}  // namespace lcdglyph
