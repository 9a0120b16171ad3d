#include <fmt/core.h>

#include "host/base/quoting.hpp"
#include "manual.hpp"

namespace lcdglyph::detail {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char32_t each : to_utf32(text)) {
    if (each == U'-' || each == U'\\') {
      escaped += each == U'-' ? "\\-" : "\\e";
    } else {
      escaped +=
          each < 0x80 ? to_utf8(each) : fmt::format("\\[u{}]", code_point_name(each).substr(2));
    }
  }
  return escaped;
}

std::string man_sections(const Command& command, const std::string& path) {
  std::string text;
  if (command.run != nullptr) {
    text += fmt::format(".SS {}\n{}.\n", roff(path), roff(command.summary));
    for (const Option& option : command.options) {
      text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(option.names),
                          roff(option.value), roff(option.help_with_choices()));
    }
    text += fmt::format(".PP\nExample:\n.PP\n.EX\n{}\n.EE\n", roff(command.example));
  }
  for (const Command& each : command.subcommands)
    text += man_sections(each, path + ' ' + each.name);
  return text;
}

}  // namespace

std::string man_page(const Command& program) {
  return fmt::format(R"(.TH LCDGLYPH 1 "" "lcdglyph {}"
.SH NAME
lcdglyph \- {}
.SH SYNOPSIS
\fBlcdglyph\fR \fICOMMAND\fR [\fIOPTION\fR]...
.SH DESCRIPTION
Maps UTF-8 text to a display's character ROM and its custom glyphs, turns fonts and pictures into
such glyphs, and generates headers for firmware.
Results go to standard output and diagnostics to standard error.
A file named \- is standard input.
.SH COMMANDS
{}.SH EXIT STATUS
0 done; 1 bad input or a failed check; 2 wrong usage.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If not empty, no colour is used even on a terminal.
.SH SEE ALSO
The manual in \fIshare/doc/lcdglyph\fR.
)",
                     LCDGLYPH_VERSION, roff(program.summary), man_sections(program, program.name));
}

}  // namespace lcdglyph::detail
