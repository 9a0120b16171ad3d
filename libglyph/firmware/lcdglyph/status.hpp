// How a call that uses the bus went.
#pragma once

#include <stdint.h>

namespace lcdglyph {

enum class Status : uint8_t {
  ok,
  unfinished,   ///< A bounded flush has more to send.
  no_answer,    ///< An I2C byte was not acknowledged.
  timeout,      ///< The busy flag did not drop.
  unsupported,  ///< The hardware cannot do that, such as 5x10 on two lines. Nothing was sent.
};

}  // namespace lcdglyph
