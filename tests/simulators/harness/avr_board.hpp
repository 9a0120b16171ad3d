// An ATmega328P at 16 MHz on simavr, with the model of a display attached.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

#include "model/ports.hpp"

struct avr_t;

namespace lcdglyph::detail {

class AvrTwi;

/// As an Uno numbers them: 0 to 7 are PD0 to PD7, 8 to 13 PB0 to PB5, and 14 to 19 PC0 to PC5.
struct ParallelPinNumbers {
  int rs = 12;
  std::vector<int> enables = {11};
  std::vector<int> data = {5, 4, 3, 2};  ///< DB4 to DB7, or DB0 to DB7.
  std::optional<int> rw = {};
};

struct SerialPinNumbers {
  int data;
  int clock;
  int select;
  std::optional<int> rs = {};
};

///     model::Module module(model::chip_named("slowest"), {20, 4}, rom_bin(load_rom("a00")));
///     AvrBoard board(build_for_avr(sandbox, "main.cpp"), module);
///     board.connect(ParallelPinNumbers{});
///     board.run();
///     module.dots_at(0, 0);
class AvrBoard {
 public:
  /// The board and the module are powered together. All that is passed in must outlive the board.
  AvrBoard(const std::filesystem::path& elf, model::Module& module);
  ~AvrBoard();

  void connect(const ParallelPinNumbers& pins);
  void connect(model::I2cWires& wires);
  /// To a shift register, or with none to the controller's own SPI.
  void connect(const SerialPinNumbers& pins, model::Latch* latch);

  /// Runs until the firmware sleeps, or signals by writing to GPIOR0. Gives the signal, or 0.
  /// Throws if it crashes, or does neither within five seconds of its own time.
  int run();
  void run_for(model::Time duration);

  /// What the firmware reads from GPIOR1.
  void tell(std::uint8_t value);

  std::size_t flash_bytes() const { return flash_bytes_; }
  std::size_t static_ram_bytes() const { return static_ram_bytes_; }
  std::size_t deepest_stack_bytes() const;

 private:
  void step();
  bool is_driven(int pin) const;
  bool level(int pin, bool undriven) const;
  std::uint8_t read_port(int pin_register);

  model::Module& module_;
  std::shared_ptr<avr_t> avr_;
  std::unique_ptr<AvrTwi> twi_;
  std::function<void()> on_pin_change_;
  ParallelPinNumbers parallel_;
  std::array<std::uint8_t, 9> ports_{};
  std::size_t flash_bytes_ = 0;
  std::size_t static_ram_bytes_ = 0;
};

}  // namespace lcdglyph::detail
