// State for a feature that most programs never use, and should not pay for.
#pragma once

#include <stdint.h>

#include "inlining.hpp"

namespace lcdglyph {
namespace detail {

enum class Feature : uint8_t {
  in_use,
  holding,
  redrawing,
  scrolling,
  modes,
  recovery,
  own_slots,
  commands,
  rules,
  drop_in_charset,
  drop_in_patterns,
  drop_in_entry_modes,
};

/// A byte that is zero until it is `set`.
///
/// Arduino links an AVR sketch as a whole. If nothing in it sets a byte of this feature, the
/// linker finds `mark_` constant, each read becomes a zero, and the code behind it is dropped.
/// The marks differ in value because GCC would merge equal ones before it folded them. A function
/// that only such code calls is dropped only if it was inlined.
template <Feature Of>
class OptionalByte {
 public:
  LCDGLYPH_INLINE static bool is_in_use() { return mark_ == Feature::in_use; }

  static void use() {
#ifdef ARDUINO_ARCH_AVR
    mark_ = Feature::in_use;
#endif
  }

  LCDGLYPH_INLINE operator uint8_t() const { return is_in_use() ? value_ : 0; }

  void set(uint8_t value) {
    use();
    value_ = value;
  }

  /// Like `set`, for a value that can only differ from zero once the feature is in use.
  LCDGLYPH_INLINE void update(uint8_t value) {
    if (is_in_use()) value_ = value;
  }

 private:
#ifdef ARDUINO_ARCH_AVR
  static Feature mark_;
#else
  static constexpr Feature mark_ = Feature::in_use;
#endif

  uint8_t value_;
};

#ifdef ARDUINO_ARCH_AVR
template <Feature Of>
Feature OptionalByte<Of>::mark_ = Of;
#endif

/// A program that holds a call of `Needs<feature>::declare` uses that feature from its start.
template <Feature Of>
struct Needs {
#ifdef ARDUINO_ARCH_AVR
  __attribute__((constructor))
#endif
  static void
  declare() {
    OptionalByte<Of>::use();
  }
};

}  // namespace detail
}  // namespace lcdglyph
