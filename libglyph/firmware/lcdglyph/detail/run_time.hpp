// A bus and a size that are chosen at run time, so that one Screen serves every display.
#pragma once

#include "../geometry.hpp"
#include "instructions.hpp"

namespace lcdglyph {
namespace detail {

/// What `Geometry` is at compile time.
class AnyGeometry {
 public:
  static constexpr uint8_t most_controllers = 2;

  constexpr AnyGeometry(uint8_t columns, uint8_t rows, Wiring wiring)
      : columns_(columns), rows_(rows), wiring_(wiring) {}

  constexpr uint8_t columns() const { return columns_; }
  constexpr uint8_t rows() const { return rows_; }
  constexpr Wiring wiring() const { return wiring_; }

 private:
  uint8_t columns_;
  uint8_t rows_;
  Wiring wiring_;
};

/// Refers to a bus of any type, which must outlive it. Not by virtual functions, which would need
/// the C++ run-time library.
class AnyBus {
 public:
  template <class Bus>
  static AnyBus to(Bus& bus) {
    return {bus.timing, &bus, &Calls<Bus>::table};
  }

  static constexpr bool can_fail = true;
  static constexpr bool has_tall_cells = true;  // The caller must ask the bus itself.
  static constexpr bool addresses_are_dear = true;
  static constexpr bool has_free_function_bits = true;

  void open() { table->open(target); }
  void probe() { table->probe(target); }
  void wake(Mode mode, uint8_t controller, bool cold) {
    table->wake(target, mode, controller, cold);
  }
  void send(uint8_t byte, Register to, uint8_t controller) {
    table->send(target, byte, to, controller);
  }
  void wait_us(uint16_t us) { table->wait_us(target, us); }
  void set_backlight(bool on) { table->set_backlight(target, on); }
  Status finish() { return table->finish(target); }

  struct Table {
    void (*open)(void*);
    void (*probe)(void*);
    void (*wake)(void*, Mode, uint8_t, bool);
    void (*send)(void*, uint8_t, Register, uint8_t);
    void (*wait_us)(void*, uint16_t);
    void (*set_backlight)(void*, bool);
    Status (*finish)(void*);
  };

  Timing timing;
  void* target;
  const Table* table;

 private:
  template <class Bus>
  struct Calls {
    static Bus& of(void* bus) { return *static_cast<Bus*>(bus); }

    static void open(void* bus) { of(bus).open(); }
    static void probe(void* bus) { of(bus).probe(); }
    static void wake(void* bus, Mode mode, uint8_t controller, bool cold) {
      if (!Bus::has_free_function_bits) mode.function &= ~instruction::free_function_bits;
      of(bus).wake(mode, controller, cold);
    }
    static void send(void* bus, uint8_t byte, Register to, uint8_t controller) {
      of(bus).send(byte, to, controller);
    }
    static void wait_us(void* bus, uint16_t us) { of(bus).wait_us(us); }
    static void set_backlight(void* bus, bool on) { of(bus).set_backlight(on); }
    static Status finish(void* bus) { return of(bus).finish(); }

    static const Table table;
  };
};

template <class Bus>
const AnyBus::Table AnyBus::Calls<Bus>::table = {open,    probe,         wake,  send,
                                                 wait_us, set_backlight, finish};

}  // namespace detail
}  // namespace lcdglyph
