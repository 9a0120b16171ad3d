#include <algorithm>

#include "common_options.hpp"
#include "host/base/output.hpp"
#include "host/emit/screen_formats.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

std::vector<std::string> screen_format_names() {
  std::vector<std::string> names;
  for (const ScreenFormat& each : screen_formats()) names.emplace_back(each.name);
  return names;
}

Exit run_encode(const Arguments& arguments) {
  const auto formats = screen_formats();
  const std::string name = chosen_format(arguments, screen_format_names());
  const ScreenFormat format = *std::find_if(
      formats.begin(), formats.end(), [&](const ScreenFormat& each) { return each.name == name; });
  TextJob job(arguments);

  Output output(output_path(arguments));
  std::string bytes;
  std::size_t screens = 0;
  bool uses_slots = false;
  const auto add_screen = [&](const EncodedScreen& screen) {
    format.write(screen, ++screens, bytes);
    uses_slots = uses_slots || !screen.cgram.empty();
  };
  const auto after_piece = [&](bool passed) {
    if (passed) output.write(bytes);
    bytes.clear();
  };
  if (job.run(add_screen, after_piece) != Exit::done) return Exit::failed;
  if (uses_slots && name == "raw") {
    report({Severity::warning,
            {},
            "raw leaves out the CGRAM patterns that the codes need; give --slots 0"});
  }
  output.commit();
  return Exit::done;
}

}  // namespace

Command encode_command() {
  const Option format{"--format", "FORMAT", "By default as -o is named, or hex",
                      screen_format_names()};
  return {.name = "encode",
          .summary = "Turn text into character codes and CGRAM patterns",
          .example = "lcdglyph encode --rom cyrillic \"Київ\"",
          .options = text_options() + Options{format, output_option()},
          .run = run_encode};
}

}  // namespace lcdglyph::detail
