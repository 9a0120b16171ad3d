// Whatever a sketch may print, as a Text.
#pragma once

#include <Arduino.h>

#include <lcdglyph/text.hpp>

// `flush` cannot say `override`, as not every core's Print has one.
#pragma GCC diagnostic push
#ifdef __clang__
#pragma GCC diagnostic ignored "-Winconsistent-missing-override"
#endif

namespace lcdglyph {
namespace detail {

/// A number or a character, as `print` spells it.
class PrintedValue : private Print {
 public:
  template <class Value, class... Format>
  explicit PrintedValue(Value value, Format... format) {
    print(value, format...);
  }

  operator Text() const { return {bytes_, size_}; }

  PrintedValue masked() const {
    PrintedValue mask = *this;
    for (char& byte : mask.bytes_) byte = '#';
    return mask;
  }

 private:
  size_t write(uint8_t byte) override { return write(&byte, 1); }

  size_t write(const uint8_t* bytes, size_t count) override {
    for (size_t i = 0; i < count && size_ != sizeof bytes_; ++i) {
      bytes_[size_++] = static_cast<char>(bytes[i]);
    }
    return count;
  }

  void flush() {}  // NOLINT(modernize-use-override)

  char bytes_[8 * sizeof(long) + 1] = {};  // A sign and a digit for each bit.
  uint8_t size_ = 0;
};

inline Text text_of(const Text& text) { return text; }

inline Text text_of(const __FlashStringHelper* string) {
  return Text::in_flash(reinterpret_cast<const char*>(string));
}

/// A `String`, or a `std::string`.
template <class Owner>
auto text_of(const Owner& string) -> decltype(Text(string.c_str(), string.length())) {
  return {string.c_str(), string.length()};
}

template <class Number, class = decltype(Number() / 1)>
PrintedValue text_of(Number number) {
  return PrintedValue(number);
}

}  // namespace detail
}  // namespace lcdglyph

#pragma GCC diagnostic pop
