// A function that most programs never need, and should not link.
#pragma once

#include "inlining.hpp"

namespace lcdglyph {
namespace detail {

/// Only the code that needs the function names it, by `set_call`. Meant to be a base of `Owner`.
///
/// In an AVR sketch the pointer is static. It then takes no RAM for each display, and the linker
/// drops the code behind `has_call` as it does for an `OptionalByte`, for which it must not be
/// null.
template <class Owner, class... Arguments>
class OptionalCall {
 public:
  using Function = void (*)(Owner&, Arguments...);

  void set_call(Function function) const { function_ = function; }
  LCDGLYPH_INLINE bool has_call() const { return function_ != nothing; }
  LCDGLYPH_INLINE void call(Arguments... arguments) {
    function_(static_cast<Owner&>(*this), arguments...);
  }

 private:
  static void nothing(Owner& /*owner*/, Arguments... /*arguments*/) {}

#ifdef ARDUINO_ARCH_AVR
  static Function function_;
#else
  mutable Function function_ = nothing;
#endif
};

#ifdef ARDUINO_ARCH_AVR
template <class Owner, class... Arguments>
void (*OptionalCall<Owner, Arguments...>::function_)(Owner&, Arguments...) = nothing;
#endif

}  // namespace detail
}  // namespace lcdglyph
