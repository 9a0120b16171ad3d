// Driving the model from the host.
#include "model/ports.hpp"

namespace lcdglyph::model {

void PinPort::set_rs(bool high) {
  pins_.rs = high;
  module().drive(pins_);
}

void PinPort::set_data(std::uint8_t levels) {
  pins_.data = levels | open_;
  module().drive(pins_);
}

void PinPort::set_enable(std::uint8_t controller, bool high) {
  pins_.enable.at(controller) = high;
  module().drive(pins_);
  if (!high && after_pulse) after_pulse();
}

void PinPort::set_reading(bool reading) {
  pins_.rw = reading;
  set_data(0xFF);
}

bool I2cPort::write(std::uint8_t address, const std::uint8_t* bytes, std::uint8_t count) {
  wires_->transactions.emplace_back(bytes, bytes + count);
  bool acknowledged = start(address);
  for (int i = 0; i < count && acknowledged; ++i) {
    acknowledged = acknowledges();
    if (acknowledged) wires_->device->receive(bytes[i]);
  }
  clock(1);
  return acknowledged;
}

bool I2cPort::read(std::uint8_t address, std::uint8_t& byte) {
  const auto answer = start(address) ? wires_->device->transmit() : std::nullopt;
  byte = answer.value_or(0xFF);
  clock(answer ? 10 : 1);
  return answer.has_value();
}

void I2cPort::clock(int cycles) { module().wait(Time(cycles * 1'000'000 / wires_->clock_khz)); }

bool I2cPort::start(std::uint8_t address) {
  clock(1);
  if (!acknowledges() || address != wires_->address) return false;
  wires_->device->start();
  return true;
}

bool I2cPort::acknowledges() {
  clock(9);
  return wires_->acknowledges();
}

void SpiPort::write(std::uint8_t byte) {
  delay_us(4);
  if (latch_ != nullptr) {
    latch_->set(byte);
  } else {
    write_serially(module(), {rs_, byte});
  }
}

}  // namespace lcdglyph::model
