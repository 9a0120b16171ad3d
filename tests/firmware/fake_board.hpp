// The stand-in for an Arduino, with a module on its pins or on its Wire.
#pragma once

#include <Wire.h>

#include "firmware/rigs.hpp"

namespace lcdglyph::detail {

/// `Rig` is one of the I2C rigs.
template <class Rig = Pcf8574Rig>
struct FakeBoard : Rig {
  template <class... Extra>
  explicit FakeBoard(const model::PanelGeometry& glass, const Extra&... extra)
      : Rig(glass, extra...) {
    fake_arduino::module = &this->module;
    fake_arduino::pins = {};
    Wire = {};
    Wire.wires = &this->wires;
  }
};

}  // namespace lcdglyph::detail
