#include "common_options.hpp"
#include "host/base/names.hpp"
#include "host/text/decoder.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

std::vector<CodeRow> chosen_codes(const Arguments& arguments, const Display& display) {
  arguments.exclude("HEX", "--input");
  arguments.exclude("HEX", "--raw");
  if (arguments.text("HEX", "-") != "-") {
    return parse_hex_rows(clean_text("<hex>", join(arguments.all("HEX"), " ")));
  }
  const std::string path = chosen_input(arguments);
  if (!arguments.has("--raw")) return parse_hex_rows(read_text(path, chosen_encoding(arguments)));
  return split_raw_rows(input_name(path), read_bytes(path, limits::text_file_bytes),
                        display.size ? display.size->columns : 0);
}

Exit run_decode(const Arguments& arguments) {
  const Display display = chosen_display(arguments);
  Decoder decoder(display.rom);
  Diagnostics warnings;
  std::string text;
  for (const CodeRow& row : chosen_codes(arguments, display)) {
    text += decoder.decode(row, warnings) + '\n';
  }
  report(warnings);
  write_result(arguments, text);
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
