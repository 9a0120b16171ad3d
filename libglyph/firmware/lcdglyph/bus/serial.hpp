// Controllers with I2C or SPI of their own. None can be read.
#pragma once

#include "../detail/i2c_queue.hpp"
#include "../detail/instructions.hpp"

namespace lcdglyph {
namespace detail {

/// On a serial bus DL must be set.
template <class Bus>
void set_serial_function(Bus& bus, uint8_t bits) {
  bus.send(instruction::function_set | instruction::eight_bits | bits, Register::instruction, 0);
  bus.wait_us(start_up_step_us);
}

template <class Bus>
void send_instructions(Bus& /*bus*/) {}

template <class Bus, class... Bytes>
void send_instructions(Bus& bus, int first, Bytes... rest) {
  bus.send(static_cast<uint8_t>(first), Register::instruction, 0);
  send_instructions(bus, rest...);
}

}  // namespace detail

/// Answers at 3C to 3F.
struct Rw1063 {
  static constexpr uint8_t usual_address = 0x3C;
  static constexpr bool has_tall_cells = true;
  static constexpr bool has_four_lines = false;

  template <class Bus>
  void wake(Bus& bus, uint8_t function, bool /*cold*/) const {
    detail::set_serial_function(bus, function);
  }
};

/// Starts as an RW1063 does.
struct Aip31068 : Rw1063 {
  static constexpr uint8_t usual_address = 0x3E;
};

class St7032 {
 public:
  static constexpr uint8_t usual_address = 0x3E;
  static constexpr bool has_tall_cells = false;
  static constexpr bool has_four_lines = false;

  /// The contrast is 0 to 63. The booster is for a supply of 3.3 V.
  constexpr explicit St7032(uint8_t contrast = 32, bool booster = true)
      : contrast_(contrast), booster_(booster) {}

  template <class Bus>
  void wake(Bus& bus, uint8_t function, bool cold) const {
    constexpr uint8_t second_table = 0x01;
    detail::set_serial_function(bus, function);
    detail::set_serial_function(bus, function | second_table);
    detail::send_instructions(bus, 0x14,                                         // Bias, clock.
                              0x70 | (contrast_ & 0x0F),                         // Contrast.
                              0x50 | (booster_ ? 4 : 0) | (contrast_ >> 4 & 3),  // Power.
                              0x6C);                                             // Follower on.
    for (uint8_t i = 0; cold && i < 4; ++i) bus.wait_us(50000);  // Its voltage settles in 200 ms.
    detail::set_serial_function(bus, function);
  }

 private:
  uint8_t contrast_;
  bool booster_;
};

/// The OLED controller. With three or four rows, its geometry is `Wiring::four_lines`.
class Us2066 {
 public:
  static constexpr uint8_t usual_address = 0x3C;
  static constexpr bool has_tall_cells = false;
  static constexpr bool has_four_lines = true;

  enum class Rom : uint8_t { a, b, c };

  constexpr explicit Us2066(Rom rom = Rom::a, bool five_volts = false, uint8_t contrast = 0x7F)
      : rom_(rom), five_volts_(five_volts), contrast_(contrast) {}

  template <class Bus>
  void wake(Bus& bus, uint8_t function, bool cold) const {
    constexpr uint8_t leave_oled_table = 0x78;
    const int plain = detail::instruction::function_set | detail::instruction::eight_bits |
                      (function & detail::instruction::two_lines);
    const int extended = plain | 0x02;
    // Twice, as a broken transfer may have left an instruction waiting for its argument.
    detail::send_instructions(bus, leave_oled_table, leave_oled_table, extended, 0x71);
    bus.send(five_volts_ ? 0x5C : 0x00, detail::Register::data, 0);  // The regulator.
    detail::send_instructions(
        bus, (function & detail::instruction::four_lines) != 0 ? 0x09 : 0x08,  // Lines.
        0x06, 0x72);                                                           // Scan direction.
    bus.send(static_cast<uint8_t>(static_cast<uint8_t>(rom_) << 2), detail::Register::data, 0);
    detail::send_instructions(bus, 0x79, 0xD5, 0x70,  // Clock.
                              0xDA, 0x10,             // Segment pins.
                              0xDC, 0x00,             // VSL and GPIO.
                              0x81, contrast_,        // Contrast.
                              0xD9, 0xF1,             // Phase length.
                              0xDB, 0x40,             // VCOMH.
                              leave_oled_table, plain);
    for (uint8_t i = 0; cold && i < 2; ++i) bus.wait_us(50000);
  }

 private:
  Rom rom_;
  bool five_volts_;
  uint8_t contrast_;
};

/// `Chip` is one of the four above.
template <class Port, class Chip = Rw1063>
class I2cBus : public detail::I2cQueue<Port> {
 public:
  explicit I2cBus(uint8_t address = Chip::usual_address, const Port& i2c = Port(),
                  const Chip& chip = Chip(), Timing profile = timing::safe)
      : detail::I2cQueue<Port>(i2c, address), timing(profile), chip_(chip) {}

  static constexpr bool can_fail = true;
  static constexpr bool has_tall_cells = Chip::has_tall_cells;
  static constexpr bool addresses_are_dear = true;  // Each starts a transaction.

  void open() { this->port.begin(); }
  void set_backlight(bool /*on*/) {}

  void wake(uint8_t function, uint8_t /*controller*/, bool cold) {
    chip_.wake(*this, function, cold);
  }

  /// A transaction is some instructions, each with its control byte, and then a run of data.
  void send(uint8_t byte, detail::Register target, uint8_t /*controller*/) {
    const bool data = target == detail::Register::data;
    if (this->room() < 2 || (in_data_ && !data)) this->drain();
    if (this->empty() || !in_data_) this->push(data ? data_until_stop : one_instruction);
    in_data_ = data;
    this->push(byte);
    // The chip acknowledges even when busy, so a fast clock must be held back.
    if (this->port.byte_us() < timing.execute_us) this->wait_us(timing.execute_us);
  }

  Timing timing;

 private:
  static constexpr uint8_t one_instruction = 0x80;
  static constexpr uint8_t data_until_stop = 0x40;

  Chip chip_;
  bool in_data_ = false;
};

/// The RW1063's SPI: mode 3, with an RS line.
template <class Port>
class SpiBus {
 public:
  explicit SpiBus(const Port& spi = Port(), Timing profile = timing::safe)
      : timing(profile), port_(spi) {}

  static constexpr bool can_fail = false;
  static constexpr bool has_tall_cells = true;
  static constexpr bool addresses_are_dear = false;

  void open() { port_.begin(); }
  void set_backlight(bool /*on*/) {}
  void probe() {}

  void wake(uint8_t function, uint8_t /*controller*/, bool /*cold*/) {
    detail::set_serial_function(*this, function);
  }

  void send(uint8_t byte, detail::Register target, uint8_t /*controller*/) {
    port_.set_rs(target == detail::Register::data);
    port_.write(byte);
    wait_us(timing.execute_us);
  }

  void wait_us(uint16_t us) { port_.delay_us(us); }
  Status finish() { return Status::ok; }

  Timing timing;

 private:
  Port port_;
};

}  // namespace lcdglyph
