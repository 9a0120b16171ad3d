// The display that text is meant for: a module by name, or a ROM, a size and a cell.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

constexpr int cells_per_controller = 80;

/// In cells.
struct Size {
  int columns = 0;
  int rows = 0;

  /// Each has its own CGRAM. One drives two lines of 40 cells, which may be folded into four of 20.
  int controllers() const { return rows > 2 && columns > 20 ? 2 : 1; }
  int rows_per_controller() const { return controllers() == 2 ? 2 : rows; }

  bool operator==(const Size&) const = default;
};

/// Reads "20x4", "20X4" or "2004". Throws for a size that no controller drives.
Size parse_size(std::string_view text, const Place& named_at = {});

/// "20x4".
std::string size_name(Size size);

/// A line of fonts/modules.txt.
struct Module {
  std::vector<std::string> names;
  std::string rom;
  Size size;
  bool split = false;  ///< One row that is wired as two half rows.
  std::string controller;
  std::string glass;
};

std::vector<Module> modules();

/// By any of its names, in any case.
Module find_module(std::string_view name, const Place& named_at = {});

struct Display {
  Rom rom;
  std::optional<Size> size;
  Cell cell = Cell::dots_5x8;
  bool split = false;
  std::string controller = "hd44780";
  std::string glass = "green";
};

Display display_of(const Module& module);

/// Throws if no controller can show that cell on that glass.
void check_cell(const Display& display, const Place& named_at = {});

}  // namespace lcdglyph::detail
