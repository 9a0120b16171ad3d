#include "common_options.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

host::File chosen_codes(const Arguments& arguments, const host::Context& context) {
  arguments.exclude("HEX", "--input");
  arguments.exclude("HEX", "--raw");
  if (arguments.text("HEX", "-") != "-") return {"<hex>", join(arguments.all("HEX"), " ")};
  return host::read_file(chosen_input(arguments), context);
}

Exit run_decode(const Arguments& arguments) {
  check_text_output(arguments);
  const host::Context context = context_of(arguments);
  const host::Display display = chosen_display(arguments);
  write_result(arguments, reported(decode_file(chosen_codes(arguments, context),
                                               arguments.has("--raw"), display, context)));
  return Exit::done;
}

}  // namespace

Command decode_command() {
  return {.name = "decode",
          .summary = "Turn character codes back into text",
          .example = "lcdglyph decode --rom cyrillic A8 70 B8 B3 65 BF",
          .options =
              Options{{"HEX", "", "The codes; without them or -i, standard input", {}, Count::any},
                      {"-i,--input", "FILE", "Read the codes from this file"},
                      {"--raw", "", "The file holds the bytes themselves, not hex"},
                      encoding_option()} +
              display_options() + Options{output_option()},
          .run = run_decode};
}

}  // namespace lcdglyph::detail
