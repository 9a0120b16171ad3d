// Tells UTF-8 from character codes, in a stream whose calls may part a letter anywhere.
//
// A byte that cannot be text where it stands is a code. But a code such as E4, µ, could also start
// a letter, and the sketch may write nothing after it. So when a call ends on such a byte, it is
// shown and the cursor put back: whatever comes next writes that cell again.
#pragma once

#include <lcdglyph/detail/utf8.hpp>

#include "link.hpp"

namespace lcdglyph {
namespace detail {

/// The first bytes of a character. They are kept as they came, in case they prove to be codes.
class OpenCharacter {
 public:
  static constexpr uint8_t most_bytes = 3;

  /// Zeros come first.
  const uint8_t* bytes() const { return bytes_; }

  /// Zero if it is empty.
  uint8_t lead() const {
    return bytes_[0] != 0 ? bytes_[0] : bytes_[1] != 0 ? bytes_[1] : bytes_[2];
  }

  /// Adds a byte at the end, and gives what that pushes out.
  LCDGLYPH_INLINE uint8_t push(uint8_t byte) {
    const uint8_t first = bytes_[0];
    bytes_[0] = bytes_[1];
    bytes_[1] = bytes_[2];
    bytes_[2] = byte;
    return first;
  }

  /// Empties it if it is only a lead, and that is below `limit`.
  LCDGLYPH_INLINE void drop_lead_below(uint8_t limit) {
    if (bytes_[1] == 0 && bytes_[2] < limit) bytes_[2] = 0;
  }

  /// After E0 or F0, too few bits would make an overlong form.
  LCDGLYPH_INLINE bool goes_on_with(uint8_t byte) const {
    uint8_t least = 0x80;
    if (bytes_[2] == 0xE0) least = 0xA0;
    if (bytes_[2] == 0xF0) least = 0x90;
    return bytes_[2] != 0 && byte >= least && byte < 0xC0;
  }

  bool lacks_several_bytes() const { return bytes_[2] >= 0xE0 || bytes_[1] >= 0xF0; }

  /// The character that its last byte makes of it. If it is empty, that byte is ASCII.
  LCDGLYPH_INLINE CodePoint ended_by(uint8_t last) const {
    const uint16_t low = (unsigned{bytes_[1]} << 6 | (bytes_[2] & 0x3F)) << 6 | (last & 0x7F);
    uint8_t plane = bytes_[0];
    if (plane != 0) plane = static_cast<uint8_t>(plane << 2 | (bytes_[1] & 0x3F) / 16) % 32;
    return {low, plane};
  }

 private:
  uint8_t bytes_[most_bytes] = {};
};

/// What both tiers with a charset share. `Cells` derives from it, and has these members:
///
///   start()                      forgets all, as the tier is new or the display has been started,
///                                and gives an instruction to go on with
///   instruct(byte)               any instruction
///   put_row(dots)                a byte for CGRAM
///   put_code(code)               a cell
///   put_character(open, last)    a whole character: its first bytes, and its last
///   glimpse(code)                a cell that the cursor does not leave
///   move(byte)                   a shift that the sketch does not know of
///   pause()                      makes the display show all so far
template <class Cells, class Bus>
class TextTier : public Tier<Bus> {
 protected:
  LCDGLYPH_INLINE void attach_to(Link<Bus>& display) {
    this->take = handle;
    link = &display;
    display.attach(*this);
  }

  static void handle(Link<Bus>& display, uint8_t byte, Event event) {
    TextTier& tier = static_cast<TextTier&>(display.tier());
    tier.link = &display;
    tier.dispatch(byte, event);
  }

  /// Undoes the moves of a write.
  LCDGLYPH_NOCLONE void step_back() {
    using namespace instruction;
    const uint8_t back = link->settings.is_leftward() ? shift | to_the_right : shift;
    cells().move(back);
    if (link->settings.shifts_on_write()) cells().move(back ^ (whole_display | to_the_right));
  }

  Link<Bus>* link = nullptr;  ///< Of whichever copy of the display was used last.

 private:
  // Latin, Greek and Cyrillic letters start below this. As codes, those bytes are seldom wanted.
  static constexpr uint8_t first_rare_lead = 0xD4;
  static constexpr uint8_t degree_sign = 0xDF;  // In UTF-8 it would start N'Ko.
  static constexpr uint8_t right_arrow = 0x7E;

  Cells& cells() { return static_cast<Cells&>(*this); }

  LCDGLYPH_INLINE void dispatch(uint8_t byte, Event event) {
    if (event == Event::data) {
      this->counter.in_cgram() ? cells().put_row(byte) : take_byte(byte);
    } else if (event != Event::pause) {
      if (event == Event::start) {
        open_ = {};
        byte = cells().start();
      }
      // Menus cut their labels by bytes. Half a letter after whole ones is no code.
      if (after_letters_) open_.drop_lead_below(first_rare_lead);
      after_letters_ = false;
      put_as_codes();
      cells().instruct(byte);
    }
    if (link->settings.in_string) return;
    if (open_.lead() >= first_rare_lead) cells().glimpse(open_.lead());
    cells().pause();
  }

  LCDGLYPH_INLINE void take_byte(uint8_t byte) {
    bool is_last;
    if (open_.goes_on_with(byte)) {
      is_last = !open_.lacks_several_bytes();
      if (is_last) after_letters_ = true;
    } else {
      put_as_codes();
      if (cannot_be_text(byte)) return cells().put_code(byte);
      is_last = byte < 0x80;
    }
    if (is_last) {
      cells().put_character(open_, byte);
      open_ = {};
    } else {
      open_.push(byte);
    }
  }

  /// Menus write 7E on its own for their arrow. In a string it is a tilde.
  LCDGLYPH_INLINE bool cannot_be_text(uint8_t byte) const {
    if (byte == right_arrow) return !link->settings.in_string;
    return byte < right_arrow ? byte < ' ' : !is_lead(byte) || byte == degree_sign;
  }

  LCDGLYPH_INLINE void put_as_codes() {
    for (uint8_t left = OpenCharacter::most_bytes; left != 0; --left) {
      if (const uint8_t code = open_.push(0)) cells().put_code(code);
    }
  }

  OpenCharacter open_;
  bool after_letters_ = false;  ///< Whether any but ASCII has come since the last instruction.
};

}  // namespace detail
}  // namespace lcdglyph
