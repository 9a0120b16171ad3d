// As much of an Arduino as the library uses, with the model of a display on pins 0 to 7.
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>

#include "model/module.hpp"

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier): Arduino's names.

enum { LOW, HIGH };
enum { INPUT_PULLUP, OUTPUT };

namespace fake_arduino {

/// Pins 0 to 3 are DB4 to DB7.
enum Pin : std::uint8_t { rs = 4, e, second_e, rw };

inline lcdglyph::model::Module* module = nullptr;
inline lcdglyph::model::Pins pins;

}  // namespace fake_arduino

inline void digitalWrite(std::uint8_t pin, int level) {
  using namespace fake_arduino;
  if (pin > rw) throw std::out_of_range("there is no pin " + std::to_string(pin));
  if (pin < rs) pins.data = (pins.data & ~(0x10 << pin)) | level << (4 + pin);
  if (pin == rs) pins.rs = level == HIGH;
  if (pin == rw) pins.rw = level == HIGH;
  if (pin == e || pin == second_e) pins.enable.at(pin - e) = level == HIGH;
  module->drive(pins);
}

inline int digitalRead(std::uint8_t pin) { return fake_arduino::module->data() >> (4 + pin) & 1; }
inline void pinMode(std::uint8_t /*pin*/, int /*mode*/) {}

inline void delayMicroseconds(unsigned us) {
  fake_arduino::module->wait(std::chrono::microseconds(us));
}

class __FlashStringHelper;
#define F(string) reinterpret_cast<const __FlashStringHelper*>(string)
inline std::size_t strlen_P(const char* string) { return std::strlen(string); }

/// It has no `flush`, as on the Due and the ATtiny.
class Print {
 public:
  virtual ~Print() = default;
  virtual std::size_t write(std::uint8_t byte) = 0;

  virtual std::size_t write(const std::uint8_t* bytes, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) write(bytes[i]);
    return count;
  }

  std::size_t write(const char* string) { return write(string, std::strlen(string)); }
  std::size_t write(const char* bytes, std::size_t count) {
    return write(reinterpret_cast<const std::uint8_t*>(bytes), count);
  }

  /// A byte at a time, as on AVR.
  std::size_t print(const __FlashStringHelper* string) {
    const std::string bytes = reinterpret_cast<const char*>(string);
    for (const char byte : bytes) write(byte);
    return bytes.size();
  }

  std::size_t print(const char* string) { return write(string); }
  std::size_t print(char byte) { return write(byte); }
  std::size_t print(int number) { return write(std::to_string(number).c_str()); }
  std::size_t println() { return write("\r\n"); }
  std::size_t println(const char* string) { return print(string) + println(); }
};

// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier)
