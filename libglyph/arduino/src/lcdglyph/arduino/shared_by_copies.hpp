// Sketches pass a display by value, and the copy then drives the same module.
#pragma once

#include <lcdglyph/detail/optional_call.hpp>

namespace lcdglyph {
namespace detail {

/// A `State` that all copies of it agree on. They form a ring, so any of them may end first.
template <class State>
class SharedByCopies : public State, public OptionalCall<SharedByCopies<State>> {
 public:
  using State::State;

  SharedByCopies(const SharedByCopies& other)
      : State(other), OptionalCall<SharedByCopies>(), next_(&other.next()) {
    other.next_ = this;
    other.set_call(tell_others);
    this->set_call(tell_others);
  }

  SharedByCopies& operator=(const SharedByCopies&) = delete;

  LCDGLYPH_INLINE ~SharedByCopies() {
    if (!this->has_call()) return;
    SharedByCopies* before = this;
    while (&before->next() != this) before = &before->next();
    before->next_ = next_;
  }

  /// Call after each change.
  LCDGLYPH_INLINE void share() {
    if (this->has_call()) this->call();
  }

 private:
  static void tell_others(SharedByCopies& self) {
    for (SharedByCopies* each = &self.next(); each != &self; each = &each->next()) {
      static_cast<State&>(*each) = self;
    }
  }

  SharedByCopies& next() const {
    return next_ != nullptr ? *next_ : const_cast<SharedByCopies&>(*this);
  }

  mutable SharedByCopies* next_ = nullptr;
};

}  // namespace detail
}  // namespace lcdglyph
