#include "host/api/i2c_display.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace lcdglyph::detail {
namespace {

Charset charset_without_characters(const Display& display, int slots) {
  Charset charset{};
  charset.cell = display.cell;
  charset.slots = slots;
  charset.page = display.rom.page;
  return charset;
}

Wiring wiring_of(const Display& display, const I2cLink& link) {
  return link.has_four_lines ? Wiring::four_lines : display.split ? Wiring::split : Wiring::linear;
}

}  // namespace

I2cDisplay::I2cDisplay(const host::Connection& connection, const Display& display, int slots,
                       host::OptionSpeller spell)
    : link_(open_link(connection, display, spell)),
      size_(*display.size),
      charset_(charset_without_characters(display, slots)),
      screen_(charset_, link_.bus,
              AnyGeometry(size_.columns, size_.rows, wiring_of(display, link_))) {}

void I2cDisplay::show(const host::Frame& frame) {
  // After a lost byte, here too, a flush starts the module again and sends everything.
  if (!std::exchange(started_, true)) screen_.begin();
  for (int row = 0; row < size_.rows; ++row) {
    for (int column = 0; column < size_.columns; ++column) draw(frame, column, row);
  }
  constexpr int attempts = 3;
  for (int i = 0; i < attempts; ++i) {
    if (screen_.flush() == Status::ok) return;
  }
  throw link_.port.failure(address_name(link_.address));
}

void I2cDisplay::draw(const host::Frame& frame, int column, int row) {
  if (row >= std::ssize(frame.rows) || column >= std::ssize(frame.rows[row])) {
    return screen_.write(column, row, ' ');
  }
  const std::uint8_t code = frame.rows[row][column];
  for (const host::Upload& upload : frame.cgram) {
    if (upload.code == code && upload.controller == row / size_.rows_per_controller()) {
      return screen_.draw(column, row, icon_of(upload.rows));
    }
  }
  screen_.write(column, row, code);
}

const Icon& I2cDisplay::icon_of(const host::Bytes& pattern) {
  Rows rows{};
  std::copy_n(pattern.begin(), std::min(pattern.size(), rows.size()), rows.begin());
  const auto add = [&](auto... each) { return icons_.try_emplace(rows, ' ', each...); };
  return std::apply(add, rows).first->second;
}

}  // namespace lcdglyph::detail
