#include "host/catalogue/csv_rows.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdglyph::detail {

CsvRow CsvRows::next() {
  CsvRow row;
  while (row.empty() && !rest_.empty()) {
    // A spreadsheet may save thousands of blank columns, so those are counted and not kept.
    std::size_t filled = 0;
    std::size_t count = 0;
    do {
      CsvCell found = cell();
      if (!trim(found.text).empty()) filled = count + 1;
      if (filled > limits::csv_columns) {
        throw Error(place(found),
                    fmt::format("more than the limit of {} columns", limits::csv_columns));
      }
      if (count++ < limits::csv_columns) row.push_back(std::move(found));
    } while (take(1) == std::string_view(&delimiter_, 1));
    row.resize(filled);
  }
  return row;
}

CsvCell CsvRows::cell() {
  CsvCell cell{"", false, line_, column_};
  const std::size_t start = std::min(rest_.find_first_not_of(' '), rest_.size());
  if (rest_.substr(start).starts_with('"')) {
    take(start + 1);
    read_quoted(cell);
  } else {
    const char ends[] = {delimiter_, '\n', 0};
    cell.text = take(rest_.find_first_of(ends));
  }
  return cell;
}

void CsvRows::read_quoted(CsvCell& cell) {
  cell.quoted = true;
  while (true) {
    cell.text += take(rest_.find('"'));
    if (take(1).empty()) throw Error(place(cell), "the quotation mark of this cell is not closed");
    if (!rest_.starts_with('"')) break;
    cell.text += take(1);
  }
  take(rest_.find_first_not_of(' '));
  if (!rest_.empty() && rest_.front() != delimiter_ && rest_.front() != '\n') {
    throw Error({source_.name, line_, column_},
                "text after the closing quotation mark; inside a quoted cell, double it");
  }
}

std::string_view CsvRows::take(std::size_t bytes) {
  const std::string_view taken = rest_.substr(0, bytes);
  rest_.remove_prefix(taken.size());
  for (const char byte : taken) {
    if ((byte & 0xC0) != 0x80) ++column_;
    if (byte == '\n') {
      ++line_;
      column_ = 1;
    }
  }
  return taken;
}

}  // namespace lcdglyph::detail
