// A bus with what the options add to it.
#pragma once

#include <lcdglyph/bus/backlit.hpp>
#include <lcdglyph/bus/ws0010.hpp>

#include "options.hpp"
#include "pin.hpp"

namespace lcdglyph {
namespace detail {

class BacklightPin {
 public:
  BacklightPin(uint8_t number = no_pin, bool lit_when_low = false)
      : number_(number), lit_when_low_(lit_when_low) {}

  /// By the core's own functions, which also stop an `analogWrite`.
  void set(bool lit) const {
    if (number_ == no_pin) return;
    pinMode(number_, OUTPUT);
    digitalWrite(number_, lit != lit_when_low_ ? HIGH : LOW);
  }

 private:
  uint8_t number_;
  bool lit_when_low_;
};

/// An AVR has no <type_traits>.
template <bool Condition, class Then, class Else>
struct Conditional {
  using Type = Then;
};

template <class Then, class Else>
struct Conditional<false, Then, Else> {
  using Type = Else;
};

template <class Bus, unsigned Flags>
using ControllerFor = typename Conditional<(Flags & option::ws0010) != 0, Ws0010<Bus>, Bus>::Type;

template <class Bus, unsigned Flags>
using BusFor = typename Conditional<(Flags & option::backlight_pin) != 0,
                                    Backlit<ControllerFor<Bus, Flags>, BacklightPin>,
                                    ControllerFor<Bus, Flags>>::Type;

}  // namespace detail
}  // namespace lcdglyph
