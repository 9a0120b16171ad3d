#include <fmt/core.h>

#include "common_options.hpp"
#include "glass_output.hpp"
#include "host/base/names.hpp"
#include "host/base/output.hpp"
#include "host/preview/blocks.hpp"
#include "host/preview/rom_chart.hpp"
#include "host/rom/identify.hpp"
#include "host/rom/rom_art.hpp"
#include "host/rom/rom_export.hpp"
#include "host/rom/rom_import.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Rom named_rom(const Arguments& arguments) {
  return load_rom(arguments.text("NAME"), {}, chosen_encoding(arguments));
}

Exit run_rom_list(const Arguments& arguments) {
  std::string text;
  for (const Rom& rom : builtin_roms()) text += fmt::format("{:<14}{}\n", rom.name, rom.title);
  text += "\nModules:\n";
  for (const Module& module : modules()) {
    text += fmt::format("{:<30}{:<6}{}\n", join(module.names), size_name(module.size), module.rom);
  }
  write_result(arguments, text);
  return Exit::done;
}

Exit run_rom_show(const Arguments& arguments) {
  if (wants_picture(arguments)) {
    write_glass(arguments, std::array{rom_chart(named_rom(arguments))});
  } else {
    write_result(arguments, rom_blocks(named_rom(arguments)));
  }
  return Exit::done;
}

Exit run_rom_export(const Arguments& arguments) {
  const std::string format = chosen_format(arguments, rom_format_names());
  if (!arguments.has("--format") && ascii_lower(output_path(arguments)).ends_with(".svg")) {
    throw UsageError("a ROM is not exported as SVG; `rom show` draws one");
  }
  if ((format == "bin" || format == "png") && output_path(arguments) == "-" &&
      is_terminal(stdout)) {
    throw UsageError(format + " is not text; give -o FILE");
  }
  write_result(arguments, export_rom(named_rom(arguments), format));
  return Exit::done;
}

Exit run_rom_import(const Arguments& arguments) {
  ImportOptions options{.encoding = chosen_encoding(arguments)};
  if (arguments.has("--like")) options.like = load_rom(arguments.text("--like"));
  const ImportedRom imported = import_rom(arguments.text("FILE"), options);
  report(imported.warnings);
  write_result(arguments, rom_art(imported.rom));
  return Exit::done;
}

Exit run_rom_identify(const Arguments& arguments) {
  const std::vector<Rom> roms = builtin_roms();
  const std::vector<std::uint8_t> codes = telling_codes(roms);
  std::vector<std::string> literals;
  for (const std::uint8_t code : codes) literals.push_back(fmt::format("0x{:02X}", code));
  std::string text = fmt::format(
      "Write these codes to the display: {}\n"
      "  const uint8_t codes[] = {{{}}};\n"
      "  for (uint8_t code : codes) lcd.write(code);\n"
      "Then find what it shows:\n",
      hex_bytes(codes), join(literals));
  std::vector<Glass> samples;
  for (const Rom& rom : roms) {
    text += fmt::format("\n{}: {}\n{}", rom.name, rom.title,
                        glass_blocks(rom_sample(rom, "", codes), false));
    samples.push_back(rom_sample(rom, fmt::format("{:<14}", rom.name), codes));
  }
  if (wants_picture(arguments)) {
    write_glass(arguments, samples);
    write_file("-", text.substr(0, text.find("Then")));
  } else {
    write_result(arguments, text);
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
              {"export",
               "Write a ROM in another format",
               "lcdglyph rom export a00 --format bin -o a00.bin",
               {name,
                {"--format", "FORMAT", "By default as -o is named, or art", rom_format_names()},
                encoding_option(),
                output_option()},
               run_rom_export},
              {"import",
               "Make a ROM file from a dump, a BDF font or a picture of 16x16 cells",
               "lcdglyph rom import dump.bin -o mine.rom",
               {{"FILE", "", "The dump, font or picture", {}, Count::required},
                {"--like", "NAME", "Take the characters from this ROM, rather than recognise them"},
                encoding_option(),
                output_option()},
               run_rom_import},
              {"identify",
               "Give codes to print that tell which ROM a module has",
               "lcdglyph rom identify",
               {picture_option()},
               run_rom_identify},
          }};
}

}  // namespace lcdglyph::detail
