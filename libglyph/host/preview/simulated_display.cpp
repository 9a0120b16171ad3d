// Wiring the firmware to the model.
#include "host/preview/simulated_display.hpp"

#include <fmt/core.h>

#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/bus/serial.hpp>
#include <lcdglyph/error.hpp>
#include <lcdglyph/screen.hpp>

#include "model/ports.hpp"

namespace lcdglyph::detail {

class SimulatedDisplay::Firmware {
 public:
  virtual ~Firmware() = default;
  virtual Status begin() = 0;
  virtual bool print(Area area, const Text& text, Align align, Overflow overflow) = 0;
  virtual bool print(std::uint8_t column, std::uint8_t row, const Text& text) = 0;
  virtual Status flush() = 0;
  virtual How worst() const = 0;
};

namespace {

/// What `Geometry` is at compile time.
struct RunTimeGeometry {
  static constexpr std::uint8_t most_controllers = 2;

  std::uint8_t columns() const { return glass.columns; }
  std::uint8_t rows() const { return glass.rows; }
  Wiring wiring() const { return glass.split ? Wiring::split : Wiring::linear; }

  model::PanelGeometry glass;
};

struct ParallelHookup {
  explicit ParallelHookup(model::Module& module) : bus(model::PinPort(module, 4)) {}

  ParallelBus<model::PinPort> bus;
};

struct I2cHookup {
  explicit I2cHookup(model::Module& module)
      : device(module), bus(wires.address, model::I2cPort(module, wires)) {}

  model::ControllerI2c device;
  model::I2cWires wires{.device = &device, .address = Rw1063::usual_address};
  I2cBus<model::I2cPort, Rw1063> bus;
};

template <class Hookup>
class FirmwareOn : public SimulatedDisplay::Firmware {
 public:
  FirmwareOn(const Charset& charset, model::Module& module)
      : hookup_(module), screen_(charset, hookup_.bus, {module.glass()}) {}

  Status begin() override { return screen_.begin(); }
  bool print(Area area, const Text& text, Align align, Overflow overflow) override {
    return screen_.print(area, text, align, overflow);
  }
  bool print(std::uint8_t column, std::uint8_t row, const Text& text) override {
    return screen_.print(column, row, text);
  }
  Status flush() override { return screen_.flush(); }
  How worst() const override { return screen_.worst(); }

 private:
  Hookup hookup_;
  Screen<decltype(Hookup::bus), RunTimeGeometry> screen_;
};

}  // namespace

SimulatedDisplay::SimulatedDisplay(const Charset& charset, std::string rom,
                                   const model::PanelGeometry& glass, std::string_view controller)
    : cell_(charset.cell), module_(model::chip_named(controller), glass, std::move(rom)) {
  if (charset.glyph_count > table::most_glyphs) {
    throw Error(fmt::format("the text needs {} glyphs, and a screen's charset holds at most {}",
                            charset.glyph_count, table::most_glyphs));
  }
  // Two controllers need two E lines, which only the parallel bus has.
  if (controller == "rw1063" && module_.controller_count() == 1) {
    firmware_ = std::make_unique<FirmwareOn<I2cHookup>>(charset, module_);
  } else {
    firmware_ = std::make_unique<FirmwareOn<ParallelHookup>>(charset, module_);
  }
  if (firmware_->begin() == Status::unsupported) {
    throw Error("5x10 needs one-line mode, and this display is driven as two lines");
  }
}

SimulatedDisplay::~SimulatedDisplay() = default;

bool SimulatedDisplay::print(std::string_view text, Align align, Overflow overflow) {
  const bool whole =
      firmware_->print({0, 0, 0xFF, 0xFF}, {text.data(), text.size()}, align, overflow);
  flush();
  return whole;
}

bool SimulatedDisplay::print_at(int column, int row, std::string_view text) {
  return firmware_->print(column, row, {text.data(), text.size()});
}

void SimulatedDisplay::flush() {
  if (firmware_->flush() != Status::ok) throw std::logic_error("the model does not answer");
  if (!module_.violations().empty()) throw std::logic_error(module_.violations().front());
}

How SimulatedDisplay::worst() const { return firmware_->worst(); }

Pattern SimulatedDisplay::dots(int column, int row) const {
  return {cell_, module_.dots_at(column, row)};
}

}  // namespace lcdglyph::detail
