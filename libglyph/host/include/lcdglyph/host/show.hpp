// Text on a real module, over the I2C of a Linux computer.
#pragma once

#include <lcdglyph/host/text.hpp>

namespace lcdglyph::host {

/// Where a module is plugged in, and what it is.
struct Connection {
  std::filesystem::path device;     ///< Such as "/dev/i2c-1".
  std::optional<int> address = {};  ///< Without one, just one of the kind's usual must answer.
  /// One of `connection_kinds()`: by default as the module or the ROM implies, or else "pcf8574".
  std::string kind = {};
  std::optional<int> contrast = {};  ///< For an ST7032, 0 to 63; for a US2066, 0 to 255.
  bool backlight = true;             ///< Only a backpack has one to switch.
};

std::vector<std::string> connection_kinds();

/// The first screen starts the module; each later one is sent by its differences. The last stays.
class AttachedDisplay {
 public:
  /// Opens the device. The display must have a size.
  AttachedDisplay(const Connection& connection, const Display& display,
                  const TextOptions& options = {}, const Context& context = {});
  ~AttachedDisplay();

  /// Replaces the screen, unless a diagnostic is an error. Throws if the module does not answer,
  /// and may then be called again.
  Diagnostics show(std::string_view text);

  /// The same for codes and patterns. What the frame leaves out is blank.
  void show(const Frame& frame);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lcdglyph::host
