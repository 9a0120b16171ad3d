// Controllers with I2C or SPI of their own. None can be read.
#pragma once

#include "../detail/i2c_queue.hpp"
#include "../detail/instructions.hpp"

namespace lcdglyph {
namespace detail {

/// On a serial bus DL must be set.
constexpr uint8_t serial_function_set = instruction::function_set | instruction::eight_bits;

template <class Bus>
void set_serial_function(Bus& bus, uint8_t bits) {
  bus.send(serial_function_set | bits, Register::instruction, 0);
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
  static constexpr bool has_free_function_bits = true;

  template <class Bus>
  void wake(Bus& bus, detail::Mode mode, bool /*cold*/) const {
    detail::set_serial_function(bus, mode.function);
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
  static constexpr bool has_free_function_bits = false;

  /// For a supply of 2.7 to 3.5 V, which the booster doubles. The contrast is 0 to 63.
  static constexpr St7032 at_3v3(uint8_t contrast = 32) { return {contrast, true, boosted_ratio}; }
  static constexpr St7032 at_5v(uint8_t contrast = 32) {
    return {contrast, false, five_volt_ratio};
  }

  /// Prefer the two above: at 5 V the booster makes about 10 V, for a panel that is rated for 7.
  constexpr explicit St7032(uint8_t contrast = 32, bool booster = true)
      : St7032(contrast, booster, boosted_ratio) {}

  template <class Bus>
  void wake(Bus& bus, detail::Mode mode, bool cold) const {
    detail::set_serial_function(bus, mode.function);
    detail::set_serial_function(bus, mode.function | second_table);
    detail::send_instructions(bus, 0x14,  // Bias, clock.
                              low_contrast(), power(),
                              0x68 | ratio_);                    // Follower on.
    for (uint8_t i = 0; cold && i < 4; ++i) bus.wait_us(50000);  // Its voltage settles in 200 ms.
    detail::set_serial_function(bus, mode.function);
  }

  bool keep_contrast(uint8_t level) {
    if (level > contrast_bits) return false;
    contrast_ = (contrast_ & booster_bit) | level;
    return true;
  }

  template <class Bus>
  void send_contrast(Bus& bus, uint8_t function) const {
    const int plain = detail::serial_function_set | function;
    detail::send_instructions(bus, plain | second_table, low_contrast(), power(), plain);
  }

 private:
  static constexpr uint8_t second_table = 0x01;
  static constexpr uint8_t contrast_bits = 0x3F, booster_bit = 0x40;
  // Rab, the follower's amplification, as the datasheet's curves recommend it.
  static constexpr uint8_t boosted_ratio = 4, five_volt_ratio = 1;

  constexpr St7032(uint8_t contrast, bool booster, uint8_t ratio)
      : contrast_((contrast & contrast_bits) | (booster ? booster_bit : 0)), ratio_(ratio) {}

  // The two instructions that the contrast is split over.
  LCDGLYPH_INLINE int low_contrast() const { return 0x70 | (contrast_ & 0x0F); }
  LCDGLYPH_INLINE int power() const { return 0x50 | contrast_ >> 4; }

  uint8_t contrast_;  ///< With Bon above it, as the power instruction has them.
  uint8_t ratio_;
};

/// The OLED controller. With three or four rows, its geometry is `Wiring::four_lines`.
class Us2066 {
 public:
  static constexpr uint8_t usual_address = 0x3C;
  static constexpr bool has_tall_cells = false;
  static constexpr bool has_four_lines = true;
  static constexpr bool has_free_function_bits = false;

  enum class Rom : uint8_t { a, b, c };

  /// A charset for ROM B or C overrules `rom`. The supply makes no difference.
  constexpr explicit Us2066(Rom rom = Rom::a, bool /*five_volts*/ = false, uint8_t contrast = 0x7F)
      : rom_bits_(static_cast<uint8_t>(static_cast<uint8_t>(rom) << 2)), contrast_(contrast) {}

  template <class Bus>
  void wake(Bus& bus, detail::Mode mode, bool cold) const {
    // At 5 V it feeds the core. At 3.3 V a pin has turned it off, whatever is sent.
    constexpr uint8_t regulator_on = 0x5C;
    const int plain = detail::serial_function_set | mode.function;
    const int extended = plain | second_table;
    // Twice, as a broken transfer may have left an instruction waiting for its argument.
    detail::send_instructions(bus, leave_oled_table, leave_oled_table, extended, 0x71);
    bus.send(regulator_on, detail::Register::data, 0);
    detail::send_instructions(bus, mode.four_lines ? 0x09 : 0x08,  // Lines.
                              0x06, 0x72);                         // Scan direction.
    bus.send(mode.rom_bits != 0 ? mode.rom_bits : rom_bits_, detail::Register::data, 0);
    detail::send_instructions(bus, enter_oled_table, 0xD5, 0x70,  // Clock.
                              0xDA, 0x10,                         // Segment pins.
                              0xDC, 0x00,                         // VSL and GPIO.
                              set_contrast, contrast_,            // Contrast.
                              0xD9, 0xF1,                         // Phase length.
                              0xDB, 0x40,                         // VCOMH.
                              leave_oled_table, plain);
    for (uint8_t i = 0; cold && i < 2; ++i) bus.wait_us(50000);
  }

  bool keep_contrast(uint8_t level) {
    contrast_ = level;
    return true;
  }

  template <class Bus>
  void send_contrast(Bus& bus, uint8_t function) const {
    const int plain = detail::serial_function_set | function;
    detail::send_instructions(bus, plain | second_table, enter_oled_table, set_contrast, contrast_,
                              leave_oled_table, plain);
  }

 private:
  static constexpr uint8_t second_table = 0x02;
  static constexpr uint8_t enter_oled_table = 0x79, leave_oled_table = 0x78, set_contrast = 0x81;

  uint8_t rom_bits_;
  uint8_t contrast_;
};

/// `Chip` is one of the four above.
template <class Port, class Chip = Rw1063>
class I2cBus : public detail::I2cQueue<Port> {
 public:
  explicit I2cBus(uint8_t device = Chip::usual_address, const Port& i2c = Port(),
                  const Chip& chip = Chip(), Timing profile = timing::safe)
      : detail::I2cQueue<Port>(i2c, device), timing(profile), chip_(chip) {}

  static constexpr bool can_fail = true;
  static constexpr bool has_tall_cells = Chip::has_tall_cells;
  static constexpr bool addresses_are_dear = true;  // Each starts a transaction.
  static constexpr bool has_free_function_bits = Chip::has_free_function_bits;
  static constexpr uint8_t function_set = detail::serial_function_set;

  void open() { this->port.begin(); }
  void set_backlight(bool /*on*/) {}

  /// A control byte alone. Some ports turn an empty write into a read, which these chips refuse.
  void probe() {
    this->drain();
    this->push(one_instruction);
    this->drain();
  }

  void wake(detail::Mode mode, uint8_t /*controller*/, bool cold) { chip_.wake(*this, mode, cold); }

  // Only an ST7032 or a US2066 has these.
  bool keep_contrast(uint8_t level) { return chip_.keep_contrast(level); }
  void send_contrast(uint8_t function) { chip_.send_contrast(*this, function); }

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
  static constexpr bool has_free_function_bits = true;
  static constexpr uint8_t function_set = detail::serial_function_set;

  void open() { port_.begin(); }
  void set_backlight(bool /*on*/) {}
  void probe() {}

  void wake(detail::Mode mode, uint8_t /*controller*/, bool /*cold*/) {
    detail::set_serial_function(*this, mode.function);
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
