#include "glass_output.hpp"

#include "common_options.hpp"
#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/preview/blocks.hpp"
#include "host/preview/drawing.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

std::string output_extension(const Arguments& arguments) {
  return ascii_lower(std::filesystem::path(output_path(arguments)).extension().string());
}

}  // namespace

Option picture_option() {
  return {"-o,--output", "FILE", "Draw to a .png or .svg file, not in the terminal"};
}

bool wants_picture(const Arguments& arguments) {
  const std::string extension = output_extension(arguments);
  if (extension == ".png" || extension == ".svg") return true;
  if (output_path(arguments) == "-" || extension == ".txt") return false;
  throw UsageError("-o takes a .png, .svg or .txt file, not " + in_quotes(output_path(arguments)));
}

void write_glass(const Arguments& arguments, std::span<const Glass> modules) {
  std::string bytes;
  if (!wants_picture(arguments)) {
    const bool in_colour = output_path(arguments) == "-" && wants_colour(stdout);
    for (const Glass& glass : modules) {
      bytes += (in_colour && !bytes.empty() ? "\n" : "") + glass_blocks(glass, in_colour);
    }
  } else if (output_extension(arguments) == ".svg") {
    bytes = glass_svg(modules);
  } else {
    bytes = to_png(glass_picture(modules));
  }
  write_result(arguments, bytes);
}

}  // namespace lcdglyph::detail
