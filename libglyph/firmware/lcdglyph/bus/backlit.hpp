// A backlight that the processor switches itself.
#pragma once

namespace lcdglyph {

/// Any bus, with its backlight on a pin. `Light` has `void set(bool lit)`, which also sets the pin
/// up. It is lit from `begin`, unless it has been put out.
template <class Bus, class Light>
class Backlit : public Bus {
 public:
  Backlit() = default;

  /// `bus` is a `Bus`, or what one is made from.
  template <class Wires>
  Backlit(const Wires& bus, const Light& pin = Light()) : Bus(bus), light_(pin) {}

  /// For a pin that is not known when the bus is made.
  void set_light(const Light& pin) {
    light_ = pin;
    light_.set(lit_);
  }

  void open() {
    Bus::open();
    light_.set(lit_);
  }

  void set_backlight(bool lit) {
    lit_ = lit;
    light_.set(lit);
  }

 private:
  Light light_{};
  bool lit_ = true;
};

}  // namespace lcdglyph
