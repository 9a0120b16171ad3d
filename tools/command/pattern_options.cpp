#include "pattern_options.hpp"

#include <fmt/core.h>

#include "common_options.hpp"
#include "host/base/unicode.hpp"
#include "host/format/codecs.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {

Options pattern_output_options() {
  return {{"--format", "FORMAT", "By default as the extension of -o says, or art",
           pattern_format_names()},
          output_option()};
}

void write_patterns(const Arguments& arguments, const Patterns& patterns, const CellCodes& codes) {
  const std::string path = output_path(arguments);
  const auto by_extension = format_for_file(path);
  if (!by_extension && !arguments.has("--format")) {
    throw UsageError(
        fmt::format("cannot write {}: the only picture of patterns is a .png", in_quotes(path)));
  }
  const PatternFormat& format =
      pattern_format(arguments.text("--format", std::string(by_extension.value_or(""))));
  if (format.binary() && path == "-" && is_terminal(stdout)) {
    throw UsageError(fmt::format("{} is not for a terminal; give -o FILE", format.name));
  }
  write_result(arguments, format_patterns(patterns, format.name, codes));
  if (!format.holds_cell_codes) std::fputs(cell_codes_comment(codes, "note:").c_str(), stderr);
}

}  // namespace lcdglyph::detail
