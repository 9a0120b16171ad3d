// What the command does, for C++ programs: link lcdglyph::host. Bad input throws `Error`.
#pragma once

#include <cstdint>
#include <filesystem>
#include <lcdglyph/cell.hpp>
#include <lcdglyph/error.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::host {

using Bytes = std::vector<std::uint8_t>;

struct Display {
  std::string rom = "a00";  ///< A name or a file.
  std::string size = {};    ///< Such as "20x4". If empty, each line is a screen of one row.
  Cell cell = Cell::dots_5x8;
};

struct Upload {
  int controller;  ///< 1 for the lower half of a 40x4, and otherwise 0.
  std::uint8_t code;
  Bytes rows;
};

struct Frame {
  std::vector<Bytes> rows;
  std::vector<Upload> cgram;
};

/// A result, and what is to be said about it.
template <class Value>
struct Result {
  Value value;
  Diagnostics diagnostics;
};

/// A frame for each screen that the text fills.
Result<std::vector<Frame>> encode(std::string_view text, const Display& display = {});

Result<std::string> decode(const Bytes& codes, const Display& display = {});

/// The CGRAM rows of each of the characters, which are UTF-8.
Result<std::vector<Bytes>> font_patterns(const std::filesystem::path& font,
                                         std::string_view characters, Cell cell = Cell::dots_5x8);

/// The CGRAM rows of each cell of a picture, row by row.
Result<std::vector<Bytes>> image_patterns(const std::filesystem::path& picture, int columns = 1,
                                          int rows = 1, Cell cell = Cell::dots_5x8);

/// Checks a project, and gives its header; that is empty if any diagnostic is an error.
Result<std::string> generate(const std::filesystem::path& project);

}  // namespace lcdglyph::host
