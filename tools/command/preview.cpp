#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_preview(const Arguments& arguments) {
  const std::string format = chosen_picture_format(arguments);
  const std::optional<std::string> picture = preview_job(chosen_text_job(arguments), format);
  if (!picture) return Exit::failed;
  write_result(arguments, *picture);
  return Exit::done;
}

}  // namespace

Command preview_command() {
  return {.name = "preview",
          .summary = "Show text as the module would, in the terminal or as a picture",
          .example = "lcdglyph preview --module WH1602B-JP \"Привет, мир!\" -o hello.png",
          .options = text_options() + Options{{"--glass", "COLOUR", "The module's own by default",
                                               choices::glass_colours()},
                                              picture_option()},
          .run = run_preview};
}

}  // namespace lcdglyph::detail
