#include "common_options.hpp"
#include "device_options.hpp"
#include "host/api/choices.hpp"
#include "host/api/find_rom.hpp"
#include "host/api/listings.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"
#include "text_options.hpp"

namespace lcdglyph::detail {
namespace {

host::Rom named_rom(const Arguments& arguments, const std::string& key = "NAME") {
  return reported(find_rom(arguments.text(key), context_of(arguments)));
}

Exit run_rom_list(const Arguments& arguments) {
  check_text_output(arguments);
  write_result(arguments, list_roms());
  return Exit::done;
}

Exit run_rom_show(const Arguments& arguments) {
  const std::string format = chosen_picture_format(arguments);
  write_result(arguments, show_rom(named_rom(arguments), format));
  return Exit::done;
}

Exit run_rom_export(const Arguments& arguments) {
  const std::string format = chosen_format(arguments, choices::rom_formats());
  write_result(arguments, host::write_rom(named_rom(arguments), format));
  return Exit::done;
}

Exit run_rom_import(const Arguments& arguments) {
  const std::string format = chosen_format(arguments, choices::rom_formats());
  const host::Context context = context_of(arguments);
  std::optional<host::Rom> like;
  if (arguments.has("--like")) like = named_rom(arguments, "--like");
  const host::File file = host::read_file(arguments.path("FILE"), context);
  write_result(arguments, host::write_rom(reported(host::read_rom(file, like, context)), format));
  return Exit::done;
}

/// Of the display, only what it takes to reach the top left of the glass.
Options identify_device_options() {
  return device_options(Count::optional) +
         Options{{"--size", "20x4", "Columns and rows of the module (default 16x2)"},
                 {"--module", "NAME", "A module, in place of --size and --kind"}};
}

/// Puts the codes on the module, if one is named. Gives what the user is to do next.
std::string present_codes(const Arguments& arguments) {
  if (!arguments.has("--device")) {
    for (const Option& option : identify_device_options()) {
      if (arguments.has(option.key())) throw UsageError(option.key() + " needs --device");
    }
    return identifying_codes();
  }
  host::Display display = chosen_display(arguments);
  if (display.size.empty()) display.size = "16x2";
  host::AttachedDisplay(chosen_connection(arguments), display, {}, context_of(arguments))
      .show(identifying_frame());
  return "Look at the top row of the display.\n";
}

Exit run_rom_identify(const Arguments& arguments) {
  const std::string format = chosen_picture_format(arguments);
  const std::string first_step = present_codes(arguments);
  if (format == "png" || format == "svg") {
    write_result(arguments, identifying_samples(format));
    write_file("-", first_step);
  } else {
    write_result(arguments,
                 first_step + "Then find what it shows:\n" + identifying_samples(format));
  }
  return Exit::done;
}

}  // namespace

Command rom_command() {
  const Option name{"NAME", "", "A built-in ROM, or a ROM file", {}, Count::required};
  return {.name = "rom",
          .summary = "List, show, export, import and identify character ROMs",
          .example = "lcdglyph rom show cyrillic",
          .subcommands = {
              {"list",
               "List the built-in ROMs and modules",
               "lcdglyph rom list",
               {output_option()},
               run_rom_list},
              {"show",
               "Show every glyph of a ROM",
               "lcdglyph rom show a00 -o a00.png",
               {name, encoding_option(), picture_option()},
               run_rom_show},
              {"export", "Write a ROM in another format",
               "lcdglyph rom export a00 --format bin -o a00.bin",
               Options{name, encoding_option()} + output_options(choices::rom_formats()),
               run_rom_export},
              {"import",
               "Make a ROM file from a dump, a BDF font or a picture of 16x16 cells",
               "lcdglyph rom import dump.bin -o mine.rom",
               {{"FILE", "", "The dump, font or picture", {}, Count::required},
                {"--like", "NAME", "Take the characters from this ROM, rather than recognise them"},
                encoding_option(),
                output_option()},
               run_rom_import},
              {"identify", "Give codes that tell which ROM a module has, or show them on it",
               "lcdglyph rom identify --device /dev/i2c-1",
               identify_device_options() + Options{picture_option()}, run_rom_identify},
          }};
}

}  // namespace lcdglyph::detail
