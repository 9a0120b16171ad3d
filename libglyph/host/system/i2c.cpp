#include "host/system/i2c.hpp"

#include <fmt/core.h>

#include "host/base/paths.hpp"

std::string lcdglyph::detail::address_name(int address) { return fmt::format("0x{:02X}", address); }

#ifdef __linux__

#include <cstring>
#include <lcdglyph/ports/i2c_dev.hpp>

#include "host/base/names.hpp"
#include "host/system/input.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view bus_prefix = "i2c-";
constexpr const char* not_a_bus = "it is not an I2C bus; those have names like /dev/i2c-1";

/// Adapters differ in how they say that nobody acknowledged.
bool is_silence(int error) { return error == ENXIO || error == EREMOTEIO || error == EIO; }

std::string why_absent(const std::filesystem::path& device) {
  std::vector<std::string> buses = folder_entries(whole_path(device).parent_path());
  std::erase_if(buses, [](const std::string& name) { return !name.starts_with(bus_prefix); });
  return fmt::format(
      "there is no such device{}; turn I2C on with `sudo raspi-config nonint do_i2c 0` on a "
      "Raspberry Pi, or else `sudo modprobe i2c-dev`",
      buses.empty() ? "" : " (only " + join(buses) + ")");
}

std::string why_unopened(const std::filesystem::path& device, int error) {
  if (error == ENOENT || error == ENODEV) return why_absent(device);
  if (error == EISDIR) return not_a_bus;
  if (error != EACCES) return fmt::format("cannot open it: {}", std::strerror(error));
  return "permission denied; join its group with `sudo usermod -aG i2c $USER`, and log in again";
}

}  // namespace

HostI2c::HostI2c(const std::filesystem::path& device)
    : name_(path_text(device)), bus_(std::make_shared<I2cDev>(device.c_str())) {
  if (bus_->error() != 0) throw Error({name_}, why_unopened(device, bus_->error()));
}

bool HostI2c::write(std::uint8_t address, const std::uint8_t* bytes, std::uint8_t count) {
  return I2cDev::Port(*bus_).write(address, bytes, count);
}

std::uint8_t HostI2c::byte_us() const { return I2cDev::Port(*bus_).byte_us(); }
void HostI2c::delay_us(std::uint16_t us) { I2cDev::Port(*bus_).delay_us(us); }

bool HostI2c::answers(std::uint8_t address) {
  if (write(address, &address, 0)) return true;
  if (is_silence(bus_->error()) || bus_->error() == EBUSY) return false;
  throw failure(address_name(address));
}

Error HostI2c::failure(const std::string& addresses) const {
  const int error = bus_->error();
  const std::size_t prefix = name_.rfind(bus_prefix);
  const std::string number =
      prefix == std::string::npos ? "BUS" : name_.substr(prefix + bus_prefix.size());
  switch (error) {
    case ENOTTY:
    case EINVAL:
      return {{name_}, not_a_bus};
    case EOPNOTSUPP:
      return {{name_}, "this adapter has only SMBus, and a display needs I2C; choose another bus"};
    case ETIMEDOUT:
    case EAGAIN:
      return {{name_}, "the bus is stuck; check that SDA and SCL are pulled up, and not shorted"};
    case EBUSY:
      return {{name_},
              fmt::format("a kernel driver is in the way at {}; `i2cdetect -y {}` shows it as UU. "
                          "Unload it, or move the display to another address",
                          addresses, number)};
    default:
      if (!is_silence(error)) return {{name_}, std::strerror(error)};
      return {{name_},
              fmt::format("no answer at {}; check the power, SDA and SCL, and look for the "
                          "display's address with `i2cdetect -y {}`",
                          addresses, number)};
  }
}

}  // namespace lcdglyph::detail

#else

namespace lcdglyph::detail {

// As none can be made, nothing below the constructor is ever called.
HostI2c::HostI2c(const std::filesystem::path& device) : name_(path_text(device)) {
  throw failure("");
}

bool HostI2c::write(std::uint8_t, const std::uint8_t*, std::uint8_t) { return false; }
std::uint8_t HostI2c::byte_us() const { return 1; }
void HostI2c::delay_us(std::uint16_t) {}
bool HostI2c::answers(std::uint8_t) { return false; }

Error HostI2c::failure(const std::string&) const {
  return {{name_}, "a display can be driven only on Linux, through i2c-dev"};
}

}  // namespace lcdglyph::detail

#endif
