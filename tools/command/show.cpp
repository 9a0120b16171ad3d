#include "device_options.hpp"
#include "host/api/show_job.hpp"
#include "subcommands.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_show(const Arguments& arguments) {
  TextJob job = chosen_text_job(arguments);
  job.context.on_progress = {};  // A stream is slow because it waits, and has no end to near.
  return show_job(job, chosen_connection(arguments)) ? Exit::done : Exit::failed;
}

}  // namespace

Command show_command() {
  return {.name = "show",
          .summary = "Put text, or a stream of screens, on a real module over I2C (Linux)",
          .example = "lcdglyph show \"Привет, мир!\" --device /dev/i2c-1 --size 16x2",
          .options = text_options() + device_options(Count::required),
          .run = run_show};
}

}  // namespace lcdglyph::detail
