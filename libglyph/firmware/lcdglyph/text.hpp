// A view of UTF-8 text.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "detail/flash.hpp"

namespace lcdglyph {

/// A pointer and a length, in RAM or in flash. It owns nothing, and the bytes need not be valid.
class Text {
 public:
  constexpr Text(const char* data, size_t size) : Text(data, size, false) {}

  /// A string that ends at its first NUL.
  Text(const char* string) : Text(string, 0, false) { measure(); }

  /// Arduino's compiler would otherwise take a number for an address.
  template <class Number, class = decltype(Number() / 1)>
  Text(Number) = delete;

  /// Text that was declared LCDGLYPH_FLASH or PROGMEM.
  static constexpr Text in_flash(const char* data, size_t size) { return Text(data, size, true); }
  static Text in_flash(const char* string) {
    Text text(string, 0, true);
    text.measure();
    return text;
  }

  constexpr const char* data() const { return data_; }
  constexpr size_t size() const { return size_; }
  constexpr bool is_in_flash() const { return in_flash_; }

  uint8_t operator[](size_t index) const {
    return static_cast<uint8_t>(in_flash_ ? detail::from_flash(data_[index]) : data_[index]);
  }

  /// The bytes from `begin` up to `end`, which must lie within the text.
  constexpr Text part(size_t begin, size_t end) const {
    return Text(data_ + begin, end - begin, in_flash_);
  }

 private:
  constexpr Text(const char* data, size_t size, bool in_flash)
      : data_(data), size_(size), in_flash_(in_flash) {}

  void measure() {
    while (data_ != nullptr && (*this)[size_] != 0) ++size_;
  }

  const char* data_;
  size_t size_;
  bool in_flash_;
};

}  // namespace lcdglyph
