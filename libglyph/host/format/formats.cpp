#include "host/format/formats.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/fences.hpp"
#include "host/base/names.hpp"
#include "host/format/bdf.hpp"
#include "host/format/codecs.hpp"
#include "host/image/file_type.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr PatternFormat formats[] = {
    {{"art", "*"}, write_art, read_art, nullptr, true},
    {{"hex", ".hex"}, write_hex, read_hex, nullptr, false},
    {{"cpp", ".hpp .cpp .hh .cc"}, write_cpp, read_arrays, nullptr, true},
    {{"c", ".h .c"}, write_c, read_arrays, nullptr, true},
    {{"arduino", ".ino"}, write_arduino, read_arrays, nullptr, true},
    {{"python", ".py"}, write_python, read_arrays, nullptr, true},
    {{"klipper", ".cfg"}, write_klipper, read_klipper, nullptr, true},
    {{"esphome", ".yaml .yml"}, write_esphome, read_esphome, nullptr, true},
    {{"json", ".json"}, write_json, read_json, nullptr, true},
    {{"bdf", ".bdf"}, write_bdf, read_bdf, nullptr, true},
    {{"bin", ".bin", true}, write_bin, nullptr, read_bin, false},
    {{"png", ".png", true}, write_png, nullptr, read_png, false},
};

/// The first few lines decide. Whatever is no other format is searched for arrays.
std::string_view format_of_text(std::string_view text) {
  constexpr int lines_to_judge = 8;
  text = trim(text);
  if (is_bdf(text)) return "bdf";
  if (is_json(text)) return "json";
  if (is_klipper(text)) return "klipper";
  if (is_esphome(text)) return "esphome";
  if (is_mostly_art(text)) return "art";
  bool solid_rows = false;  // Rows of art, or rules in Python.
  std::string_view rest = text;
  for (int judged = 0; judged < lines_to_judge && !rest.empty();) {
    std::string_view line = take_line(rest);
    line = trim(line.substr(0, line.find("//")));
    solid_rows |= line == "#####";
    if (line.empty() || line == "#####") continue;
    if (line.starts_with("/*") || line.starts_with("\"\"\"")) break;
    if (is_art_line(line)) return "art";
    if (is_hex_line(line)) return "hex";
    ++judged;
  }
  return solid_rows && text.find(',') == std::string_view::npos ? "art" : "cpp";
}

/// Holds the patterns of any reader to what `ReadOptions` promises.
Patterns as_promised(Patterns patterns, const std::string& file, const ReadOptions& options) {
  if (patterns.size() > limits::patterns) throw Error({file}, too_many_patterns());
  if (patterns.empty()) {
    throw Error(
        {file},
        "no patterns here: expected text art, hex rows, arrays, or another format that holds them");
  }
  for (NamedPattern& named : patterns) {
    const Cell cell = options.cell.value_or(named.pattern.cell());
    named.name = pattern_name(named.name);
    check_fits_cell(named, cell, {file});
    named.pattern = named.pattern.in_cell(cell);
  }
  return patterns;
}

/// The binary format that the bytes are in, or nothing for text.
std::string_view format_of_bytes(std::string_view bytes, const std::string& file) {
  if (bytes.empty()) throw Error({file}, "the file is empty");
  const FileType type = file_type(bytes);
  if (type.kind == FileType::Kind::picture) return "png";
  if (is_bin(bytes)) return "bin";
  if (type.kind != FileType::Kind::unknown && !is_bdf(bytes)) {
    refuse_file_type(type, "a file of patterns", {file});
  }
  return "";
}

}  // namespace

std::span<const PatternFormat> pattern_formats() { return formats; }

std::string format_patterns(const Patterns& patterns, std::string_view format,
                            const CellCodes& codes) {
  Patterns named = patterns;
  for (NamedPattern& pattern : named) pattern.name = pattern_name(pattern.name);
  return find_format(formats, format).write(named, codes);
}

Patterns named_after(const std::string& file, const std::vector<Pattern>& patterns, bool numbered) {
  const std::string stem = file == standard_input_name ? "image" : file_stem(file);
  Patterns named;
  for (const Pattern& pattern : patterns) {
    named.push_back({numbered ? fmt::format("{}_{}", stem, named.size()) : stem, pattern});
  }
  return named;
}

bool is_pattern_text(std::string_view first_bytes) {
  constexpr std::size_t bytes_to_judge = 256;
  const std::string_view start = first_bytes.substr(0, bytes_to_judge);
  if (is_bdf(start) || file_type(start).kind != FileType::Kind::unknown) return false;
  return !marked_encoding(start).empty() || start.find('\0') == std::string_view::npos;
}

Patterns parse_patterns(const Source& source, const ReadOptions& options) {
  if (is_fenced(source)) return parse_patterns(without_fences(source), options);
  const PatternFormat& format =
      find_format(formats, options.format.empty() ? format_of_text(source.text) : options.format);
  if (format.binary) return decode_patterns(source.text, source.name, options);
  return as_promised(format.parse(source, options), source.name, options);
}

Patterns decode_patterns(std::string_view bytes, const std::string& file,
                         const ReadOptions& options) {
  const std::string_view name =
      options.format.empty() ? format_of_bytes(bytes, file) : options.format;
  if (!name.empty() && find_format(formats, name).binary) {
    return as_promised(find_format(formats, name).decode(bytes, file, options), file, options);
  }
  check_file_size(file, bytes.size(), limits::text_file_bytes);
  if (options.encoding.name.empty() && marked_encoding(bytes).empty() &&
      valid_utf8_prefix(bytes) < bytes.size()) {
    // A legacy encoding matters only where it spoils a name; and then the error below explains it.
    Patterns patterns = parse_patterns(clean_text(file, to_utf8(to_utf32(bytes))), options);
    const auto is_spoilt = [](const NamedPattern& named) {
      return has_any(named.name, {"\uFFFD", "u+fffd"});
    };
    if (std::ranges::none_of(patterns, is_spoilt)) return patterns;
  }
  return parse_patterns(clean_text(file, bytes, options.encoding), options);
}

}  // namespace lcdglyph::detail
