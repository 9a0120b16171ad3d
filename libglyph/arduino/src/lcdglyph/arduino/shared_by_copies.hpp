// Sketches pass a display by value, and the copy then drives the same module.
#pragma once

#include <lcdglyph/detail/inlining.hpp>

namespace lcdglyph {
namespace detail {

/// A `State` that all copies of it agree on. They form a ring, so any of them may end first.
template <class State>
class SharedByCopies : public State {
 public:
  using State::State;

  SharedByCopies(const SharedByCopies& other) : State(other), next_(&other.next()) {
    other.next_ = this;
    tell_others_ = [](SharedByCopies& self) {
      for (SharedByCopies* each = &self.next(); each != &self; each = &each->next()) {
        static_cast<State&>(*each) = self;
      }
    };
  }

  SharedByCopies& operator=(const SharedByCopies&) = delete;

  LCDGLYPH_INLINE ~SharedByCopies() {
    if (tell_others_ == alone) return;
    SharedByCopies* before = this;
    while (&before->next() != this) before = &before->next();
    before->next_ = next_;
  }

  /// Call after each change.
  LCDGLYPH_INLINE void share() {
    if (tell_others_ != alone) tell_others_(*this);
  }

 private:
  SharedByCopies& next() const {
    return next_ != nullptr ? *next_ : const_cast<SharedByCopies&>(*this);
  }

  static void alone(SharedByCopies& /*self*/) {}

  /// `alone` in a program that makes no copy, which so links none of this.
  static void (*tell_others_)(SharedByCopies&);

  mutable SharedByCopies* next_ = nullptr;
};

template <class State>
void (*SharedByCopies<State>::tell_others_)(SharedByCopies&) = alone;

}  // namespace detail
}  // namespace lcdglyph
