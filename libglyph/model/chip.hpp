// What the datasheets say of each controller: how long it works, and how fast its bus may go.
#pragma once

#include <chrono>
#include <string_view>

namespace lcdglyph::model {

using Time = std::chrono::nanoseconds;

/// The least that the parallel bus allows, except for `read_delay`, which is the most it takes.
struct BusTiming {
  Time enable_cycle;
  Time enable_high;
  Time address_setup;  ///< RS and R/W, before E rises.
  Time address_hold;
  Time data_setup;  ///< Before E falls.
  Time data_hold;
  Time read_delay;
};

/// The instructions that a chip has besides the HD44780's.
enum class Extension { none, st7032, us2066, ws0010, pt6314 };

/// Execution times are those of the slowest oscillator that the datasheet allows.
struct Chip {
  std::string_view name;
  Time power_on;
  Time instruction;
  Time data;
  Time clear;  ///< Return Home too.
  BusTiming bus;
  Time first_function_set{};  ///< Start-up takes longer than the same instructions do later.
  Time second_function_set{};
  Time first_clear{};
  Extension extension = Extension::none;
};

/// "hd44780" (at 2.7 V, where its bus is slowest), "winstar", "linpo", "ks0066", "rw1063",
/// "aip31068", "st7032", "us2066", "ws0010", "pt6314", or "slowest" for the worst of each figure
/// among the LCDs. Throws for others.
Chip chip_named(std::string_view name);

}  // namespace lcdglyph::model
