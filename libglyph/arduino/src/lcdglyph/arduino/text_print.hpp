// A `Print` whose bytes are typed into a screen.
#pragma once

#include <Arduino.h>

#include "typist.hpp"

namespace lcdglyph {
namespace detail {

template <class Bus, class Shape, uint8_t Icons>
class TextPrint : public Print {
 public:
  TextPrint(const Charset& charset, const Bus& bus) : typist_(charset, bus) {}

  /// One byte of a string whose end we are not told of.
  size_t write(uint8_t byte) override {
    typist_.type(byte);
    update();
    return 1;
  }

  size_t write(const uint8_t* bytes, size_t count) override {
    for (size_t i = 0; i < count; ++i) typist_.type(bytes[i]);
    end_string();
    return count;
  }

  using Print::print;
  using Print::println;

  size_t print(const __FlashStringHelper* string) {
    const char* bytes = reinterpret_cast<const char*>(string);
    size_t count = 0;
    for (; const uint8_t byte = pgm_read_byte(bytes + count); ++count) typist_.type(byte);
    end_string();
    return count;
  }

  size_t print(const Text& text) {
    for (size_t i = 0; i < text.size(); ++i) typist_.type(text[i]);
    end_string();
    return text.size();
  }

  size_t println(const __FlashStringHelper* string) { return print(string) + println(); }
  size_t println(const Text& text) { return print(text) + println(); }

  /// Ends a hold, and sends what changed.
  void flush() override {
    typist_.held = false;
    end_string();
  }

 protected:
  Mirror<Bus, Shape, Icons>& mirror() { return typist_.mirror(); }

  LCDGLYPH_NOINLINE void update() {
    status_ = typist_.held ? mirror().finish() : typist_.screen.flush();
  }

  Status status_ = Status::ok;
  Typist<Bus, Shape, Icons> typist_;

 private:
  void end_string() {
    typist_.end_string();
    update();
  }
};

}  // namespace detail
}  // namespace lcdglyph
