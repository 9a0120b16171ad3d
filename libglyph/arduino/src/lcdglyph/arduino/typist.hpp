// A cursor that types a stream of bytes into a screen, moving as the controller's own would.
//
// The stream is UTF-8, but sketches older than that have character codes in their strings, as
// in "21\337C" and "\1". So a byte that cannot be text where it stands is taken for a code. That
// leaves one doubt: a string whose last byte could start a letter. If it starts letters of the
// alphabets that a display can show, the string was cut; if not, it is a code such as E4, µ.
#pragma once

#include <lcdglyph/screen.hpp>

namespace lcdglyph {
namespace detail {

/// Set by the first call of a rarely used feature. In a sketch that has no such call, the linker
/// finds that it is always false, and drops the code that it guards.
template <class Feature>
struct InUse {
  static bool flag;
};

template <class Feature>
bool InUse<Feature>::flag = false;

template <class Bus, class Shape, uint8_t Icons>
class Typist {
 public:
  Typist(const Charset& charset, const Bus& bus) : screen(charset, bus) {}

  Mirror<Bus, Shape, Icons>& mirror() { return ScreenAccess::mirror(screen); }

  LCDGLYPH_NOINLINE void type(uint8_t byte) {
    if (decoder_.pending() || !is_plain(mirror().charset(), byte)) return decode(byte);
    speller_.pass_plain(byte);
    place(byte);
  }

  void type_code(uint8_t code) {
    end_word();
    place(code);
  }

  void end_string() {
    if (!decoder_.pending()) return;
    if (lone_lead_ < degree_sign || lone_lead_ == kana_lead) lone_lead_ = 0;
    abandon_sequence();
  }

  /// A row that the glass lacks is its last, as with LiquidCrystal.
  void move_to(uint8_t column, uint8_t row) {
    end_word();
    row_ = row < map().rows() ? row : map().rows() - 1;
    mirror().cursor = map().position_of(column, row_);
  }

  void move_to_address(uint8_t address) {
    end_word();
    mirror().cursor = map().position_of_address(address);
    row_ = map().row_of(mirror().cursor);
  }

  void move(Direction direction) {
    end_word();
    step(direction == Direction::left);
  }

  /// The I/D and S bits of Entry Mode Set.
  uint8_t entry_mode() const {
    return (InUse<EntryModes>::flag ? unusual_entry_ : 0) ^ instruction::increment;
  }

  void set_entry_mode(uint8_t bits) {
    InUse<EntryModes>::flag = true;
    unusual_entry_ = bits ^ instruction::increment;
  }

  /// Keeps only some of the differences from the usual entry mode.
  void reset_entry_mode(uint8_t kept = 0) {
    if (InUse<EntryModes>::flag) unusual_entry_ &= kept;
  }

  bool held = false;  ///< Nothing may be sent early.

 private:
  struct EntryModes;

  static constexpr uint8_t degree_sign = 0xDF;  // In UTF-8 it would start N'Ko.
  static constexpr uint8_t kana_lead = 0xE3;

  const DdramMap<Shape>& map() { return mirror().map(); }

  static bool is_code(uint8_t byte) {
    if (byte < 0x7F) return byte < ' ' && byte != '\t';
    return byte < 0xC2 || byte > 0xF4 || byte == degree_sign;
  }

  void decode(uint8_t byte) {
    if (decoder_.is_cut_by(byte)) abandon_sequence();
    lone_lead_ = 0;
    if (!decoder_.pending()) {
      if (byte == '\r') return;
      if (byte == '\n') return move_to(0, row_ + 1 == map().rows() ? 0 : row_ + 1);
      if (is_code(byte)) return type_code(byte);
      lone_lead_ = byte;
    }
    CodePoint character;
    if (decoder_.feed(byte, character)) spell(character);
  }

  void abandon_sequence() {
    decoder_.reset();
    speller_.forget();
    place(lone_lead_ != 0 ? lone_lead_ : table::glyph(0));
  }

  /// What comes next is no part of what came before.
  void end_word() {
    end_string();
    speller_.forget();
  }

  void spell(CodePoint character) {
    const Charset& charset = mirror().charset();
    const Speller::Step typed = speller_.spell(charset, character);
    for (uint8_t i = 0; i < typed.taken_back; ++i) {
      advance(true);
      mirror().put(mirror().cursor, Token{' '});
    }
    const uint8_t width = typed.spelling.width(charset);
    while (width > 1 && is_parted(width)) place(' ');
    for (uint8_t i = 0; i < width; ++i) place(typed.spelling.token(charset, i));
  }

  /// Whether the right edge of the glass would come inside a character at the cursor.
  bool is_parted(uint8_t width) {
    const uint8_t column = map().column_of(mirror().cursor);
    return column != 0 && column < map().columns() && column + width > map().columns();
  }

  LCDGLYPH_NOINLINE void place(Token token) {
    mirror().put(mirror().cursor, token, !held);
    advance(false);
  }

  LCDGLYPH_INLINE void advance(bool undo) {
    const bool left = ((entry_mode() & instruction::increment) == 0) != undo;
    step(left);
    if ((entry_mode() & instruction::shift_on_write) != 0) {
      mirror().scroll(left ? Direction::right : Direction::left);
    }
  }

  LCDGLYPH_INLINE void step(bool left) {
    uint8_t& cursor = mirror().cursor;
    cursor = left ? map().before(cursor) : map().after(cursor);
  }

  Utf8Decoder decoder_;
  Speller speller_;
  uint8_t lone_lead_ = 0;  ///< The pending sequence, if it is still a single byte.
  uint8_t row_ = 0;        ///< The row that a line feed goes on from.
  uint8_t unusual_entry_ = 0;

 public:
  Screen<Bus, Shape, Icons> screen;  ///< Last, so that an AVR reaches the rest quickly.
};

}  // namespace detail
}  // namespace lcdglyph
