// What the preloaded library sends to the test, and gets back with the result filled in.
#pragma once

#include <cstdint>

namespace lcdglyph::detail {

struct SystemCall {
  enum class Name { select, write, read, sleep };

  Name name;
  long value;   ///< The address, the count of bytes, or the nanoseconds.
  long result;  ///< As the kernel gives it: an errno is negative.
  std::uint8_t bytes[256];
};

}  // namespace lcdglyph::detail
