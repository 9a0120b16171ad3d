#include "host/font/bdf_check.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"

namespace lcdglyph::detail {

void check_bdf_bitmaps(const std::string& name, std::string_view text) {
  int digits = 0;
  int height = 0;
  int rows = 0;
  bool in_bitmap = false;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = take_line(text);
    if (line.ends_with('\r')) line.remove_suffix(1);
    line = trim(line);
    if (line.empty() || line.starts_with("COMMENT")) continue;
    if (!in_bitmap) {
      in_bitmap = line == "BITMAP";
      if (!line.starts_with("BBX")) continue;
      const auto words = split_words(line.substr(0, 64));
      if (words.size() < 3) continue;  // FreeType refuses that itself.
      digits = (std::max(1, parse_int(words[1]).value_or(0)) - 1) / 4 + 1;
      height = parse_int(words[2]).value_or(0);
    } else if (line == "ENDCHAR") {
      // An empty box often comes with a row of zeros, and a blank glyph with no rows at all.
      if (rows != height && rows != 0 && height != 0) {
        throw Error({name, number, 1},
                    fmt::format("BBX gives this glyph {} rows, but it has {}", height, rows));
      }
      rows = 0;
      in_bitmap = false;
    } else if (std::ssize(line) < digits ||
               line.find_first_not_of("0123456789ABCDEFabcdef") != std::string::npos) {
      throw Error({name, number, 1},
                  fmt::format("expected a row of {} hex digits", digits + digits % 2));
    } else {
      ++rows;
    }
  }
}

}  // namespace lcdglyph::detail
