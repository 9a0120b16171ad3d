// Bus timing, and the pairing of nibbles.
#include "model/parallel.hpp"

namespace lcdglyph::model {

void ParallelInterface::drive(const Lines& lines) {
  const bool rises = lines.enable && !lines_.enable;
  if (!lines.enable && in_pulse_) fall();
  check_changes(lines);
  lines_ = lines;
  if (rises) rise();
}

std::optional<std::uint8_t> ParallelInterface::output() {
  if (!in_pulse_ || !lines_.rw) return std::nullopt;
  timeline_.require(rose_, timing_.read_delay, "the time from E rising to a read");
  if (controller_.registers.eight_bits) return being_read_;
  return static_cast<std::uint8_t>(being_read_ << (half_ ? 4 : 0) | 0x0F);
}

void ParallelInterface::power_on() {
  half_.reset();
  zeros_ = 0;
  in_pulse_ = false;
}

void ParallelInterface::add_stray_pulse() { latch(); }

void ParallelInterface::check_changes(const Lines& lines) {
  if (lines.rs != lines_.rs || lines.rw != lines_.rw) {
    if (in_pulse_) timeline_.violate("RS or R/W changes while E is high");
    timeline_.require(fell_, timing_.address_hold, "the hold time of RS and R/W");
    address_changed_ = timeline_.now;
  }
  if (lines.data != lines_.data) {
    if (!lines_.rw) timeline_.require(fell_, timing_.data_hold, "the hold time of the data");
    data_changed_ = timeline_.now;
  }
}

void ParallelInterface::rise() {
  if (pulses_to_lose > 0) {
    --pulses_to_lose;
    return;
  }
  timeline_.require(rose_, timing_.enable_cycle, "the cycle time of E");
  timeline_.require(address_changed_, timing_.address_setup, "the set-up time of RS and R/W");
  rose_ = timeline_.now;
  if (!lines_.rw) {
    in_pulse_ = controller_.accepts("a write");
    return;
  }
  in_pulse_ = true;
  if (lines_.data >> 4 != 0x0F) timeline_.violate("both sides drive the data lines");
  if (!half_) being_read_ = lines_.rs ? controller_.read_data() : controller_.status();
}

void ParallelInterface::fall() {
  timeline_.require(rose_, timing_.enable_high, "the high time of E");
  if (!lines_.rw) {
    timeline_.require(data_changed_, timing_.data_setup, "the set-up time of the data");
  }
  fell_ = timeline_.now;
  in_pulse_ = false;
  latch();
}

void ParallelInterface::latch() {
  Transfer transfer = {lines_.rs, lines_.data};
  const bool is_zero = !lines_.rs && !lines_.rw && lines_.data >> 4 == 0;
  zeros_ = counts_zeros_ && is_zero ? zeros_ + 1 : 0;
  if (!controller_.registers.eight_bits) {
    if (!half_ || zeros_ >= 5) {
      half_ = transfer;
      return;
    }
    transfer.byte = static_cast<std::uint8_t>((half_->byte & 0xF0) | lines_.data >> 4);
    if (first_half_picks_register) transfer.data = half_->data;
  }
  half_.reset();
  if (!lines_.rw) controller_.write(transfer);
}

}  // namespace lcdglyph::model
