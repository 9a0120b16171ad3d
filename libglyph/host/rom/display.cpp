#include "host/rom/display.hpp"

#include <fmt/core.h>

#include "host/base/data.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {

Size parse_size(std::string_view text, const Place& named_at) {
  std::string spelt = ascii_lower(trim(text));
  if (const auto times = spelt.find("×"); times != std::string::npos) spelt.replace(times, 2, "x");
  // A part number: 2004 is 20x4, and 802 or 0802 is 8x2.
  if (parse_int(spelt) && (spelt.size() == 3 || spelt.size() == 4)) {
    spelt.insert(spelt.size() - 2, "x");
  }
  const std::size_t by = spelt.find('x');
  const auto columns = parse_int(trim(spelt.substr(0, by)));
  const auto rows = parse_int(trim(spelt.substr(by + 1)));
  if (by == std::string::npos || !columns || !rows) {
    throw Error(named_at, fmt::format("{} is not a size; write it as 20x4", in_quotes(text)));
  }
  if (*rows < 1 || *rows > 4 || *columns < 1 || *columns > (*rows == 1 ? 80 : 40)) {
    throw Error(named_at, fmt::format("no display is {} columns by {} rows; the largest are "
                                      "80x1 and 40x4",
                                      *columns, *rows));
  }
  return {*columns, *rows};
}

std::string size_name(Size size) { return fmt::format("{}x{}", size.columns, size.rows); }

std::vector<Module> modules() {
  const Source source = data_file("modules.txt");
  std::vector<Module> all;
  for (const std::string_view line : split_lines(source.text)) {
    const auto fields = split_fields(line);
    if (fields.empty()) continue;
    if (fields.size() != 6) throw Error(source.place(line), "a module has six fields");
    const auto names = split_words(fields[0], ",");
    all.push_back({.names = {names.begin(), names.end()},
                   .rom = std::string(fields[1]),
                   .size = parse_size(fields[2], source.place(fields[2])),
                   .split = fields[3] == "split",
                   .controller = std::string(fields[4]),
                   .glass = std::string(fields[5])});
  }
  return all;
}

Module find_module(std::string_view name, const Place& named_at) {
  std::vector<std::string> known;
  for (const Module& module : modules()) {
    for (const std::string& each : module.names) {
      if (ascii_lower(each) == ascii_lower(name)) return module;
      known.push_back(each);
    }
  }
  throw Error(named_at, unknown_name("module", name, known));
}

Display display_of(const Module& module) {
  return {.rom = load_rom(module.rom),
          .size = module.size,
          .split = module.split,
          .controller = module.controller,
          .glass = module.glass};
}

void check_cell(const Display& display, const Place& named_at) {
  if (display.cell == Cell::dots_5x8 || !display.size) return;
  if (display.size->rows > 1 || display.split) {
    throw Error(named_at, fmt::format("5x10 needs one-line mode, and this {} display is driven "
                                      "as two lines",
                                      size_name(*display.size)));
  }
}

}  // namespace lcdglyph::detail
