// What a module shows, and what it should.
#pragma once

#include <algorithm>
#include <lcdglyph/host/text.hpp>

#include "model/module.hpp"

namespace lcdglyph::detail {

/// The dots of each cell, row by row.
using GlassDots = std::vector<model::Dots>;

inline GlassDots glass_of(const model::Module& module) {
  GlassDots dots;
  for (int y = 0; y < module.glass().rows; ++y) {
    for (int x = 0; x < module.glass().columns; ++x) dots.push_back(module.dots_at(x, y));
  }
  return dots;
}

/// For each screen of a text, by the ROM's table and the patterns that `encode` gives.
inline std::vector<GlassDots> encoded_glass(std::string_view text, const host::Display& display,
                                            const host::TextOptions& options = {}) {
  const host::Rom rom(display.rom);
  std::vector<GlassDots> screens;
  for (const host::Frame& frame : host::encode(text, display, options).value) {
    GlassDots& dots = screens.emplace_back();
    const bool has_two_controllers = frame.rows.size() * frame.rows.front().size() > 80;
    for (int y = 0; y < std::ssize(frame.rows); ++y) {
      for (const std::uint8_t code : frame.rows[y]) {
        model::Dots& cell = dots.emplace_back();
        const host::Pattern in_rom = rom.dots(code, display.cell);
        std::ranges::copy(in_rom.rows(), cell.begin());
        for (const host::Upload& upload : frame.cgram) {
          if (upload.code == code && upload.controller == (has_two_controllers ? y / 2 : 0)) {
            std::ranges::copy(upload.rows, cell.begin());
          }
        }
      }
    }
  }
  return screens;
}

}  // namespace lcdglyph::detail
