// What every fuzz target shares. Each defines `exercise`, which may throw `Error` and nothing else.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <lcdglyph/error.hpp>
#include <string_view>

namespace lcdglyph::detail {

void exercise(std::string_view bytes);

inline void expect(bool holds) {
  if (!holds) std::abort();
}

}  // namespace lcdglyph::detail

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is a program of its own.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    lcdglyph::detail::exercise({reinterpret_cast<const char*>(data), size});
  } catch (const lcdglyph::Error&) {
    // A clear refusal is a right answer.
  }
  return 0;
}
