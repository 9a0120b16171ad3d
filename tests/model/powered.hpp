// A module that has had its power for long enough, and is sent bytes with no bus in between.
#pragma once

#include "model/module.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {

using namespace std::chrono_literals;

struct Powered {
  explicit Powered(std::string_view name = "hd44780", const model::PanelGeometry& glass = {4, 2})
      : module(model::chip_named(name), glass, std::string(4096, 0)), chip(module.controller()) {
    module.wait(40ms);
  }

  void instruct(std::string_view bytes) { send(false, bytes); }
  void write(std::string_view bytes) { send(true, bytes); }

  void send(bool data, std::string_view bytes) {
    for (const std::uint8_t byte : hex(bytes)) {
      chip.write({data, byte});
      module.wait(10ms);
    }
  }

  /// The first violation, or nothing.
  std::string complaint() const {
    return module.violations().empty() ? "" : module.violations()[0];
  }

  model::Module module;
  model::Controller& chip;
};

}  // namespace lcdglyph::detail
