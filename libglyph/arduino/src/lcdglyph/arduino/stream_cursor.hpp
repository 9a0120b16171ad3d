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

template <class Bus, class Shape, uint8_t Icons>
class StreamCursor {
 public:
  template <class... Wires>
  explicit StreamCursor(const Charset& charset, const Wires&... bus) : grid(charset, bus...) {}

  LCDGLYPH_INLINE Mirror<Bus, Shape, Icons>& mirror() { return ScreenAccess::mirror(grid); }

  void reset() {
    decoder_.reset();
    speller_.forget();
    row_ = 0;
    held.update(0);
    cgram_pointer.update(0);
    reset_entry_mode();
  }

  LCDGLYPH_INLINE void type(const char* bytes, size_t count, bool in_flash) {
    for (const char* const end = bytes + count; bytes != end; ++bytes) {
      type(in_flash ? from_flash(*bytes) : *bytes);
    }
  }

  LCDGLYPH_NOINLINE void type(uint8_t byte) {
    if (decoder_.is_cut_by(byte)) return type_after_cut(byte);
    if (!decoder_.pending()) {
      if (is_plain(mirror().charset(), byte)) {
        speller_.pass_one_cell(byte);
        return place(byte);
      }
      if (byte == '\r') return;
      if (byte == '\n') return move_to(0, row_ == map().rows() - 1 ? 0 : row_ + 1);
      if (is_no_text(byte)) return place_alone(byte);
    }
    lone_lead_ = decoder_.pending() ? 0 : byte;
    CodePoint character;
    if (decoder_.feed(byte, character)) spell(character);
  }

  void type_code(uint8_t code) {
    end_string();
    place_alone(code);
  }

  LCDGLYPH_NOINLINE void end_string() {
    if (decoder_.pending()) place_alone(cut_token());
  }

  /// Shows what `end_string` would, but lets the next bytes complete the character over it.
  void pause_string() {
    if (decoder_.pending()) mirror().put(mirror().cursor, cut_token());
  }

  /// A row that the glass lacks is its last, as with LiquidCrystal.
  LCDGLYPH_NOINLINE void move_to(uint8_t column, uint8_t row) {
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
  LCDGLYPH_INLINE uint8_t entry_mode() const { return unusual_entry_ ^ instruction::increment; }

  void set_entry_mode(uint8_t bits) { unusual_entry_.set(bits ^ instruction::increment); }

  /// Keeps only some of the differences from the usual entry mode.
  void reset_entry_mode(uint8_t kept_bits = 0) {
    unusual_entry_.update(unusual_entry_ & kept_bits);
  }

  OptionalByte<Feature::holding> held{};  ///< Nothing may be sent early.
  /// While `write` goes to CGRAM: the instruction that would set its address.
  OptionalByte<Feature::commands> cgram_pointer{};
  Status last_status = Status::ok;

 private:
  static constexpr uint8_t degree_sign = 0xDF;  // In UTF-8 it would start N'Ko.
  static constexpr uint8_t kana_lead = 0xE3;

  LCDGLYPH_INLINE const DdramMap<Shape>& map() { return mirror().map(); }

  LCDGLYPH_NOINLINE void type_after_cut(uint8_t byte) {
    place_alone(broken_token());
    type(byte);
  }

  static bool is_no_text(uint8_t byte) {
    return byte < 0x7F ? byte < ' ' && byte != '\t' : !is_lead(byte) || byte == degree_sign;
  }

  /// What stands for the pending sequence if it goes no further.
  Token broken_token() const { return lone_lead_ != 0 ? lone_lead_ : table::glyph(0); }

  /// The same at the end of a string.
  LCDGLYPH_NOINLINE Token cut_token() {
    if (lone_lead_ < degree_sign || lone_lead_ == kana_lead) lone_lead_ = 0;
    return broken_token();
  }

  /// For what is no part of the text around it.
  LCDGLYPH_NOINLINE void place_alone(Token token) {
    decoder_.reset();
    speller_.forget();
    place(token);
  }

  /// What comes next is no part of what came before.
  void end_word() {
    end_string();
    speller_.forget();
  }

  LCDGLYPH_NOINLINE void spell(CodePoint character) {
    const Speller::Step typed = speller_.spell_other(mirror().charset(), character);
    for (uint8_t i = 0; i < typed.taken_back; ++i) {
      advance(true);
      mirror().put(mirror().cursor, Token{' '});
    }
    // The right edge of the glass never comes inside a character.
    if (typed.width > 1) {
      uint8_t room = map().columns() - map().column_of(mirror().cursor);
      for (; room != 0 && room < typed.width; --room) place(' ');
    }
    for (uint8_t i = 0; i < typed.width; ++i) place(typed.spelling.token(mirror().charset(), i));
  }

  LCDGLYPH_NOINLINE void place(Token token) {
    const uint8_t position = mirror().cursor;
    advance(false);
    mirror().put(position, token, held == 0);
  }

  LCDGLYPH_INLINE void advance(bool undo) {
    const bool left = ((entry_mode() & instruction::increment) == 0) != undo;
    step(left);
    if ((entry_mode() & instruction::shift_on_write) != 0) {
      mirror().scroll_on(left ? Direction::right : Direction::left);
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
  OptionalByte<Feature::scrolling> unusual_entry_{};

 public:
  Screen<Bus, Shape, Icons> grid;  ///< Last, so that an AVR reaches the rest quickly.
};

}  // namespace detail
}  // namespace lcdglyph
