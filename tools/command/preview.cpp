#include <fmt/core.h>

#include "glass_output.hpp"
#include "host/preview/simulate.hpp"
#include "subcommands.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_screens = 1000;

Exit run_preview(const Arguments& arguments) {
  wants_picture(arguments);  // Refuses a wrong -o before any work is done.
  TextJob job(arguments);
  Display display = job.display();
  display.glass = arguments.text("--glass", display.glass);

  std::vector<Glass> modules;
  const auto add_screen = [&](const EncodedScreen& screen) {
    if (modules.size() == most_screens) {
      throw Error(fmt::format("the text fills more than the limit of {} screens", most_screens));
    }
    modules.push_back(simulate(screen, display, job.ladders()));
  };
  if (job.run(add_screen, [](bool) {}) != Exit::done) return Exit::failed;
  if (modules.empty()) throw Error("there is no text to show");
  write_glass(arguments, modules);
  return Exit::done;
}

}  // namespace

Command preview_command() {
  return {.name = "preview",
          .summary = "Show text as the module would, in the terminal or as a picture",
          .example = "lcdglyph preview --module WH1602B-JP \"Привет, мир!\" -o hello.png",
          .options = text_options() +
                     Options{{"--glass", "COLOUR", "The module's own by default", palette_names()},
                             picture_option()},
          .run = run_preview};
}

}  // namespace lcdglyph::detail
