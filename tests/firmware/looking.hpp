// Looking at the model from a test, and working out what it ought to show.
#pragma once

#include <lcdglyph/charsets/a00.hpp>
#include <lcdglyph/charsets/a00_latin.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/charsets/cyrillic.hpp>
#include <lcdglyph/engine.hpp>
#include <map>

#include "host/rom/rom.hpp"
#include "model/ports.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {

using Bytes = std::vector<std::uint8_t>;

inline const std::string& rom_image(const std::string& name) {
  static std::map<std::string, std::string> images;
  if (!images.contains(name)) images[name] = rom_bin(load_rom(name));
  return images[name];
}

/// A module that fails the test if it has seen a violation, and that records what it is sent.
class StrictModule : public model::Module {
 public:
  explicit StrictModule(const model::PanelGeometry& size, std::string_view chip = "slowest",
                        const std::string& rom = "a00")
      : model::Module(model::chip_named(chip), size, rom_image(rom)) {
    for (int i = 0; i < controller_count(); ++i) {
      controller(i).observer = [this](model::Transfer transfer) {
        (transfer.data ? data_bytes : instructions).push_back(transfer.byte);
        if (after_write) after_write();
      };
    }
  }

  ~StrictModule() {
    CAPTURE(violations());
    CHECK(violations().empty());
  }

  /// For the time in which a fault was on purpose.
  void forgive() { timeline().violations.clear(); }

  void forget_traffic() { instructions = data_bytes = {}; }

  Bytes instructions;
  Bytes data_bytes;
  std::function<void()> after_write;
};

inline Bytes padded(Bytes codes, std::size_t columns) {
  codes.resize(columns, ' ');
  return codes;
}

inline std::string text_in(const model::Module& module, int row) {
  const Bytes codes = module.codes_in(row);
  return {codes.begin(), codes.end()};
}

inline Pattern cell_of(const model::Module& module, int column, int row,
                       Cell cell = Cell::dots_5x8) {
  return {cell, module.dots_at(column, row)};
}

/// Every cell's dots, row by row.
inline std::vector<Pattern> render(const model::Module& module, Cell cell = Cell::dots_5x8) {
  std::vector<Pattern> cells;
  for (int row = 0; row < module.glass().rows; ++row) {
    for (int column = 0; column < module.glass().columns; ++column) {
      cells.push_back(cell_of(module, column, row, cell));
    }
  }
  return cells;
}

/// The same for a text, from the engine and the ROM, with no driver and no model in between.
inline std::vector<Pattern> picture_of(const char* text, const Charset& charset,
                                       const model::PanelGeometry& glass,
                                       const std::string& rom = "a00") {
  Engine engine(charset);
  Bytes codes(static_cast<std::size_t>(glass.columns) * glass.rows);
  engine.encode(text, codes.data(), glass.columns, glass.rows);
  std::vector<Pattern> cells;
  for (const std::uint8_t code : codes) {
    model::Dots rows{};
    std::copy_n(rom_image(rom).begin() + 16 * code, rows.size(), rows.begin());
    if (code < 8) engine.pattern(code / slot_code(charset.cell, 1), rows.data());
    cells.emplace_back(charset.cell, rows);
  }
  return cells;
}

}  // namespace lcdglyph::detail
