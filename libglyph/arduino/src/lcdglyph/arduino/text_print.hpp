// A `Print` whose bytes are typed into a screen.
#pragma once

#include <Arduino.h>

#include "shared_by_copies.hpp"
#include "stream_cursor.hpp"

// `flush` cannot say `override`, as not every core's Print has one.
#pragma GCC diagnostic push
#ifdef __clang__
#pragma GCC diagnostic ignored "-Winconsistent-missing-override"
#endif

namespace lcdglyph {
namespace detail {

/// The stream cursor is a base, and the first, so that it is built before any class sets its table
/// of virtual functions. Only the last table is then kept, and on AVR each takes RAM.
template <class Bus, class Shape, uint8_t Icons>
class TextPrint : private SharedByCopies<StreamCursor<Bus, Shape, Icons>>, public Print {
  using Stream = SharedByCopies<StreamCursor<Bus, Shape, Icons>>;

 public:
  template <class... Wires>
  explicit TextPrint(const Charset& charset, const Wires&... bus) : Stream(charset, bus...) {}

  /// One byte of a string whose end we are not told of.
  size_t write(uint8_t byte) override {
    stream().type(byte);
    update();
    return 1;
  }

  using Print::print;
  using Print::println;
  using Print::write;

  size_t print(const __FlashStringHelper* string) {
    const char* bytes = reinterpret_cast<const char*>(string);
    return print_string(bytes, strlen_P(bytes), true);
  }

  size_t print(const Text& text) {
    return print_string(text.data(), text.size(), text.is_in_flash());
  }

  size_t println(const __FlashStringHelper* string) { return print(string) + println(); }
  size_t println(const Text& text) { return print(text) + println(); }

  /// Ends a hold, and sends what changed.
  void flush() {  // NOLINT(modernize-use-override)
    stream().held.update(0);
    print_string(nullptr, 0, false);
  }

 protected:
  LCDGLYPH_INLINE Stream& stream() { return *this; }
  LCDGLYPH_INLINE Mirror<Bus, Shape, Icons>& mirror() { return stream().mirror(); }

  LCDGLYPH_INLINE void update() { send_changes(stream()); }

  LCDGLYPH_NOINLINE size_t print_string(const char* bytes, size_t count, bool in_flash) {
    stream().type(bytes, count, in_flash);
    stream().pause_string();
    update();
    return count;
  }

 private:
  /// Static, so that its callers need keep only one pointer.
  LCDGLYPH_NOINLINE static void send_changes(Stream& stream) {
    stream.last_status =
        stream.held != 0 ? stream.mirror().finish() : stream.mirror().flush(Unlimited());
    stream.share();
  }
};

}  // namespace detail
}  // namespace lcdglyph

#pragma GCC diagnostic pop
