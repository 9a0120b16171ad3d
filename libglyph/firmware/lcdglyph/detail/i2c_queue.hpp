// Gathers bytes for one I2C device into few transactions.
#pragma once

#include "../status.hpp"
#include "inlining.hpp"

namespace lcdglyph {
namespace detail {

/// The most that a port can send in one transaction: its `capacity`, or else 32 bytes.
template <class Port>
constexpr auto capacity_of(int) -> decltype(+Port::capacity) {
  return Port::capacity;
}

template <class Port>
constexpr int capacity_of(long) {
  return 32;
}

/// After a byte has been refused, nothing is sent and nothing waited for until `finish`.
template <class Port>
class I2cQueue {
 public:
  I2cQueue(const Port& i2c, uint8_t device) : port(i2c), address(device) {}

  LCDGLYPH_INLINE bool empty() const { return size_ == 0; }
  LCDGLYPH_INLINE uint8_t room() const { return capacity - size_; }

  /// There must be room.
  void push(uint8_t byte) { bytes_[size_++] = byte; }

  LCDGLYPH_INLINE void push(uint8_t first, uint8_t second) {
    uint8_t* const end = bytes_ + size_;
    size_ += 2;
    end[0] = first;
    end[1] = second;
  }

  void drain() {
    if (!empty()) probe();
  }

  /// Sends the queue even if it is empty.
  void probe() {
    failed_ = failed_ || !port.write(address, bytes_, size_);
    size_ = 0;
  }

  uint8_t read() {
    drain();
    uint8_t byte = 0;
    failed_ = failed_ || !port.read(address, byte);
    return byte;
  }

  void wait_us(uint16_t us) {
    drain();
    if (!failed_) port.delay_us(us);
  }

  Status finish() {
    drain();
    const Status status = failed_ ? Status::no_answer : Status::ok;
    failed_ = false;
    return status;
  }

  Port port;
  uint8_t address;

 private:
  static constexpr uint8_t capacity = capacity_of<Port>(0);

  bool failed_ = false;
  uint8_t size_ = 0;
  uint8_t bytes_[capacity] = {};
};

}  // namespace detail
}  // namespace lcdglyph
