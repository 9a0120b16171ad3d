#include "common_options.hpp"

#include "host/base/names.hpp"
#include "host/base/output.hpp"
#include "host/pattern/pattern.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {

std::string chosen_input(const Arguments& arguments) {
  const bool asked = arguments.has("--input") || arguments.has("TEXT") || arguments.has("HEX");
  if (!asked && is_terminal(stdin)) throw UsageError("give the input as an argument, or -i FILE");
  return arguments.text("--input", "-");
}

Option output_option() {
  return {"-o,--output", "FILE", "Write to this file, whole or not at all"};
}

std::string output_path(const Arguments& arguments) { return arguments.text("--output", "-"); }

std::string chosen_format(const Arguments& arguments, const std::vector<std::string>& formats) {
  if (arguments.has("--format")) return arguments.text("--format");
  const std::string path = ascii_lower(output_path(arguments));
  for (const std::string& format : formats) {
    if (path.ends_with('.' + format)) return format;
  }
  return formats.front();
}

void write_result(const Arguments& arguments, std::string_view bytes) {
  write_file(output_path(arguments), bytes);
}

Option cell_option() { return {"--cell", "CELL", "Dots in a cell: 5x8 (default) or 5x10"}; }

Cell chosen_cell(const Arguments& arguments) {
  const std::string name = arguments.text("--cell", "5x8");
  if (const auto cell = parse_cell(name)) return *cell;
  throw UsageError(unknown_name("cell size", name, {"5x8", "5x10"}));
}

Option encoding_option() {
  return {"--encoding", "NAME",
          "Encoding of text that is not Unicode, such as windows-1251, koi8-r or shift-jis"};
}

Encoding chosen_encoding(const Arguments& arguments) { return {arguments.text("--encoding")}; }

Encoding side_encoding(const Arguments& arguments) {
  return {.name = arguments.text("--encoding"), .yields_to_utf8 = true};
}

}  // namespace lcdglyph::detail
