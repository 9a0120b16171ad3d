// A port for I2C on Linux, through the kernel's i2c-dev: /dev/i2c-1 on a Raspberry Pi.
#pragma once

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

namespace lcdglyph {

/// An open I2C bus. It must outlive its ports, of which there may be one for each display.
class I2cDev {
 public:
  /// The kernel does not tell its clock, so a bus is taken to be as fast as `clock_khz`: 36 to
  /// 1000. A slower one is safe.
  explicit I2cDev(const char* path, unsigned clock_khz = 400)
      : byte_us_(static_cast<uint8_t>(9000 / clock_khz)),
        descriptor_(::open(path, O_RDWR | O_CLOEXEC | O_NOCTTY)),
        error_(descriptor_ < 0 ? errno : 0) {}

  ~I2cDev() {
    if (descriptor_ >= 0) ::close(descriptor_);
  }

  I2cDev(const I2cDev&) = delete;
  I2cDev& operator=(const I2cDev&) = delete;

  /// The errno of the last failure, that of opening the bus too; or 0.
  int error() const { return error_; }

  class Port {
   public:
    Port(I2cDev& bus) : bus_(&bus) {}

    void begin() {}

    bool write(uint8_t address, const uint8_t* bytes, uint8_t count) {
      if (!bus_->select(address)) return false;
      if (bus_->succeeded(::write(bus_->descriptor_, bytes, count), count)) return true;
      // Some adapters cannot send an address alone, but a read finds an expander as well.
      uint8_t ignored = 0;
      return count == 0 && bus_->error_ == EOPNOTSUPP && read(address, ignored);
    }

    bool read(uint8_t address, uint8_t& byte) {
      return bus_->select(address) && bus_->succeeded(::read(bus_->descriptor_, &byte, 1), 1);
    }

    uint8_t byte_us() const { return bus_->byte_us_; }

    void delay_us(uint16_t us) {
      timespec left = {};
      left.tv_nsec = us * 1000L;
      while (::nanosleep(&left, &left) != 0 && errno == EINTR) continue;
    }

   private:
    I2cDev* bus_;
  };

 private:
  /// This fails on any other kind of file, which is therefore never written.
  bool select(uint8_t address) {
    if (descriptor_ < 0) return false;
    if (address == selected_) return true;
    if (!succeeded(::ioctl(descriptor_, I2C_SLAVE, static_cast<unsigned long>(address)), 0))
      return false;
    selected_ = address;
    return true;
  }

  bool succeeded(ssize_t result, ssize_t expected) {
    if (result != expected) error_ = result < 0 ? errno : EIO;
    return result == expected;
  }

  uint8_t byte_us_;
  int descriptor_;
  int error_;
  int selected_ = -1;
};

}  // namespace lcdglyph
