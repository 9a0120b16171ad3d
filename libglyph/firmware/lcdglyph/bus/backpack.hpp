// A 4-bit bus behind eight serial outputs: a PCF8574, an MCP23008 or a 74HC595.
#pragma once

#include "../detail/i2c_queue.hpp"
#include "../detail/instructions.hpp"

namespace lcdglyph {
namespace detail {
class WireBackpack;
}

/// Which of a backpack's outputs, 0 to 7, each signal is on.
class Backpack {
 public:
  static constexpr uint8_t none = 8;

  constexpr Backpack(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6,
                     uint8_t d7, uint8_t backlight = none, bool lit_when_low = false,
                     uint8_t second_e = none)
      : rs_(mask(rs)),
        rw_(mask(rw)),
        enable_{mask(e), mask(second_e)},
        data_{mask(d4), mask(d5), mask(d6), mask(d7)},
        light_{lit_when_low ? mask(backlight) : mask(none),
               lit_when_low ? mask(none) : mask(backlight)} {}

  /// YwRobot, DFRobot, SainSmart and most others.
  static constexpr Backpack usual() { return {0, 1, 2, 4, 5, 6, 7, 3}; }
  static constexpr Backpack lcm1602() { return {0, 1, 2, 4, 5, 6, 7, 3, true}; }
  /// Also GY-I2CLCD.
  static constexpr Backpack mjkdz() { return {6, 5, 4, 0, 1, 2, 3, 7, true}; }
  static constexpr Backpack electrofun() { return {4, 5, 6, 0, 1, 2, 3}; }
  static constexpr Backpack adafruit_i2c() { return {1, none, 2, 3, 4, 5, 6, 7}; }
  static constexpr Backpack adafruit_spi() { return {1, none, 2, 6, 5, 4, 3, 7}; }

 private:
  template <class Outputs>
  friend class BackpackBus;
  friend class detail::WireBackpack;

  static constexpr uint8_t mask(uint8_t output) {
    return output < none ? static_cast<uint8_t>(1U << output) : 0;
  }

  /// The outputs for DB7..DB4.
  LCDGLYPH_INLINE uint8_t spread(uint8_t byte) const {
    uint8_t levels = 0;
    if ((byte & 0x10) != 0) levels |= data_[0];
    if ((byte & 0x20) != 0) levels |= data_[1];
    if ((byte & 0x40) != 0) levels |= data_[2];
    if ((byte & 0x80) != 0) levels |= data_[3];
    return levels;
  }

  uint8_t rs_;
  uint8_t rw_;
  uint8_t enable_[2];
  uint8_t data_[4];
  uint8_t light_[2];  ///< Dark, then lit.
};

/// `Outputs` is one of the three chips below, or an `Mcp23017Shield`.
template <class Outputs>
class BackpackBus {
 public:
  explicit BackpackBus(const Outputs& chip, const Backpack& wiring = Outputs::usual_wiring(),
                       Timing profile = timing::safe)
      : timing(profile), wiring_(wiring), outputs_(chip) {}

  static constexpr bool can_fail = Outputs::can_fail;
  static constexpr bool has_tall_cells = true;
  static constexpr bool addresses_are_dear = true;  // RS must change, and change back.
  static constexpr bool has_free_function_bits = true;
  static constexpr uint8_t function_set = detail::instruction::function_set;

  void open() { outputs_.port.begin(); }
  void probe() { outputs_.probe(); }

  /// See `detail::find_expander`. The port must be open.
  uint8_t find_address() { return outputs_.find_address(); }

  /// For what else a board has on its chip.
  Outputs& outputs() { return outputs_; }

  LCDGLYPH_INLINE void prepare() {
    outputs_.configure();
    // A PCF8574 starts with all outputs high. E must fall before R/W does, or it would write.
    set(wiring_.rs_ | wiring_.rw_ | wiring_.spread(0xF0));
    wait_us(detail::start_up_step_us);
    set(0);
  }

  void wake(detail::Mode mode, uint8_t controller, bool /*cold*/) {
    prepare();
    detail::synchronize(*this, 4, mode.function, [this, controller](uint8_t levels) {
      pulse(wiring_.spread(levels), wiring_.enable_[controller]);
    });
    send(function_set | mode.function, detail::Register::instruction, controller);
  }

  void send(uint8_t byte, detail::Register target, uint8_t controller) {
    const uint8_t rs = target == detail::Register::data ? wiring_.rs_ : 0;
    // The data may change as E rises, but RS and R/W need a step of their own.
    if ((levels_ & (wiring_.rs_ | wiring_.rw_)) != rs) set(rs);
    const uint8_t enable = wiring_.enable_[controller];
    pulse(wiring_.spread(byte) | rs, enable);
    pulse(wiring_.spread(static_cast<uint8_t>(byte << 4)) | rs, enable);
    outputs_.idle(levels_ | light_, timing.execute_us);
  }

  bool can_read() const { return wiring_.rw_ != 0; }

  uint8_t receive(detail::Register source, uint8_t controller) {
    set((source == detail::Register::data ? wiring_.rs_ : 0) | wiring_.rw_ | wiring_.spread(0xF0));
    const uint8_t high = sample(controller);
    const uint8_t low = sample(controller);
    return static_cast<uint8_t>(high << 4 | low);
  }

  void set_backlight(bool lit) {
    light_ = wiring_.light_[lit];
    if (levels_ != not_set) set(levels_);
  }

