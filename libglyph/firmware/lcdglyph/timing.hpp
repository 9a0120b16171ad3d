// How long a controller is given to work.
#pragma once

#include <stdint.h>

namespace lcdglyph {

struct Timing {
  uint8_t execute_us;  ///< For a data byte or an instruction. Clear and Home get up to 42 times it.
};

namespace timing {

constexpr Timing safe = {62};     ///< Any listed controller, with its slowest oscillator.
constexpr Timing hd44780 = {53};  ///< Hitachi's own, at 190 kHz.
constexpr Timing typical = {46};  ///< Any listed controller, with its typical oscillator.
constexpr Timing rw1063 = {29};   ///< The RW1063 at 380 kHz, and the ST7032 at 350.

}  // namespace timing
}  // namespace lcdglyph
