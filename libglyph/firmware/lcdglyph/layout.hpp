// Measuring, clipping, wrapping and aligning, all in cells.
#pragma once

#include "detail/clusters.hpp"

namespace lcdglyph {

enum class Align : uint8_t { left, center, right };

/// What becomes of a line that is wider than the display.
enum class Overflow : uint8_t {
  clip,  ///< The rest is left out. A character of several cells is never parted.
  wrap,  ///< It goes on in the next row: after a space or a hyphen if there is one.
};

/// How many cells a line of text takes. This never depends on which characters win slots.
inline size_t width_of(const Charset& charset, const Text& line) {
  size_t width = 0;
  detail::Cluster cluster;
  for (detail::Clusters clusters(charset, line); clusters.next(cluster);) width += cluster.width;
  return width;
}

namespace detail {

/// The part of a text that goes in one row.
struct Row {
  size_t end;    ///< Bytes shown.
  size_t width;  ///< Cells that they take.
  size_t next;   ///< Where the following row starts.
  bool clipped;  ///< Whether something other than spaces was left out.
};

/// The cells to leave free on the left.
inline size_t indent(Align align, size_t width, size_t columns) {
  if (align == Align::left) return 0;
  return align == Align::right ? columns - width : (columns - width) / 2;
}

/// The first row of a text whose lines end in LF or CRLF. Always moves on, unless it is empty.
inline Row first_row(const Charset& charset, const Text& text, size_t columns, Overflow overflow) {
  Row row = {0, 0, 0, false};
  Row at_break = row;  // The row if it ends at the last place where it may wrap.
  bool full = false;
  bool in_word = false;
  bool after_hyphen = false;
  Cluster cluster;
  for (Clusters clusters(charset, text); clusters.next(cluster);) {
    const uint8_t first = text[cluster.begin];
    if (first == '\r') continue;
    if (first == '\n') {
      row.next = cluster.begin + 1;
      return row;
    }
    const bool space = first == ' ';
    if ((space && in_word) || after_hyphen) at_break = row;
    if (!space && (!in_word || after_hyphen)) at_break.next = cluster.begin;
    after_hyphen = first == '-' && in_word;
    in_word = !space;

    full = full || cluster.width > columns - row.width;
    if (!full) {
      row.end = cluster.end;
      row.width += cluster.width;
    } else if (!space && overflow == Overflow::wrap && (row.width != 0 || row.clipped)) {
      if (at_break.width != 0) return at_break;
      row.next = cluster.begin;
      return row;
    } else if (!space) {
      row.clipped = true;
    }
  }
  row.next = text.size();
  return row;
}

/// Calls `place(column, row, token)` for each cell that a text takes. False if not all of it fits.
template <class Place>
bool lay_out(const Charset& charset, Text text, size_t columns, uint8_t rows, Align align,
             Overflow overflow, Place place) {
  bool whole = true;
  for (uint8_t y = 0; y < rows && text.size() != 0; ++y) {
    const Row row = first_row(charset, text, columns, overflow);
    size_t x = indent(align, row.width, columns);
    Cluster cluster;
    for (Clusters clusters(charset, text.part(0, row.end)); clusters.next(cluster);) {
      if (text[cluster.begin] == '\r') continue;
      for (uint8_t i = 0; i < cluster.width; ++i) place(x++, y, cluster.spelling.token(charset, i));
    }
    whole = whole && !row.clipped;
    text = text.part(row.next, text.size());
  }
  return whole && text.size() == 0;
}

}  // namespace detail
}  // namespace lcdglyph
