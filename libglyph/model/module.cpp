// How the glass is wired, and which dots it shows.
#include "model/module.hpp"

#include <algorithm>
#include <stdexcept>

namespace lcdglyph::model {
namespace {

constexpr std::size_t bytes_per_code = 16;

}  // namespace

Module::Module(const Chip& chip, const PanelGeometry& glass, std::string rom)
    : glass_(glass), rom_(std::move(rom)) {
  if (rom_.size() != 256 * bytes_per_code) throw std::invalid_argument("a ROM is 4096 bytes");
  const int widest = glass.rows == 1 ? 80 : 40;
  if (glass.rows < 1 || glass.rows > 4 || glass.columns < 1 || glass.columns > widest ||
      (glass.split && (glass.rows != 1 || glass.columns % 2 != 0))) {
    throw std::invalid_argument("no controller drives such a glass");
  }
  const int count = glass.rows > 2 && glass.columns > 20 ? 2 : 1;
  for (int i = 0; i < count; ++i) {
    interfaces_.emplace_back(chip, timeline_, controllers_.emplace_back(chip, timeline_));
  }
}

void Module::drive(const Pins& pins) {
  for (int i = 0; i < controller_count(); ++i) {
    interface(i).drive({pins.rs, pins.rw, pins.enable.at(i), pins.data});
  }
}

std::uint8_t Module::data() {
  std::uint8_t levels = 0xFF;
  for (ParallelInterface& each : interfaces_) levels &= each.output().value_or(0xFF);
  return levels;
}

void Module::dip_power() {
  for (Controller& each : controllers_) each.power_on();
  for (ParallelInterface& each : interfaces_) each.power_on();
}

std::uint8_t Module::code_at(int column, int row) const {
  const Wire wire = wire_of(column, row);
  return wire.address ? wire.controller.ddram.at(*wire.address) : ' ';
}

std::vector<std::uint8_t> Module::codes_in(int row) const {
  std::vector<std::uint8_t> codes(glass_.columns);
  for (int column = 0; column < glass_.columns; ++column) codes[column] = code_at(column, row);
  return codes;
}

Dots Module::dots_at(int column, int row) const {
  const auto [controller, address] = wire_of(column, row);
  if (!address || !controller.lights_glass()) return {};
  Dots dots = pattern_of(controller, controller.ddram.at(*address));
  const int height = controller.shows_tall_cells() ? 11 : 8;
  std::fill(dots.begin() + height, dots.end(), 0);
  const Registers& registers = controller.registers;
  if (registers.cursor && !registers.in_cgram && registers.address == *address) {
    dots.at(height - 1) = 0x1F;
  }
  return dots;
}

Module::Wire Module::wire_of(int column, int row) const {
  if (column < 0 || column >= glass_.columns || row < 0 || row >= glass_.rows) {
    throw std::out_of_range("the glass has no such cell");
  }
  const Controller& controller = controllers_.at(controller_count() == 2 ? row / 2 : 0);
  int line = row % 2;
  int place = column;
  if (glass_.split) {
    line = column / (glass_.columns / 2);
    place = column % (glass_.columns / 2);
  } else if (controller.line_count() == 4) {
    line = row;
  } else if (controller_count() == 1 && row >= 2) {
    place += glass_.columns;  // The lower rows are the upper two, folded.
  }
  if (line >= controller.line_count()) return {controller, std::nullopt};
  return {controller, controller.address_at(line, place)};
}

Dots Module::pattern_of(const Controller& controller, std::uint8_t code) const {
  Dots dots{};
  std::copy_n(rom_.begin() + code * bytes_per_code, dots.size(), dots.begin());
  // 08-0F repeat 00-07, except on the chips whose ROM has characters there.
  if (code < 8 || (code < 16 && dots == Dots{})) {
    const bool tall = controller.shows_tall_cells();
    std::copy_n(controller.cgram.begin() + 8 * (code & (tall ? 6 : 7)), tall ? 11 : 8,
                dots.begin());
  }
  for (std::uint8_t& each : dots) each &= 0x1F;
  return dots;
}

}  // namespace lcdglyph::model
