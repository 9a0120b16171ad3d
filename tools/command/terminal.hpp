// What the command says beside its results, and how that differs on a terminal.
#pragma once

#include <chrono>
#include <cstdio>
#include <lcdglyph/error.hpp>
#include <string>

namespace lcdglyph::detail {

bool is_terminal(std::FILE* stream);

/// True on a terminal, unless NO_COLOR is set or the terminal is dumb.
bool wants_colour(std::FILE* stream);

/// Prints to standard error.
void report(const Diagnostic& diagnostic);

/// Prints them all. True if none is an error.
bool report(const Diagnostics& diagnostics);

/// A counter on standard error, shown only on a terminal and only once the work has proved slow.
class Progress {
 public:
  explicit Progress(std::string unit) : unit_(std::move(unit)) {}
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// `total` is 0 if unknown. Call from one thread at a time.
  void update(std::size_t done, std::size_t total);

 private:
  using Clock = std::chrono::steady_clock;

  std::string unit_;
  Clock::time_point next_ = Clock::now() + std::chrono::milliseconds(500);
};

}  // namespace lcdglyph::detail
