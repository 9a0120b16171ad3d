// A sketch on a simulated Uno, beside a module with the slowest controller.
#pragma once

#include "firmware/looking.hpp"
#include "simulators/harness/avr_board.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {

inline std::filesystem::path build_test_sketch(const std::string& name) {
  return build_sketch(source_dir() / "tests/simulators/arduino/sketches" / name);
}

struct Uno {
  Uno(const std::filesystem::path& elf, const model::PanelGeometry& glass,
      std::string_view chip = "slowest")
      : module(glass, chip), board(elf, module) {}

  StrictModule module;
  AvrBoard board;
};

}  // namespace lcdglyph::detail
