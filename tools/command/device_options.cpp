#include "device_options.hpp"

#include <charconv>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {
namespace {

/// Only with its "0x": 39 is 0x39 to i2cdetect, and 0x27 to Python.
std::optional<int> chosen_address(const Arguments& arguments) {
  if (!arguments.has("--address")) return std::nullopt;
  const std::string text = ascii_lower(arguments.text("--address"));
  if (text.starts_with("0x")) {
    std::uint16_t address = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data() + 2, end, address, 16);
    if (error == std::errc{} && stop == end) return address;
  }
  throw UsageError("--address takes hex with its 0x, such as 0x27, not " +
                   in_quotes(arguments.text("--address")));
}

}  // namespace

Options device_options(Count count) {
  return {{"--device", "FILE", "The I2C bus that the module is on, such as /dev/i2c-1", {}, count},
          {"--address", "0x27", "By default, the one that answers among the kind's usual ones"},
          {"--kind", "KIND", "The backpack or controller, by default the module's or pcf8574",
           host::connection_kinds()},
          {"--contrast", "N", "For an ST7032, 0 to 63; for a US2066, 0 to 255"},
          {"--backlight", "STATE", "Of a backpack, on by default", {"on", "off"}}};
}

host::Connection chosen_connection(const Arguments& arguments) {
  return {.device = arguments.path("--device"),
          .address = chosen_address(arguments),
          .kind = arguments.text("--kind"),
          .contrast = arguments.number("--contrast"),
          .backlight = arguments.text("--backlight") != "off"};
}

}  // namespace lcdglyph::detail
