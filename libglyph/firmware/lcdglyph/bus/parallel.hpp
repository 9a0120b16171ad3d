// The controller's own bus, on four or eight of the processor's pins.
#pragma once

#include "../detail/inlining.hpp"
#include "../detail/instructions.hpp"

namespace lcdglyph {

/// How a parallel bus knows that the controller is ready.
enum class Pace : uint8_t {
  timed,      ///< It waits as long as the `Timing` says. R/W may be tied low.
  busy_flag,  ///< It asks.
};

namespace detail {

/// All the waiting on a parallel bus. A port with a clock specialises this, to let the processor
/// work while the controller does.
template <class Port>
struct Pacer {
  /// Between two pin changes.
  template <uint16_t Nanoseconds>
  static void pause(Port& port) {
    static_assert(Nanoseconds <= 1000, "a bus needs no longer");
    port.delay_us(1);
  }

  /// `end_work` returns no sooner than `us` after `begin_work`.
  void begin_work(Port& port, uint8_t us) { port.delay_us(us); }
  void end_work(uint8_t /*us*/) {}
};

// The slowest of the listed controllers, in nanoseconds.
constexpr uint16_t address_setup_ns = 100;
constexpr uint16_t enable_high_ns = 450;
constexpr uint16_t enable_low_ns = 1000 - enable_high_ns;

/// The pulses of a transfer, with no regard to whether the controller is ready.
template <class Port, uint8_t DataLines>
class Strobes : protected Pacer<Port> {
  static_assert(DataLines == 4 || DataLines == 8, "a parallel bus has 4 or 8 data lines");

 public:
  explicit Strobes(const Port& pins) : port(pins) {}

  static constexpr bool has_tall_cells = true;

  void open() { port.begin(); }
  void set_backlight(bool /*on*/) {}

  Port port;

 protected:
  using Pacer<Port>::begin_work;
  using Pacer<Port>::end_work;

  static constexpr uint8_t function_set =
      instruction::function_set | (DataLines == 8 ? instruction::eight_bits : 0);

  void present(uint8_t levels, Register target) {
    port.set_rs(target == Register::data);
    port.set_data(levels);
  }

  LCDGLYPH_INLINE void pulse(uint8_t controller) {
    pause<address_setup_ns>();
    port.set_enable(controller, true);
    pause<enable_high_ns>();
    port.set_enable(controller, false);
    pause<enable_low_ns>();
  }

  /// Clocks in the byte that was presented.
  LCDGLYPH_INLINE void write(uint8_t byte, uint8_t controller) {
    pulse(controller);
    if (DataLines == 8) return;
    port.set_data(static_cast<uint8_t>(byte << 4));
    pulse(controller);
  }

  uint8_t read(Register source, uint8_t controller) {
    port.set_rs(source == Register::data);
    port.set_reading(true);
    uint8_t byte = sample(controller);
    if (DataLines == 4) byte = (byte & 0xF0) | sample(controller) >> 4;
    port.set_reading(false);
    return byte;
  }

  template <class Bus>
  void synchronize(Bus& bus, uint8_t function, uint8_t controller) {
    bus.wait_us(start_up_step_us);
    detail::synchronize(bus, DataLines, function, [this, controller](uint8_t levels) {
      present(levels, Register::instruction);
      pulse(controller);
    });
  }

 private:
  template <uint16_t Nanoseconds>
  LCDGLYPH_INLINE void pause() {
    Pacer<Port>::template pause<Nanoseconds>(port);
  }

  uint8_t sample(uint8_t controller) {
    pause<address_setup_ns>();
    port.set_enable(controller, true);
    port.delay_us(1);
    const uint8_t levels = port.data();
    port.set_enable(controller, false);
    pause<enable_low_ns>();
    return levels;
  }
};

}  // namespace detail

/// docs/porting.md describes `Port`.
template <class Port, uint8_t DataLines = 4, Pace Paced = Pace::timed>
class ParallelBus : public detail::Strobes<Port, DataLines> {
 public:
  explicit ParallelBus(const Port& pins = Port(), Timing profile = timing::safe)
      : detail::Strobes<Port, DataLines>(pins), timing(profile) {}

  static constexpr bool can_fail = false;

  void probe() {}

  void wake(uint8_t function, uint8_t controller, bool /*cold*/) {
    this->synchronize(*this, function, controller);
    send(this->function_set | function, detail::Register::instruction, controller);
  }

  LCDGLYPH_NOINLINE void send(uint8_t byte, detail::Register target, uint8_t controller) {
    this->present(byte, target);
    this->end_work(timing.execute_us);
    this->write(byte, controller);
    this->begin_work(this->port, timing.execute_us);
  }

  uint8_t receive(detail::Register source, uint8_t controller) {
    wait_us(detail::start_up_step_us);
    const uint8_t byte = this->read(source, controller);
    wait_us(timing.execute_us);
    return byte;
  }

  void wait_us(uint16_t us) { this->port.delay_us(us); }
  Status finish() { return Status::ok; }

  Timing timing;
};

template <class Port, uint8_t DataLines>
class ParallelBus<Port, DataLines, Pace::busy_flag> : public detail::Strobes<Port, DataLines> {
 public:
  explicit ParallelBus(const Port& pins = Port()) : detail::Strobes<Port, DataLines>(pins) {}

  static constexpr bool can_fail = true;

  /// Out of step, the flag cannot be found; so this comes into step first.
  void probe() {
    this->synchronize(*this, detail::instruction::two_lines, 0);
    await(0);
  }

  void wake(uint8_t function, uint8_t controller, bool /*cold*/) {
    if (status_ != Status::ok) return;
    wait_us(detail::clear_us(timing::safe));
    this->synchronize(*this, function, controller);
    send(this->function_set | function, detail::Register::instruction, controller);
  }

  void send(uint8_t byte, detail::Register target, uint8_t controller) {
    if (!await(controller)) return;
    this->present(byte, target);
    this->write(byte, controller);
  }

  uint8_t receive(detail::Register source, uint8_t controller) {
    if (!await(controller)) return 0;
    wait_us(counter_lag_us);
    return this->read(source, controller);
  }

  void wait_us(uint16_t us) {
    if (status_ == Status::ok) this->port.delay_us(us);
  }

  Status finish() {
    const Status status = status_;
    status_ = Status::ok;
    return status;
  }

  Timing timing = {0};  ///< The flag does the waiting.

 private:
  static constexpr uint8_t counter_lag_us = 8;  // 1.5 clocks at 190 kHz.
  static constexpr uint8_t poll_us = 4;
  static constexpr uint16_t most_polls = 3000 / poll_us;  // Longer than the slowest Clear.

  bool await(uint8_t controller) {
    for (uint16_t polls = 0; status_ == Status::ok; ++polls) {
      if (this->read(detail::Register::instruction, controller) < detail::busy_flag) return true;
      if (polls == most_polls) status_ = Status::timeout;
      wait_us(poll_us);
    }
    return false;
  }

  Status status_ = Status::ok;
};

}  // namespace lcdglyph
