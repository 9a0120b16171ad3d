// One controller behind its bus: the registers, the RAM and the instruction set.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>

#include "model/timeline.hpp"

namespace lcdglyph::model {

/// A byte that a controller accepted.
struct Transfer {
  bool data = false;  ///< RS.
  std::uint8_t byte = 0;

  bool operator==(const Transfer&) const = default;
};

/// As they are after the internal reset.
struct Registers {
  bool eight_bits = true;
  bool two_lines = false;
  bool tall = false;
  int free_bits = 0;  ///< Bits 1 and 0 of Function Set.
  bool display = false;
  bool cursor = false;
  bool blink = false;
  bool increment = true;
  bool shift_on_write = false;
  bool in_cgram = false;
  int address = 0;
  int shift = 0;  ///< Places to the left.

  // The ST7032's and the US2066's own.
  bool second_table = false;  ///< IS on the one, RE on the other.
  bool oled_table = false;    ///< SD.
  bool four_lines = false;
  bool follower = false;  ///< Without it an ST7032 has no voltage for its glass.
  bool booster = false;
  int follower_ratio = 0;
  bool regulator = true;  ///< Without it a US2066 at 5 V has no voltage for its core.
  int contrast = 0;
  int rom = 0;
  std::optional<std::uint8_t> awaiting;  ///< An instruction whose argument comes next.

  // The WS0010's own.
  bool graphic = false;
  bool power = false;  ///< The converter that feeds its panel.
};

/// Tests may change the public state at will, as a fault would.
class Controller {
 public:
  /// The power comes on now.
  Controller(const Chip& chip, Timeline& timeline);

  /// The power comes back now. CGRAM is left with junk.
  void power_on();

  bool busy() const { return stuck || timeline_.now < ready_at_; }

  /// Anything but a status read must wait until this is true. If not, records a violation.
  bool accepts(std::string_view what);

  void write(Transfer transfer);
  std::uint8_t status() const;
  std::uint8_t read_data();

  int line_count() const { return registers.four_lines ? 4 : registers.two_lines ? 2 : 1; }
  bool shows_tall_cells() const { return registers.tall && line_count() == 1; }
  bool lights_glass() const;
  int brightness_percent() const;

  /// The DDRAM address that is shown at a place on a line, given the shift.
  int address_at(int line, int place) const;

  Registers registers;
  std::array<std::uint8_t, 128> ddram{};  ///< By address; some are not connected.
  std::array<std::uint8_t, 64> cgram{};
  bool stuck = false;                      ///< The busy flag never drops.
  std::function<void(Transfer)> observer;  ///< Called after each write has taken effect.

 private:
  int line_length() const { return 80 / line_count(); }
  int line_stride() const { return 128 / line_count(); }

  Time execute(std::uint8_t instruction);
  Time clear();
  Time set_function(std::uint8_t instruction);
  bool execute_st7032(std::uint8_t instruction);
  bool execute_us2066(Transfer transfer);
  bool execute_ws0010(std::uint8_t instruction);
  void store(std::uint8_t byte);
  std::uint8_t& addressed_byte();
  void move_counter(bool forward);
  void shift_display(bool left);
  void work_for(Time duration, int address_before);

  Chip chip_;
  Timeline& timeline_;
  Time ready_at_{};
  int old_address_ = 0;    ///< What a status read gives until the counter has moved.
  bool can_read_ = false;  ///< The data register holds the addressed byte.
  int function_sets_ = 0;  ///< Since power-on.
  bool has_cleared_ = false;
};

}  // namespace lcdglyph::model
