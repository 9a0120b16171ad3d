// The syntax of CSV: cells, quotation marks and rows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

namespace limits {
constexpr std::size_t csv_columns = 256;
}

struct CsvCell {
  std::string text;
  bool quoted = false;
  int line = 0;
  int column = 0;
};

using CsvRow = std::vector<CsvCell>;

class CsvRows {
 public:
  CsvRows(const Source& source, char delimiter)
      : source_(source), rest_(source.text), delimiter_(delimiter), line_(source.first_line) {}

  /// The next row that is not blank, without the blank cells at its end; none at the end.
  CsvRow next();

  Place place(const CsvCell& cell) const { return {source_.name, cell.line, cell.column}; }

 private:
  CsvCell cell();
  void read_quoted(CsvCell& cell);
  std::string_view take(std::size_t bytes);

  const Source& source_;
  std::string_view rest_;
  char delimiter_;
  int line_;
  int column_ = 1;
};

}  // namespace lcdglyph::detail
