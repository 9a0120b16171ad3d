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

/// The steps of a write. A port that can count cycles and has a clock specialises this, to let
/// the processor work while the controller does.
template <class Port>
struct Pacer {
  /// Sets RS and the data lines.
  LCDGLYPH_INLINE static void present(Port& port, uint8_t byte, Register target) {
    port.set_rs(target == Register::data);
    port.set_data(byte);
  }

  /// Clocks in what is on the data lines and then, if `both_halves`, the low half of `byte`.
  static void clock_in(Port& port, uint8_t byte, uint8_t controller, bool both_halves) {
    pulse(port, controller);
    if (!both_halves) return;
    port.set_data(static_cast<uint8_t>(byte << 4));
    pulse(port, controller);
  }

  /// `end_work` returns no sooner than `us` after `begin_work`.
  static void begin_work(Port& port, uint8_t us) { port.delay_us(us); }
  static void end_work(Port& /*port*/, uint8_t /*us*/) {}

 private:
  /// The slowest controller wants RS 100 ns before E, and E high for 450 ns of every 1000.
  static void pulse(Port& port, uint8_t controller) {
    port.delay_us(1);
    port.set_enable(controller, true);
    port.delay_us(1);
    port.set_enable(controller, false);
    port.delay_us(1);
  }
};

/// The pulses of a transfer, with no regard to whether the controller is ready.
template <class Port, uint8_t DataLines>
class Strobes : protected Pacer<Port> {
  static_assert(DataLines == 4 || DataLines == 8, "a parallel bus has 4 or 8 data lines");

 public:
  Strobes() = default;
  explicit Strobes(const Port& pins) : port(pins) {}

  static constexpr bool has_tall_cells = true;
  static constexpr bool addresses_are_dear = false;
  static constexpr bool has_free_function_bits = true;
  static constexpr uint8_t function_set =
      instruction::function_set | (DataLines == 8 ? instruction::eight_bits : 0);

  static constexpr bool can_read() { return true; }

  void open() { port.begin(); }
  void set_backlight(bool /*on*/) {}

  Port port;

 protected:
  uint8_t read(Register source, uint8_t controller) {
    port.set_rs(source == Register::data);
    port.set_reading(true);
    uint8_t byte = sample(controller);
    if (DataLines == 4) byte = (byte & 0xF0) | sample(controller) >> 4;
    port.set_reading(false);
    return byte;
  }

 private:
  uint8_t sample(uint8_t controller) {
    port.delay_us(1);
    port.set_enable(controller, true);
    port.delay_us(1);
    const uint8_t levels = port.data();
    port.set_enable(controller, false);
    port.delay_us(1);
    return levels;
  }
};

}  // namespace detail

/// docs/porting.md describes `Port`.
template <class Port, uint8_t DataLines = 4, Pace Paced = Pace::timed>
class ParallelBus : public detail::Strobes<Port, DataLines> {
 public:
  ParallelBus() : timing(timing::safe) {}
  explicit ParallelBus(const Port& pins, Timing profile = timing::safe)
      : detail::Strobes<Port, DataLines>(pins), timing(profile) {}

  static constexpr bool can_fail = false;

  void probe() {}
  void prepare() {}

  void wake(detail::Mode mode, uint8_t controller, bool /*cold*/) {
    detail::synchronize(*this, DataLines, mode.function, [this, controller](uint8_t levels) {
      write_when_ready(levels, {detail::Register::instruction, false}, controller);
    });
    send(this->function_set | mode.function, detail::Register::instruction, controller);
  }

  void send(uint8_t byte, detail::Register target, uint8_t controller) {
    write_when_ready(byte, {target, DataLines == 4}, controller);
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

 private:
  /// One argument, because a fifth would cost an AVR a saved register.
  struct Kind {
    detail::Register target;
    bool both_halves;
  };

  void write_when_ready(uint8_t byte, Kind kind, uint8_t controller) {
    this->present(this->port, byte, kind.target);
    this->end_work(this->port, timing.execute_us);
    this->clock_in(this->port, byte, controller, kind.both_halves);
    this->begin_work(this->port, timing.execute_us);
  }
};

template <class Port, uint8_t DataLines>
class ParallelBus<Port, DataLines, Pace::busy_flag> : public detail::Strobes<Port, DataLines> {
 public:
  ParallelBus() {}
  explicit ParallelBus(const Port& pins) : detail::Strobes<Port, DataLines>(pins) {}

  static constexpr bool can_fail = true;

  void prepare() = delete;  // A WS0010 needs `Pace::timed`.

  /// Out of step, the flag cannot be found; so this comes into step first.
  void probe() {
    synchronize(detail::instruction::two_lines, 0);
    await(0);
  }

  void wake(detail::Mode mode, uint8_t controller, bool /*cold*/) {
    if (status_ != Status::ok) return;
    synchronize(mode.function, controller);
    send(this->function_set | mode.function, detail::Register::instruction, controller);
  }

  void send(uint8_t byte, detail::Register target, uint8_t controller) {
    if (!await(controller)) return;
    this->present(this->port, byte, target);
    this->clock_in(this->port, byte, controller, DataLines == 4);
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

  void synchronize(uint8_t function, uint8_t controller) {
    wait_us(detail::clear_us(timing::safe));  // For whatever was sent last.
    detail::synchronize(*this, DataLines, function, [this, controller](uint8_t levels) {
      this->present(this->port, levels, detail::Register::instruction);
      this->clock_in(this->port, levels, controller, false);
    });
  }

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
