// Expanders and control bytes.
#include "model/serial.hpp"

namespace lcdglyph::model {

void Latch::set(std::uint8_t outputs) {
  outputs_ = outputs;
  Pins pins = {is_high(soldering_.rs),
               is_high(soldering_.rw),
               {is_high(soldering_.enable), is_high(soldering_.second_enable)},
               0x0F};
  for (int i = 0; i < 4; ++i) pins.data |= is_high(soldering_.data.at(i)) ? 0x10 << i : 0;
  module_.drive(pins);
}

std::uint8_t Latch::levels() {
  const std::uint8_t data = module_.data();
  std::uint8_t levels = outputs_;
  for (int i = 0; i < 4; ++i) {
    if ((data & 0x10 << i) == 0) levels &= ~(1 << soldering_.data.at(i));
  }
  return levels;
}

bool Latch::backlight() const {
  return soldering_.backlight < 0 || is_high(soldering_.backlight) != soldering_.backlight_when_low;
}

void Mcp23008::receive(std::uint8_t byte) {
  constexpr std::size_t iodir = 0x00;
  constexpr std::size_t iocon = 0x05;
  constexpr std::size_t gpio = 0x09;
  constexpr std::size_t olat = 0x0A;
  constexpr std::uint8_t pointer_stays = 0x20;
  if (!pointer_) {
    pointer_ = byte % registers_.size();
    return;
  }
  registers_.at(*pointer_ == gpio ? olat : *pointer_) = byte;
  if ((registers_[iocon] & pointer_stays) == 0) pointer_ = (*pointer_ + 1) % registers_.size();
  latch.set(registers_[olat] & ~registers_[iodir]);
}

void write_serially(Module& module, Transfer transfer) {
  module.controller().write(transfer);
  if (!module.controller().registers.eight_bits) {
    module.controller().registers.eight_bits = true;
    module.timeline().violate("DL must be 1 on a serial bus");
  }
}

void ControllerI2c::receive(std::uint8_t byte) {
  constexpr std::uint8_t one_byte_only = 0x80;
  constexpr std::uint8_t rs = 0x40;
  if (!control_) {
    if ((byte & ~(one_byte_only | rs)) != 0) module_.timeline().violate("not a control byte");
    control_ = byte;
    return;
  }
  write_serially(module_, {(*control_ & rs) != 0, byte});
  if ((*control_ & one_byte_only) != 0) control_.reset();
}

}  // namespace lcdglyph::model
