// The last template argument of every display class: `ParallelLcd<16, 1, split | graphics>`.
#pragma once

#include <lcdglyph/geometry.hpp>

namespace lcdglyph {
namespace option {

constexpr unsigned split = 1;           ///< One row that is wired as two half rows.
constexpr unsigned graphics = 2;        ///< Room for icons, bars and big digits: 24 pointers.
constexpr unsigned eight_bits = 4;      ///< Parallel only: use all eight data lines.
constexpr unsigned busy_flag = 8;       ///< Parallel only: read the busy flag through R/W.
constexpr unsigned ws0010 = 16;         ///< The controller is that OLED's. Not with `busy_flag`.
constexpr unsigned backlight_pin = 32;  ///< Room for the pin that `setBacklightPin` names.

}  // namespace option

namespace detail {

template <uint8_t Columns, uint8_t Rows, unsigned Flags, bool FourLines = false>
using GeometryFor = Geometry<Columns, Rows,
                             (Flags & option::split) != 0 ? Wiring::split
                             : FourLines                  ? Wiring::four_lines
                                                          : Wiring::linear>;

constexpr uint8_t icons_for(unsigned flags) { return (flags & option::graphics) != 0 ? 24 : 0; }

}  // namespace detail
}  // namespace lcdglyph
