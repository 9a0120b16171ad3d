// Stepping the simulator, and carrying its pins to the model.
#include "simulators/harness/avr_board.hpp"

#include <sim_avr.h>
#include <sim_elf.h>

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "simulators/harness/avr_twi.hpp"

/// simavr has no way to free its pin names and hooks.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" const char* __lsan_default_suppressions() { return "leak:libsimavr\n"; }

namespace lcdglyph::detail {
namespace {

constexpr int pinb = 0x23, pinc = 0x26, pind = 0x29;  // Each is followed by its DDR and PORT.
constexpr int gpior0 = 0x3E, gpior1 = 0x4A;
constexpr int ram_start = 0x100, ram_size = 2048;
constexpr std::uint8_t untouched = 0xA5;

int pin_register_of(int pin) { return pin < 8 ? pind : pin < 14 ? pinb : pinc; }
int mask_of(int pin) { return 1 << (pin < 8 ? pin : pin < 14 ? pin - 8 : pin - 14); }

std::shared_ptr<avr_t> new_atmega328p() {
  avr_global_logger_set([](avr_t*, int, const char*, va_list) {});
  avr_t* avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr->frequency = 16'000'000;
  avr->sleep = [](avr_t*, avr_cycle_count_t) {};
  return {avr, [](avr_t* done) {
            avr_terminate(done);
            std::free(done);
          }};
}

}  // namespace

AvrBoard::AvrBoard(const std::filesystem::path& elf, model::Module& module)
    : module_(module), avr_(new_atmega328p()) {
  elf_firmware_t firmware{};
  if (elf_read_firmware(elf.c_str(), &firmware) != 0) {
    throw std::runtime_error("cannot load " + elf.string());
  }
  avr_load_firmware(avr_.get(), &firmware);
  flash_bytes_ = firmware.flashsize;
  static_ram_bytes_ = firmware.datasize + firmware.bsssize;
  std::fill_n(avr_->data + ram_start, ram_size, untouched);
}

AvrBoard::~AvrBoard() = default;

void AvrBoard::connect(const ParallelPinNumbers& pins) {
  parallel_ = pins;
  on_pin_change_ = [this, pins] {
    model::Pins levels = {level(pins.rs, false), pins.rw && level(*pins.rw, false)};
    for (std::size_t i = 0; i < pins.enables.size(); ++i) {
      levels.enable.at(i) = level(pins.enables[i], false);
    }
    for (const int pin : pins.data) levels.data = levels.data >> 1 | (level(pin, true) ? 0x80 : 0);
    if (pins.data.size() == 4) levels.data |= 0x0F;
    module_.drive(levels);
  };
  for (const int address : {pinb, pinc, pind}) {
    avr_->io[AVR_DATA_TO_IO(address)].r = {this, [](avr_t*, avr_io_addr_t read, void* board) {
                                             return static_cast<AvrBoard*>(board)->read_port(read);
                                           }};
  }
}

void AvrBoard::connect(model::I2cWires& wires) { twi_ = std::make_unique<AvrTwi>(*avr_, wires); }

void AvrBoard::connect(const SerialPinNumbers& pins, model::Latch* latch) {
  on_pin_change_ = [this, pins, latch, clock = true, select = true, bits = 0,
                    byte = std::uint8_t{}]() mutable {
    const auto rises = [this](int pin, bool& was) {
      return !std::exchange(was, level(pin, true)) && was;
    };
    if (rises(pins.clock, clock) && !select) {
      byte = byte << 1 | (level(pins.data, false) ? 1 : 0);
      ++bits;
    }
    if (!rises(pins.select, select) || std::exchange(bits, 0) != 8) return;
    latch != nullptr ? latch->set(byte)
                     : model::write_serially(module_, {pins.rs && level(*pins.rs, false), byte});
  };
}

int AvrBoard::run() {
  const model::Time limit = module_.now() + std::chrono::seconds(5);
  while (avr_->state == cpu_Running && avr_->data[gpior0] == 0) {
    if (module_.now() > limit) throw std::runtime_error("the firmware neither sleeps nor signals");
    step();
  }
  return std::exchange(avr_->data[gpior0], 0);
}

void AvrBoard::run_for(model::Time duration) {
  const model::Time end = module_.now() + duration;
  while (avr_->state != cpu_Done && module_.now() < end) step();
}

void AvrBoard::tell(std::uint8_t value) { avr_->data[gpior1] = value; }

std::size_t AvrBoard::deepest_stack_bytes() const {
  const std::uint8_t* ram = avr_->data + ram_start;
  return ram + ram_size -
         std::find_if(ram + static_ram_bytes_, ram + ram_size,
                      [](std::uint8_t byte) { return byte != untouched; });
}

void AvrBoard::step() {
  if (avr_run(avr_.get()) == cpu_Crashed) throw std::runtime_error("the firmware has crashed");
  module_.timeline().now = model::Time(avr_->cycle * 125 / 2);
  if (twi_) twi_->catch_up();
  if (std::memcmp(&ports_, avr_->data + pinb, sizeof ports_) == 0) return;
  std::memcpy(&ports_, avr_->data + pinb, sizeof ports_);
  if (on_pin_change_) on_pin_change_();
}

bool AvrBoard::is_driven(int pin) const {
  return (avr_->data[pin_register_of(pin) + 1] & mask_of(pin)) != 0;
}

bool AvrBoard::level(int pin, bool undriven) const {
  return is_driven(pin) ? (avr_->data[pin_register_of(pin) + 2] & mask_of(pin)) != 0 : undriven;
}

std::uint8_t AvrBoard::read_port(int pin_register) {
  std::uint8_t levels = avr_->data[pin_register + 2];
  int line = 0x100 >> parallel_.data.size();
  for (const int pin : parallel_.data) {
    if (pin_register_of(pin) == pin_register && !is_driven(pin)) {
      levels = (module_.data() & line) != 0 ? levels | mask_of(pin) : levels & ~mask_of(pin);
    }
    line <<= 1;
  }
  return levels;
}

}  // namespace lcdglyph::detail
