// Expanders and control bytes.
#include "model/serial.hpp"

#include <utility>

namespace lcdglyph::model {
namespace {

/// Port A's registers while BANK is clear. Port B's are one higher.
namespace mcp23017 {
constexpr std::size_t iodir = 0x00, ipol = 0x02, iocon = 0x0A, gppu = 0x0C, gpio = 0x12,
                      olat = 0x14;
constexpr std::uint8_t bank = 0x80, seqop = 0x20;
}  // namespace mcp23017

}  // namespace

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

void Mcp23017Shield::receive(std::uint8_t byte) {
  using namespace mcp23017;
  if (std::exchange(awaits_pointer_, false)) {
    pointer_ = byte;
    return;
  }
  std::size_t target = next_register();
  if (target / 2 == gpio / 2) target += olat - gpio;
  if (target == iocon + 1) target = iocon;
  if (target < registers_.size()) registers_.at(target) = byte;
  latch_.set(registers_[olat + 1] & ~registers_[iodir + 1]);
}

/// Only port A can be read here. With no pull-up, an open button reads low.
std::optional<std::uint8_t> Mcp23017Shield::transmit() {
  using namespace mcp23017;
  if (next_register() != gpio) return std::nullopt;
  return static_cast<std::uint8_t>((registers_[gppu] & ~grounded) ^ registers_[ipol]);
}

std::string Mcp23017Shield::lights() const {
  using namespace mcp23017;
  const auto sinks = [this](std::size_t port, int pin) {
    return ((registers_.at(iodir + port) | registers_.at(olat + port)) >> pin & 1) == 0;
  };
  return std::string(sinks(0, 6) ? "R" : "") + (sinks(0, 7) ? "G" : "") + (sinks(1, 0) ? "B" : "");
}

/// The register that the pointer is on, which it then leaves.
std::size_t Mcp23017Shield::next_register() {
  using namespace mcp23017;
  const std::size_t at = pointer_;
  const bool stays = (registers_[iocon] & seqop) != 0;
  if ((registers_[iocon] & bank) == 0) {
    pointer_ = stays ? at ^ 1 : (at + 1) % registers_.size();
    return at;
  }
  if (!stays) pointer_ = (at + 1) % 0x1B;
  return at % 16 * 2 + at / 16 % 2;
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
