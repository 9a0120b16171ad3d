#include "host/preview/simulated_display.hpp"

#include <fmt/core.h>

#include <lcdglyph/error.hpp>

namespace lcdglyph::detail {

SimulatedDisplay::SimulatedDisplay(const Charset& charset, std::string rom,
                                   const model::PanelGeometry& glass, std::string_view controller)
    : cell_(charset.cell),
      module_(model::chip_named(controller), glass, std::move(rom)),
      screen_(
          charset, bus_for(controller),
          AnyGeometry(glass.columns, glass.rows, glass.split ? Wiring::split : Wiring::linear)) {
  if (charset.glyph_count > table::most_glyphs) {
    throw Error(fmt::format("the text needs {} glyphs, and a screen's charset holds at most {}",
                            charset.glyph_count, table::most_glyphs));
  }
  if (screen_.begin() == Status::unsupported) {
    throw Error("5x10 needs one-line mode, and this display is driven as two lines");
  }
}

AnyBus SimulatedDisplay::bus_for(std::string_view controller) {
  // Two controllers need two E lines, which only the parallel bus has.
  const bool by_i2c = controller == "rw1063" && module_.controller_count() == 1;
  return by_i2c ? AnyBus::to(i2c_bus_) : AnyBus::to(parallel_bus_);
}

void SimulatedDisplay::print(std::string_view text) {
  screen_.print({0, 0, 0xFF, 0xFF}, Text(text.data(), text.size()));
  flush();
}

void SimulatedDisplay::print_at(int column, int row, std::string_view text) {
  screen_.print(column, row, Text(text.data(), text.size()));
}

void SimulatedDisplay::flush() {
  if (screen_.flush() != Status::ok) throw std::logic_error("the model does not answer");
  if (!module_.violations().empty()) throw std::logic_error(module_.violations().front());
}

}  // namespace lcdglyph::detail
