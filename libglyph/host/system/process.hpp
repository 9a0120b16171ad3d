// The terminal that a program runs in, and the signals that end it.
#pragma once

#include <cstdio>

namespace lcdglyph::detail {

bool is_terminal(std::FILE* stream);

/// True on a terminal that can erase a line.
bool can_redraw(std::FILE* stream);

/// True on such a terminal, unless NO_COLOR is set.
bool wants_colour(std::FILE* stream);

/// Has `handler` called at each signal that ends a program, unless that is ignored. The handler
/// must call `end_by_signal`.
void catch_ending_signals(void (*handler)(int signal));
void end_by_signal(int signal);

}  // namespace lcdglyph::detail
