// An I2C bus of this computer, and what to say when it fails. Only Linux has one.
#pragma once

#include <cstdint>
#include <filesystem>
#include <lcdglyph/error.hpp>
#include <memory>

namespace lcdglyph {
class I2cDev;
}

namespace lcdglyph::detail {

/// "0x27".
std::string address_name(int address);

/// A port for the firmware's buses. Copies share the open device.
class HostI2c {
 public:
  /// Throws if the device cannot be opened.
  explicit HostI2c(const std::filesystem::path& device);

  void begin() {}
  bool write(std::uint8_t address, const std::uint8_t* bytes, std::uint8_t count);
  std::uint8_t byte_us() const;
  void delay_us(std::uint16_t us);

  /// Sends only the address. False too if the kernel has a driver there. Throws if the fault lies
  /// with the bus.
  bool answers(std::uint8_t address);

  /// Why the last transfer failed, and what to do. `addresses` are those that were tried, in words.
  Error failure(const std::string& addresses) const;

 private:
  std::string name_;
  std::shared_ptr<I2cDev> bus_;
};

}  // namespace lcdglyph::detail
