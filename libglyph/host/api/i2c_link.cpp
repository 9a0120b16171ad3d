#include "host/api/i2c_link.hpp"

#include <fmt/core.h>

#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/bus/serial.hpp>

#include "host/base/error.hpp"
#include "host/base/paths.hpp"

namespace lcdglyph::detail {
namespace {

/// All that a bus is made from.
struct Setup {
  HostI2c port;
  std::uint8_t address;
  Size size;
  std::optional<std::uint8_t> contrast;
};

template <class Bus>
I2cLink link_over(const Setup& setup, const Bus& made) {
  const auto bus = std::make_shared<Bus>(made);
  return {setup.port, setup.address, bus, AnyBus::to(*bus), Bus::has_tall_cells};
}

template <class Expander = Pcf8574<HostI2c>>
I2cLink on_backpack(const Setup& setup, const Backpack& wiring) {
  return link_over(setup, BackpackBus<Expander>(Expander(setup.address, setup.port), wiring));
}

template <class Chip>
I2cLink on_controller(const Setup& setup, const Chip& chip) {
  I2cLink link = link_over(setup, I2cBus<HostI2c, Chip>(setup.address, setup.port, chip));
  link.has_four_lines = Chip::has_four_lines && setup.size.rows > 2;
  return link;
}

struct AddressRange {
  int first;
  int last;
};

struct ModuleKind {
  std::string name;
  std::vector<AddressRange> addresses;
  I2cLink (*link)(const Setup&);
  int most_contrast = 0;  ///< 0 where a pin sets it.
};

constexpr std::string_view usual_kind = "pcf8574";
constexpr AddressRange expander_addresses = {0x20, 0x27};
// Unless one is given: the middle of each range.
constexpr std::uint8_t st7032_contrast = 32;
constexpr std::uint8_t us2066_contrast = 0x7F;

std::vector<ModuleKind> kinds() {
  const std::vector<AddressRange> pcf8574 = {expander_addresses, {0x38, 0x3F}};
  return {
      {"pcf8574", pcf8574,
       [](const Setup& setup) {
         // A 40x4 has its second E where the others have R/W.
         constexpr Backpack twin(0, Backpack::none, 2, 4, 5, 6, 7, 3, false, 1);
         return on_backpack(setup, setup.size.controllers() == 2 ? twin : Backpack::usual());
       }},
      {"lcm1602", pcf8574,
       [](const Setup& setup) { return on_backpack(setup, Backpack::lcm1602()); }},
      {"mjkdz", pcf8574, [](const Setup& setup) { return on_backpack(setup, Backpack::mjkdz()); }},
      {"electrofun", pcf8574,
       [](const Setup& setup) { return on_backpack(setup, Backpack::electrofun()); }},
      {"mcp23008",
       {expander_addresses},
       [](const Setup& setup) {
         return on_backpack<Mcp23008<HostI2c>>(setup, Backpack::adafruit_i2c());
       }},
      {"rw1063", {{0x3C, 0x3F}}, [](const Setup& setup) { return on_controller(setup, Rw1063()); }},
      {"aip31068",
       {{0x3E, 0x3E}},
       [](const Setup& setup) { return on_controller<Rw1063>(setup, Aip31068()); }},
      {"st7032-3v3",
       {{0x3E, 0x3E}},
       [](const Setup& setup) {
         return on_controller(setup, St7032::at_3v3(setup.contrast.value_or(st7032_contrast)));
       },
       63},
      {"st7032-5v",
       {{0x3E, 0x3E}},
       [](const Setup& setup) {
         return on_controller(setup, St7032::at_5v(setup.contrast.value_or(st7032_contrast)));
       },
       63},
      {"us2066",
       {{0x3C, 0x3D}},
       [](const Setup& setup) {
         const std::uint8_t contrast = setup.contrast.value_or(us2066_contrast);
         return on_controller(setup, Us2066(Us2066::Rom::a, false, contrast));
       },
       255},
  };
}

/// Empty if nothing says which.
std::string implied_kind(const Display& display) {
  if (display.controller == "rw1063" || display.rom.name == "a00-rw1063") return "rw1063";
  return display.rom.name.starts_with("us2066-") ? "us2066" : "";
}

ModuleKind find_kind(std::string_view name) {
  for (const ModuleKind& kind : kinds()) {
    if (kind.name == ascii_lower(name)) return kind;
  }
  throw UsageError(unknown_name("kind of module", name, host::connection_kinds()));
}

void check_size(const Display& display, const ModuleKind& kind, host::OptionSpeller spell) {
  if (!display.size) {
    throw UsageError(fmt::format("a module cannot tell its size; give {} or {}", spell("size", ""),
                                 spell("module", "")));
  }
  const Size size = *display.size;
  if (size.controllers() == 2 && kind.name != usual_kind) {
    throw UsageError(fmt::format("a {} display has two controllers, which {} cannot drive",
                                 size_name(size), kind.name));
  }
}

void check_settings(const host::Connection& connection, const ModuleKind& kind,
                    host::OptionSpeller spell) {
  if (connection.device.empty()) throw UsageError(spell("device", "") + " is empty");
  if (connection.contrast && kind.most_contrast == 0) {
    throw UsageError(fmt::format("{} is for an ST7032 or a US2066; {} has its contrast on a pin",
                                 spell("contrast", ""), kind.name));
  }
  check_range(spell("contrast", ""), connection.contrast, 0, kind.most_contrast);
  // The rest are reserved, and 0 calls every device.
  if (connection.address && (*connection.address < 0x08 || *connection.address > 0x77)) {
    throw UsageError(fmt::format("{} takes a 7-bit address, from 0x08 to 0x77, not {}",
                                 spell("address", ""), address_name(*connection.address)));
  }
}

/// The one address of the kind's that answers.
int find_address(HostI2c& port, const ModuleKind& kind, const Place& device,
                 host::OptionSpeller spell) {
  std::vector<std::string> tried;
  std::vector<std::string> answered;
  int found = 0;
  for (const auto [first, last] : kind.addresses) {
    tried.push_back(address_name(first) + (first == last ? "" : "-" + address_name(last)));
    for (int address = first; address <= last; ++address) {
      if (!port.answers(address)) continue;
      answered.push_back(address_name(address));
      found = address;
    }
  }
  if (answered.size() > 1) {
    throw Error(device, fmt::format("devices answer at {}; say which is the display with {}",
                                    join(answered, " and "), spell("address", "")));
  }
  if (answered.empty()) {
    throw port.failure(fmt::format("{}, where {} would be", join(tried, " or "), kind.name));
  }
  return found;
}

}  // namespace

I2cLink open_link(const host::Connection& connection, const Display& display,
                  host::OptionSpeller spell) {
  const std::string named = connection.kind.empty() ? implied_kind(display) : connection.kind;
  const ModuleKind kind = find_kind(named.empty() ? usual_kind : named);
  check_size(display, kind, spell);
  check_settings(connection, kind, spell);

  HostI2c port(connection.device);
  const Place device{path_text(connection.device)};
  const int address =
      connection.address ? *connection.address : find_address(port, kind, device, spell);
  // A controller would take a backpack's bytes for instructions, such as to raise its voltage.
  if (named.empty() && address >= 0x3C && address <= 0x3E) {
    throw Error(device, fmt::format("{} is more often a controller than a backpack; say which "
                                    "with {}: {}",
                                    address_name(address), spell("kind", ""),
                                    join(host::connection_kinds())));
  }
  I2cLink link =
      kind.link({port, static_cast<std::uint8_t>(address), *display.size, connection.contrast});
  if (display.cell == Cell::dots_5x10 && !link.has_tall_cells) {
    throw UsageError(kind.name + " has no 5x10 cell");
  }
  link.bus.set_backlight(connection.backlight);
  return link;
}

}  // namespace lcdglyph::detail

std::vector<std::string> lcdglyph::host::connection_kinds() {
  std::vector<std::string> names;
  for (const detail::ModuleKind& kind : detail::kinds()) names.push_back(kind.name);
  return names;
}
