#include "subcommands.hpp"

namespace lcdglyph::detail {

Command program() {
  return {.name = "lcdglyph",
          .summary = "Text, fonts and pictures for HD44780-family character LCDs",
          .example = "lcdglyph preview --size 16x2 \"Привет, мир!\"",
          .subcommands = {
              encode_command(),
              decode_command(),
              preview_command(),
              show_command(),
              font_command(),
              image_command(),
              convert_command(),
              rom_command(),
              generate_command(),
              check_command(),
          }};
}

}  // namespace lcdglyph::detail
