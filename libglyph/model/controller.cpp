// The instruction set.
#include "model/controller.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

namespace lcdglyph::model {
namespace {

/// The counter moves 1.5 clocks after the busy flag drops; this is at 190 kHz.
constexpr Time counter_lag{7895};

bool has_bit(std::uint8_t byte, int bit) { return (byte >> bit & 1) != 0; }

}  // namespace

Controller::Controller(const Chip& chip, Timeline& timeline) : chip_(chip), timeline_(timeline) {
  power_on();
}

void Controller::power_on() {
  registers = {};
  registers.increment = chip_.extension != Extension::ws0010;
  registers.two_lines = chip_.extension == Extension::pt6314;
  ddram.fill(' ');
  for (std::size_t i = 0; i < cgram.size(); ++i) cgram[i] = static_cast<std::uint8_t>(i * 37 + 11);
  function_sets_ = 0;
  has_cleared_ = can_read_ = false;
  work_for(chip_.power_on, 0);
}

bool Controller::accepts(std::string_view what) {
  if (!busy()) return true;
  timeline_.violate(
      fmt::format("{} while busy for {} ns more", what, (ready_at_ - timeline_.now).count()));
  return false;
}

void Controller::write(Transfer transfer) {
  if (!accepts("a write")) return;
  const int address = registers.address;
  if (chip_.extension == Extension::us2066 && execute_us2066(transfer)) {
    work_for(chip_.instruction, address);
  } else if (transfer.data) {
    store(transfer.byte);
    work_for(chip_.data, address);
  } else {
    work_for(execute(transfer.byte), address);
  }
  if (observer) observer(transfer);
}

std::uint8_t Controller::status() const {
  const int address = timeline_.now < ready_at_ + counter_lag ? old_address_ : registers.address;
  return static_cast<std::uint8_t>((busy() ? 0x80 : 0) | address);
}

std::uint8_t Controller::read_data() {
  if (!accepts("a read")) return 0xFF;
  if (!can_read_) timeline_.violate("a read that does not follow an address or another read");
  const std::uint8_t byte = addressed_byte();
  work_for(chip_.data, registers.address);
  move_counter(registers.increment);
  return byte;
}

bool Controller::lights_glass() const {
  if (chip_.extension == Extension::ws0010 && (registers.graphic || !registers.power)) return false;
  return registers.display && (chip_.extension != Extension::st7032 || registers.follower);
}

int Controller::brightness_percent() const {
  return chip_.extension == Extension::pt6314 ? 100 - 25 * registers.free_bits : 100;
}

int Controller::address_at(int line, int place) const {
  return line * line_stride() + (place + registers.shift) % line_length();
}

Time Controller::execute(std::uint8_t instruction) {
  if (chip_.extension == Extension::st7032 && execute_st7032(instruction)) return chip_.instruction;
  if (chip_.extension == Extension::ws0010 && execute_ws0010(instruction)) return chip_.instruction;
  switch (std::bit_floor(instruction)) {
    case 0x01:
      return clear();
    case 0x02:
      registers.address = registers.shift = 0;
      registers.in_cgram = can_read_ = false;
      return chip_.extension == Extension::ws0010 ? chip_.instruction : chip_.clear;
    case 0x04:
      registers.increment = has_bit(instruction, 1);
      registers.shift_on_write = has_bit(instruction, 0);
      break;
    case 0x08:
      registers.display = has_bit(instruction, 2);
      registers.cursor = has_bit(instruction, 1);
      registers.blink = has_bit(instruction, 0);
      break;
    case 0x10:
      if (has_bit(instruction, 3)) {
        shift_display(!has_bit(instruction, 2));
      } else {
        move_counter(has_bit(instruction, 2));
        can_read_ = !registers.in_cgram;
      }
      break;
    case 0x20:
      return set_function(instruction);
    case 0x40:
    case 0x80:
      registers.in_cgram = instruction < 0x80;
      registers.address = instruction - std::bit_floor(instruction);
      can_read_ = true;
      break;
    default:
      timeline_.violate("00 is not an instruction");
  }
  return chip_.instruction;
}

Time Controller::clear() {
  ddram.fill(' ');
  registers.address = registers.shift = 0;
  registers.in_cgram = can_read_ = false;
  registers.increment = true;
  return std::exchange(has_cleared_, true) ? chip_.clear : std::max(chip_.clear, chip_.first_clear);
}

Time Controller::set_function(std::uint8_t instruction) {
  const bool is_ws0010 = chip_.extension == Extension::ws0010;
  if (is_ws0010 && !registers.eight_bits && has_bit(instruction, 0)) {
    timeline_.violate("font tables 1 and 3 are forbidden on four data lines");
  }
  registers.eight_bits = has_bit(instruction, 4);
  registers.two_lines = has_bit(instruction, 3);
  registers.tall = (chip_.extension == Extension::none || is_ws0010) && has_bit(instruction, 2);
  if (!is_ws0010 || !registers.display) registers.free_bits = instruction & 3;
  if (chip_.extension == Extension::st7032 || chip_.extension == Extension::us2066) {
    registers.second_table = has_bit(instruction, chip_.extension == Extension::st7032 ? 0 : 1);
  }
  function_sets_ = std::min(function_sets_ + 1, 3);
  if (function_sets_ == 3) return chip_.instruction;
  return std::max(chip_.instruction,
                  function_sets_ == 1 ? chip_.first_function_set : chip_.second_function_set);
}

/// While IS is set, 10-1F and 40-7F set up the analogue side.
bool Controller::execute_st7032(std::uint8_t instruction) {
  if (!registers.second_table) return false;
  const int group = instruction >> 4;
  if (group == 5) registers.contrast = (registers.contrast & 0x0F) | (instruction & 3) << 4;
  if (group == 5) registers.booster = has_bit(instruction, 2);
  if (group == 6) registers.follower = has_bit(instruction, 3);
  if (group == 6) registers.follower_ratio = instruction & 7;
  if (group == 7) registers.contrast = (registers.contrast & 0x30) | (instruction & 0x0F);
  return group == 1 || (group >= 4 && group <= 7);
}

/// While RE is set, all but Clear and Function Set mean something else. SD opens a third table.
bool Controller::execute_us2066(Transfer transfer) {
  const std::uint8_t byte = transfer.byte;
  if (const auto instruction = std::exchange(registers.awaiting, std::nullopt)) {
    if (*instruction == 0x71) registers.regulator = byte != 0;
    if (*instruction == 0x72) registers.rom = byte >> 2 & 3;
    if (*instruction == 0x81) registers.contrast = byte;
    return true;
  }
  if (!registers.second_table || transfer.data) return false;
  if (byte == 0x78 || byte == 0x79) {
    registers.oled_table = byte == 0x79;
  } else if (registers.oled_table ? byte > 0x80 : byte == 0x71 || byte == 0x72) {
    registers.awaiting = byte;
  } else if (!registers.oled_table) {
    if (std::bit_floor(byte) == 0x08) registers.four_lines = has_bit(byte, 0);
    return byte != 0x01 && std::bit_floor(byte) != 0x20;
  }
  return true;
}

/// 00 is part of coming into step, and a shift with its low two bits set is the mode and the power.
bool Controller::execute_ws0010(std::uint8_t instruction) {
  if (instruction == 0x03) timeline_.violate("the low bit of Return Home is for testing the chip");
  if ((instruction & 0xF3) != 0x13) return instruction == 0;
  registers.graphic = has_bit(instruction, 3);
  registers.power = has_bit(instruction, 2);
  return true;
}

void Controller::store(std::uint8_t byte) {
  addressed_byte() = byte;
  can_read_ = false;
  move_counter(registers.increment);
  if (registers.shift_on_write && !registers.in_cgram) shift_display(registers.increment);
}

std::uint8_t& Controller::addressed_byte() {
  if (registers.in_cgram) return cgram.at(registers.address);
  if (registers.address % line_stride() >= line_length()) {
    timeline_.violate(fmt::format("there is no DDRAM at {:02X}", registers.address));
  }
  return ddram.at(registers.address);
}

void Controller::move_counter(bool forward) {
  int& address = registers.address;
  if (registers.in_cgram) {
    address = (address + (forward ? 1 : 63)) % 64;
    return;
  }
  const int cell = address / line_stride() * line_length() + address % line_stride();
  const int next = (cell + (forward ? 1 : 79)) % 80;
  address = next / line_length() * line_stride() + next % line_length();
}

void Controller::shift_display(bool left) {
  registers.shift = (registers.shift + (left ? 1 : line_length() - 1)) % line_length();
}

void Controller::work_for(Time duration, int address_before) {
  ready_at_ = timeline_.now + duration;
  old_address_ = address_before;
}

}  // namespace lcdglyph::model
