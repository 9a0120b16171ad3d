// What the command says beside its results, and how that differs on a terminal.
#pragma once

#include <chrono>
#include <lcdglyph/host/context.hpp>
#include <string>

namespace lcdglyph::detail {

/// Prints to standard error, in place of any counter that is there.
void report(const Diagnostics& diagnostics);

/// Prints what is to be said about a result, and gives the rest.
template <class Value>
Value reported(host::Result<Value> result) {
  report(result.diagnostics);
  return std::move(result.value);
}

/// A counter on standard error, shown only on a terminal and only once the work has proved slow.
/// It stays until the next `report`.
class Progress {
 public:
  explicit Progress(std::string unit) : unit_(std::move(unit)) {}

  /// `total` is 0 if unknown.
  void operator()(std::size_t done, std::size_t total);

 private:
  using Clock = std::chrono::steady_clock;

  static constexpr std::chrono::milliseconds first_delay{500};
  static constexpr std::chrono::milliseconds interval{100};

  std::string unit_;
  Clock::time_point next_ = Clock::now() + first_delay;
};

}  // namespace lcdglyph::detail
