// The TWI registers, as the ATmega328P's datasheet gives them.
#include "simulators/harness/avr_twi.hpp"

#include <sim_avr.h>

#include <utility>

namespace lcdglyph::detail {
namespace {

constexpr int twbr = 0xB8, twsr = 0xB9, twdr = 0xBB, twcr = 0xBC;
constexpr std::uint8_t twint = 0x80, twsta = 0x20, twsto = 0x10;

constexpr std::uint8_t started = 0x08;
constexpr std::uint8_t write_address_taken = 0x18, write_address_refused = 0x20;
constexpr std::uint8_t byte_taken = 0x28, byte_refused = 0x30;
constexpr std::uint8_t read_address_taken = 0x40, read_address_refused = 0x48;
constexpr std::uint8_t last_byte_read = 0x58;

void raise_twi_interrupt(avr_t& avr) {
  for (int i = 0; i < avr.interrupts.vector_count; ++i) {
    avr_int_vector_t* vector = avr.interrupts.vector[i];
    if (vector->enable.reg == twcr) avr_raise_interrupt(&avr, vector);
  }
}

}  // namespace

AvrTwi::AvrTwi(avr_t& avr, model::I2cWires& wires) : avr_(avr), wires_(wires) {
  for (const int address : {twsr, twdr, twcr}) avr.io[AVR_DATA_TO_IO(address)] = {};
  avr.io[AVR_DATA_TO_IO(twcr)].w = {this, [](avr_t*, avr_io_addr_t, std::uint8_t bits, void* twi) {
                                      static_cast<AvrTwi*>(twi)->control(bits);
                                    }};
}

void AvrTwi::control(std::uint8_t bits) {
  avr_.data[twcr] = bits & ~twint;
  if ((bits & twint) == 0) return;
  action_ = (bits & twsto) != 0 ? Action::stop : (bits & twsta) != 0 ? Action::start : Action::byte;
  const int cycles_per_clock = 16 + (2 * avr_.data[twbr] << 2 * (avr_.data[twsr] & 3));
  ends_at_ = avr_.cycle + cycles_per_clock * (action_ == Action::byte ? 9 : 1);
}

void AvrTwi::catch_up() {
  if (action_ == Action::none || avr_.cycle < ends_at_) return;
  const Action action = std::exchange(action_, Action::none);
  if (action != Action::byte) phase_ = Phase::address;
  if (action == Action::stop) {
    avr_.data[twcr] &= ~twsto;
    return;
  }
  avr_.data[twsr] = (avr_.data[twsr] & 3) | (action == Action::start ? started : transfer_byte());
  raise_twi_interrupt(avr_);
}

std::uint8_t AvrTwi::transfer_byte() {
  std::uint8_t& byte = avr_.data[twdr];
  if (phase_ == Phase::reading) {
    byte = wires_.device->transmit().value_or(0xFF);
    return last_byte_read;
  }
  if (phase_ == Phase::writing) {
    if (!wires_.acknowledges()) return byte_refused;
    wires_.device->receive(byte);
    return byte_taken;
  }
  const bool reads = (byte & 1) != 0;
  if (byte >> 1 != wires_.address || !wires_.acknowledges()) {
    return reads ? read_address_refused : write_address_refused;
  }
  phase_ = reads ? Phase::reading : Phase::writing;
  wires_.device->start();
  return reads ? read_address_taken : write_address_taken;
}

}  // namespace lcdglyph::detail