  void wait_us(uint16_t us) { outputs_.wait_us(us); }
  Status finish() { return outputs_.finish(); }

  Timing timing;

 private:
  static constexpr uint8_t not_set = 0xFF;

  void set(uint8_t levels) {
    levels_ = levels;
    outputs_.set(levels | light_);
  }

  LCDGLYPH_INLINE void pulse(uint8_t levels, uint8_t enable) {
    levels_ = levels;
    outputs_.set_twice(levels | light_ | enable, levels | light_);
  }

  uint8_t sample(uint8_t controller) {
    const uint8_t resting = levels_;
    set(resting | wiring_.enable_[controller]);
    const uint8_t levels = outputs_.read();
    set(resting);
    uint8_t nibble = 0;
    for (uint8_t line = 0; line < 4; ++line) {
      if ((levels & wiring_.data_[line]) != 0) nibble |= 1 << line;
    }
    return nibble;
  }

  Backpack wiring_;
  uint8_t levels_ = not_set;  ///< Less the backlight.
  uint8_t light_ = wiring_.light_[1];
  Outputs outputs_;
};

namespace detail {

constexpr uint8_t expander_addresses = 0x20, pcf8574a_addresses = 0x38;

/// Where an expander answers, or zero. After `likeliest` it tries the eight addresses from 20 and
/// the eight from `second_range`, highest first, since backpacks are sold with no jumper closed.
/// Nothing but addresses is sent.
template <class Port>
uint8_t find_expander(Port& port, uint8_t likeliest, uint8_t second_range) {
  if (likeliest != 0 && port.write(likeliest, &likeliest, 0)) return likeliest;
  for (uint8_t i = 16; i-- != 0;) {
    const uint8_t address = (i % 2 != 0 ? expander_addresses : second_range) + i / 2;
    if (port.write(address, &address, 0)) return address;
  }
  return 0;
}

/// An I2C expander that takes a stream of output bytes, after `Pointer` if it has registers.
template <class Port, int Pointer = -1>
class I2cOutputs : public I2cQueue<Port> {
 public:
  using I2cQueue<Port>::I2cQueue;

  static constexpr bool can_fail = true;

  LCDGLYPH_NOINLINE void set(uint8_t levels) {
    if (this->room() == 0) this->drain();
    if (Pointer >= 0 && this->empty()) this->push(static_cast<uint8_t>(Pointer));
    this->push(levels);
  }

  LCDGLYPH_INLINE void set_twice(uint8_t first, uint8_t second) {
    if (this->room() >= 2 && (Pointer < 0 || !this->empty())) return this->push(first, second);
    set_each(first, second);
  }

  uint8_t find_address() {
    const uint8_t found = find_expander(this->port, this->address,
                                        Pointer < 0 ? pcf8574a_addresses : expander_addresses);
    if (found != 0) this->address = found;
    return found;
  }

  /// Repeats the outputs until the next change will come at least `us` after the last.
  void idle(uint8_t levels, uint8_t us) {
    if (this->port.byte_us() < us) repeat(levels, us);
  }

 private:
  // The rare cases, apart so that the usual ones need fewer registers.

  LCDGLYPH_NOINLINE void set_each(uint8_t first, uint8_t second) {
    set(first);
    set(second);
  }

  LCDGLYPH_NOINLINE void repeat(uint8_t levels, uint8_t us) {
    const uint8_t byte_us = this->port.byte_us();
    for (uint16_t passed = byte_us; passed < us; passed += byte_us) set(levels);
  }
};

}  // namespace detail

template <class Port>
class Pcf8574 : public detail::I2cOutputs<Port> {
 public:
  explicit Pcf8574(uint8_t device, const Port& i2c = Port())
      : detail::I2cOutputs<Port>(i2c, device) {}

  static constexpr Backpack usual_wiring() { return Backpack::usual(); }
  void configure() {}
};

template <class Port>
class Mcp23008 : public detail::I2cOutputs<Port, 0x09> {
 public:
  explicit Mcp23008(uint8_t device, const Port& i2c = Port())
      : detail::I2cOutputs<Port, 0x09>(i2c, device) {}

  static constexpr Backpack usual_wiring() { return Backpack::adafruit_i2c(); }

  void configure() {
    set_register(0x05, 0x20);  // IOCON: the pointer stays on GPIO, which is 09.
    set_register(0x00, 0x00);  // IODIR: all are outputs.
  }

  uint8_t read() = delete;

 private:
  void set_register(uint8_t pointer, uint8_t value) {
    this->drain();
    this->push(pointer);
    this->push(value);
    this->drain();
  }
};

template <class Port>
class Hc595 {
 public:
  explicit Hc595(const Port& spi = Port()) : port(spi) {}

  static constexpr bool can_fail = false;
  static constexpr Backpack usual_wiring() { return Backpack::adafruit_spi(); }

  void configure() {}
  void probe() {}

  void set(uint8_t levels) {
    port.write(levels);
    port.delay_us(1);
  }

  void set_twice(uint8_t first, uint8_t second) {
    set(first);
    set(second);
  }

  void idle(uint8_t /*levels*/, uint8_t us) { wait_us(us); }
  void wait_us(uint16_t us) { port.delay_us(us); }
  Status finish() { return Status::ok; }

  Port port;
};

}  // namespace lcdglyph
