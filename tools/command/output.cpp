#include "output.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/api/choices.hpp"
#include "host/api/listings.hpp"
#include "host/base/files.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
#include "host/system/process.hpp"

namespace lcdglyph::detail {
namespace {

/// Names that promise a kind of file. Any other may hold whatever text.
constexpr std::string_view telling_extensions =
    ".bdf .bin .c .cc .cpp .h .hex .hh .hpp .htm .html .ino .json .py .raw .xml .zip "
    ".apng .avif .bmp .dib .eps .gif .heic .heif .ico .jfif .jpe .jpeg .jpg .jxl .pam .pbm .pcx "
    ".pdf .pgm .png .pnm .ppm .psd .qoi .svg .svgz .tga .tif .tiff .webp .xbm .xcf .xpm";

bool is_among(std::string_view words, std::string_view word) {
  return std::ranges::count(split_words(words), word) != 0;
}

const OutputFormat& format_for_file(const std::string& path, const OutputFormats& formats) {
  if (path == "-") return formats.front();
  const std::string extension = file_extension(path);
  std::vector<std::string> offered;
  for (const OutputFormat& format : formats) {
    if (is_among(format.extensions, extension)) return format;
    const auto extensions = split_words(format.extensions);
    if (!extensions.empty()) offered.emplace_back(extensions[0] == "*" ? ".txt" : extensions[0]);
  }
  if (is_among(formats.front().extensions, "*") && !is_among(telling_extensions, extension)) {
    return formats.front();
  }
  throw UsageError(
      fmt::format("cannot write {}: here -o takes {}", in_quotes(path), join(offered)));
}

OutputGuard guard;

}  // namespace

OutputGuard& output_guard() { return guard; }

Option output_option() {
  return {"-o,--output", "FILE", "Write to this file, whole or not at all"};
}

Options output_options(const OutputFormats& formats) {
  return {
      {"--format", "FORMAT", fmt::format("By default as -o is named, or {}", formats.front().name),
       format_names(formats)},
      output_option()};
}

std::filesystem::path output_path(const Arguments& arguments) {
  return arguments.path("--output", "-");
}

std::string chosen_format(const Arguments& arguments, const OutputFormats& formats) {
  const std::string path = path_text(output_path(arguments));
  const OutputFormat& format = arguments.has("--format")
                                   ? find_format(formats, arguments.text("--format"))
                                   : format_for_file(path, formats);
  if (format.binary && path == "-" && is_terminal(stdout)) {
    throw UsageError(fmt::format("{} is not for a terminal; give -o FILE", format.name));
  }
  return std::string(format.name);
}

void check_text_output(const Arguments& arguments) { chosen_format(arguments, {{"text", "*"}}); }

Option picture_option() {
  return {"-o,--output", "FILE", "Draw to a .png or .svg file, not in the terminal"};
}

std::string chosen_picture_format(const Arguments& arguments) {
  if (output_path(arguments) == "-" && wants_colour(stdout)) return "ansi";
  return chosen_format(arguments, choices::picture_formats());
}

void write_result(const Arguments& arguments, std::string_view bytes) {
  write_file(output_path(arguments), bytes, guard);
}

void write_patterns(const Arguments& arguments, const host::Patterns& patterns,
                    const host::CellCodes& codes) {
  const std::string format = chosen_format(arguments, choices::pattern_formats());
  write_result(arguments, host::write_patterns(patterns, format, codes));
  write_message(unwritten_cell_codes(codes, format));
}

}  // namespace lcdglyph::detail
