// What all tables of output formats have in common. The first of each table is its default.
#pragma once

#include <lcdglyph/error.hpp>
#include <string_view>
#include <vector>

#include "host/base/names.hpp"

namespace lcdglyph::detail {

struct OutputFormat {
  std::string_view name;
  /// Of the files that are written in it: ".txt .art". With "*", also those whose name says
  /// nothing.
  std::string_view extensions;
  bool binary = false;  ///< Not for a terminal.
};

using OutputFormats = std::vector<OutputFormat>;

template <class Table>
std::vector<std::string> format_names(const Table& table) {
  std::vector<std::string> names;
  for (const OutputFormat& format : table) names.emplace_back(format.name);
  return names;
}

/// Throws at an unknown name.
template <class Table>
const auto& find_format(const Table& table, std::string_view name) {
  for (const auto& format : table) {
    if (format.name == ascii_lower(name)) return format;
  }
  throw Error(unknown_name("format", name, format_names(table)));
}

}  // namespace lcdglyph::detail
