// The compilers' command lines.
#include "simulators/harness/toolchains.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

std::string run_tool(const Sandbox& sandbox, const std::string& script) {
  const Outcome outcome = sandbox.run(script);
  if (outcome.status != 0) throw std::runtime_error(script + '\n' + outcome.out + outcome.err);
  return outcome.out + outcome.err;
}

/// All sketches are built in one place, so that the Arduino core is compiled only once.
const Sandbox& sketchbook() {
  static const Sandbox sandbox;
  static const std::string unpacked = run_tool(
      sandbox,
      fmt::format(
          "mkdir build libraries sketch && cd libraries && {0} -E tar xf {1}/LcdGlyph.zip && "
          "{0} -E tar xf {1}/LcdGlyphDropIn.zip && cp -R {2}/* .",
          shell_word(CMAKE_PROGRAM), shell_word(binary_dir()),
          shell_word(source_dir() / "tests/simulators/arduino/libraries")));
  return sandbox;
}

}  // namespace

std::filesystem::path build_for_avr(const Sandbox& sandbox, const std::filesystem::path& source,
                                    const std::string& flags) {
  run_tool(sandbox, fmt::format("avr-g++ -std=c++11 -Os -mmcu=atmega328p -DF_CPU=16000000UL -Wall "
                                "-Wextra -Wshadow -Werror -I. -I{} -I{} {} {} -o firmware.elf",
                                shell_word(source_dir() / "libglyph/firmware"),
                                shell_word(source_dir() / "generated"), flags, shell_word(source)));
  return sandbox.path("firmware.elf");
}

std::filesystem::path build_sketch(const std::filesystem::path& sketch) {
  const std::string messages = run_tool(
      sketchbook(),
      fmt::format("cp {} sketch/sketch.ino && arduino-builder -compile -warnings all -hardware {} "
                  "-hardware {} -tools /usr/bin -libraries libraries -fqbn arduino:avr:uno "
                  "-build-path \"$PWD/build\" "
                  "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ sketch/sketch.ino",
                  shell_word(sketch), shell_word(ARDUINO_HARDWARE),
                  shell_word(ARDUINO_BUILDER_HARDWARE)));
  for (const char* folder : {"LcdGlyph/src", "LcdGlyphDropIn/src"}) {
    if (messages.find(folder) != std::string::npos) throw std::runtime_error(messages);
  }
  return sketchbook().path("build/sketch.ino.elf");
}

std::filesystem::path zipped_example(const std::string& name, const std::string& library) {
  return sketchbook().path("libraries") / library / "examples" / name / (name + ".ino");
}

}  // namespace lcdglyph::detail
