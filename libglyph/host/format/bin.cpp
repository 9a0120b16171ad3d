// The format "bin": the rows alone, spaced as in CGRAM.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/format/codecs.hpp"

namespace lcdglyph::detail {
namespace {

bool is_row(char byte) { return static_cast<std::uint8_t>(byte) <= row_mask; }

/// Whether every sixteen bytes end in the five zeros that follow a 5x10 pattern.
bool is_spaced_as_5x10(std::string_view bytes) {
  constexpr std::size_t stride = slot_bytes(Cell::dots_5x10);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (i % stride >= tallest_cell && bytes[i] != 0) return false;
  }
  return bytes.size() % stride == 0 && bytes.find_first_not_of('\0') != std::string_view::npos;
}

/// The bytes that a pattern takes: 8, 16, or 11 for 5x10 patterns with nothing between them.
std::size_t bin_stride(std::string_view bytes, const Place& file, const ReadOptions& options) {
  constexpr std::size_t short_slot = slot_bytes(Cell::dots_5x8);
  constexpr std::size_t tall_slot = slot_bytes(Cell::dots_5x10);
  const auto fits = [&](std::size_t stride) { return bytes.size() % stride == 0; };
  if (options.cell != Cell::dots_5x8 && is_spaced_as_5x10(bytes)) {
    if (!options.cell)
      warn(options, file,
           "read as 5x10 patterns; if they are not, give " + options.spell("cell", "5x8"));
    return tall_slot;
  }
  if (fits(tallest_cell) && (options.cell == Cell::dots_5x10 || !fits(short_slot))) {
    return tallest_cell;
  }
  if (options.cell == Cell::dots_5x10 && fits(tall_slot)) return tall_slot;
  if (fits(short_slot)) return short_slot;
  throw Error(file, fmt::format("{} bytes are not a whole number of patterns, at 8 bytes each for "
                                "5x8 or 16 for 5x10",
                                bytes.size()));
}

}  // namespace

std::string write_bin(const Patterns& patterns, const CellCodes& /*codes*/) {
  const Cell cell = largest_cell(patterns);
  std::string bytes;
  for (const auto& [name, pattern] : patterns) {
    bytes.append(pattern.rows().begin(), pattern.rows().end());
    bytes.append(slot_bytes(cell) - pattern.height(), '\0');
  }
  return bytes;
}

Patterns read_bin(std::string_view bytes, const std::string& file, const ReadOptions& options) {
  const std::size_t stride = bin_stride(bytes, {file}, options);
  if (bytes.size() / stride > limits::patterns) throw Error({file}, too_many_patterns());
  const Cell cell = stride < tallest_cell ? Cell::dots_5x8 : Cell::dots_5x10;
  const std::span rows(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
  Patterns patterns;
  for (std::size_t at = 0; at < rows.size(); at += stride) {
    patterns.push_back({numbered_name(patterns.size()), {cell, rows.subspan(at, stride)}});
  }
  if (stride != tallest_cell && write_bin(patterns, {}) != bytes) {
    warn(options, {file}, "left out the bits that the controller does not show");
  }
  return patterns;
}

bool is_bin(std::string_view bytes) {
  const bool blank_text = bytes.find_first_not_of("\t\r\n") == std::string_view::npos;
  return std::all_of(bytes.begin(), bytes.end(), is_row) &&
         (!blank_text || bytes.size() % slot_bytes(Cell::dots_5x8) == 0);
}

}  // namespace lcdglyph::detail
