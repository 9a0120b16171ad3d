// The figures of each controller.
#include "model/chip.hpp"

#include <stdexcept>
#include <string>

namespace lcdglyph::model {

Chip chip_named(std::string_view name) {
  using namespace std::chrono_literals;
  constexpr BusTiming hitachi = {1000ns, 450ns, 60ns, 20ns, 195ns, 10ns, 360ns};
  constexpr BusTiming winstar = {400ns, 150ns, 30ns, 10ns, 40ns, 10ns, 100ns};
  constexpr BusTiming linpo = {500ns, 300ns, 100ns, 10ns, 60ns, 10ns, 190ns};
  constexpr BusTiming samsung = {500ns, 230ns, 40ns, 10ns, 80ns, 10ns, 120ns};
  constexpr BusTiming oled = {500ns, 250ns, 20ns, 0ns, 40ns, 20ns, 180ns};
  constexpr BusTiming princeton = {500ns, 230ns, 20ns, 10ns, 80ns, 10ns, 160ns};
  constexpr BusTiming slowest = {1000ns, 450ns, 100ns, 20ns, 195ns, 10ns, 360ns};
  constexpr Chip chips[] = {
      {"hd44780", 40ms, 53us, 53us, 2160us, hitachi, 4100us, 100us},
      {"winstar", 40ms, 56us, 62us, 2174us, winstar, 4100us, 100us},
      {"linpo", 40ms, 53us, 61us, 2158us, linpo, 4100us, 100us},
      {"ks0066", 30ms, 56us, 62us, 2174us, samsung, 4100us, 100us},
      {"slowest", 40ms, 56us, 62us, 2174us, slowest, 4100us, 100us},
      {"rw1063", 40ms, 27us, 27us, 1080us, slowest, 100us, {}, 10ms},
      {"aip31068", 15ms, 56us, 62us, 2174us, slowest},
      {"st7032", 40ms, 29us, 29us, 1173us, slowest, {}, {}, {}, Extension::st7032},
      // No execution times are published for the US2066; the slowest of the others stand in.
      {"us2066", 40ms, 56us, 62us, 2174us, slowest, {}, {}, {}, Extension::us2066},
      // Nor for the PT6314.
      {"pt6314", 40ms, 56us, 62us, 2174us, princeton, {}, {}, {}, Extension::pt6314},
      {"ws0010", 500ms, 0us, 0us, 6200us, oled, {}, {}, {}, Extension::ws0010},
  };
  for (const Chip& chip : chips) {
    if (chip.name == name) return chip;
  }
  throw std::invalid_argument("the model has no controller named " + std::string(name));
}

}  // namespace lcdglyph::model
