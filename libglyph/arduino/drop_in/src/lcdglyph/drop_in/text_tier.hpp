// Tells UTF-8 from character codes, in a stream whose calls may part a letter anywhere.
//
// A byte that cannot be text where it stands is a code. But a code such as E4, µ, could also start
// a letter, and the sketch may write nothing after it. So when a call ends on such a byte, it is
// shown and the cursor put back: whatever comes next writes that cell again.
#pragma once

#include <lcdglyph/charset.hpp>
#include <lcdglyph/detail/utf8.hpp>

#include "link.hpp"

namespace lcdglyph {
namespace detail {

/// What both tiers with a charset share. `Cells` derives from it, and has these members:
///
///   start()                      forgets all; the tier is new, or the display has been started
///   instruct(byte)               any instruction
///   put_row(dots)                a byte for CGRAM
///   put_code(code)               a cell
///   put_character(point, ...)    a whole character, and then its first bytes and its last
///   glimpse(code)                a cell that the cursor does not leave
///   move(byte)                   a shift that the sketch does not know of
///   pause()                      makes the display show all so far
template <class Cells, class Bus>
class TextTier : public Tier<Bus> {
 protected:
  void attach_to(Link<Bus>& display) {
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
  LCDGLYPH_NOINLINE void step_back() {
    using namespace instruction;
    const uint8_t back = link->settings.leftward ? shift | to_the_right : shift;
    cells().move(back);
    if ((link->settings.entry & shift_on_write) != 0) {
      cells().move(back ^ (whole_display | to_the_right));
    }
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
    } else if (event == Event::pause) {
      if (open_.count != 0 && open_.bytes[0] >= first_rare_lead) cells().glimpse(open_.bytes[0]);
      cells().pause();
    } else {
      // Menus cut their labels by bytes. Half a letter after whole ones is no code.
      if (event == Event::start || (open_.after_letters && open_.bytes[0] < first_rare_lead))
        open_.count = 0;
      put_as_codes();
      open_.after_letters = false;
      event == Event::start ? cells().start() : cells().instruct(byte);
    }
  }

  LCDGLYPH_INLINE void take_byte(uint8_t byte) {
    CodePoint character;
    Fate fate = decode(byte, character);
    if (fate == Fate::cuts) {
      put_as_codes();
      fate = decode(byte, character);
    }
    if (open_.count == 0 && is_code(byte)) {
      cells().put_code(byte);
    } else if (fate == Fate::waits) {
      open_.bytes[open_.count++] = byte;
    } else {
      if (byte >= 0x80) open_.after_letters = true;
      cells().put_character(character,
                            Text(reinterpret_cast<const char*>(open_.bytes), open_.count), byte);
      open_.count = 0;
    }
  }

  enum class Fate : uint8_t { cuts, waits, ends };

  /// The bytes so far must be kept, in case they are codes. Decoding them anew saves RAM.
  LCDGLYPH_NOINLINE Fate decode(uint8_t byte, CodePoint& character) const {
    Utf8Decoder decoder;
    for (uint8_t i = 0; i <= open_.count; ++i) {
      const uint8_t each = i < open_.count ? open_.bytes[i] : byte;
      if (decoder.is_cut_by(each)) return Fate::cuts;
      decoder.feed(each, character);
    }
    return decoder.pending() ? Fate::waits : Fate::ends;
  }

  /// Menus write 7E on its own for their arrow. In a string it is a tilde.
  bool is_code(uint8_t byte) const {
    if (byte == right_arrow) return !link->settings.in_string;
    return byte < right_arrow ? byte < ' ' : !is_lead(byte) || byte == degree_sign;
  }

  LCDGLYPH_NOINLINE void put_as_codes() {
    for (uint8_t i = 0; i < open_.count; ++i) cells().put_code(open_.bytes[i]);
    open_.count = 0;
  }

  /// A character that is not whole yet.
  struct {
    uint8_t bytes[3];
    uint8_t count : 2;
    bool after_letters : 1;  ///< Whether any but ASCII has come since the last instruction.
  } open_ = {};
};

}  // namespace detail
}  // namespace lcdglyph
