#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_encode(const Arguments& arguments) {
  const std::string format = chosen_format(arguments, choices::screen_formats());
  const TextJob job = chosen_text_job(arguments);
  Output output(output_path(arguments), output_guard());
  if (!encode_job(job, format, [&](std::string_view bytes) { output.write(bytes); }))
    return Exit::failed;
  output.commit();
  return Exit::done;
}

}  // namespace

Command encode_command() {
  return {.name = "encode",
          .summary = "Turn text into character codes and CGRAM patterns",
          .example = "lcdglyph encode --rom cyrillic \"Київ\"",
          .options = text_options() + output_options(choices::screen_formats()),
          .run = run_encode};
}

}  // namespace lcdglyph::detail
