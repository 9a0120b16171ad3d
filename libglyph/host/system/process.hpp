// A program's arguments, the terminal that it runs in, and the signals that end it.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Takes those of `main`. The program's name comes first.
std::vector<std::string> utf8_arguments(int argc, const char* const* argv);

/// To standard error, where a failure could not be reported.
void write_message(std::string_view text);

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
