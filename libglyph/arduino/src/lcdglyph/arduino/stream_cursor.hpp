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

  /// A string is taken to end a word, unless it is a single letter.
  LCDGLYPH_INLINE void type(const char* bytes, size_t count, bool in_flash) {
    for (const char* const end = bytes + count; bytes != end; ++bytes) {
      type(in_flash ? from_flash(*bytes) : *bytes);
    }
    if (count > most_letter_bytes) mirror().stop_text_at(mirror().cursor);
  }

  LCDGLYPH_NOINLINE void type(uint8_t byte) {
    if (!is_plain(mirror().charset(), byte) || decoder_.pending()) return decode(byte);
    place(byte, byte);
  }

  void type_code(uint8_t code) {
    end_string();
    place(0, code);
  }

  LCDGLYPH_INLINE void end_string() {
    pause_string();
    abandon_sequence();
  }

  /// Shows what `end_string` would, but lets the next bytes complete the character over it.
  LCDGLYPH_NOINLINE void pause_string() {
    if (!decoder_.pending()) return;
    if (lone_lead_ < degree_sign || lone_lead_ == kana_lead) lone_lead_ = 0;
    put_here(broken_token());
  }

  /// A row that the display lacks is its last, as with LiquidCrystal.
  LCDGLYPH_NOINLINE void move_to(uint8_t column, uint8_t row) {
    end_word();
    const uint8_t last = map().rows() - 1;
    row_ = row < last ? row : last;
    const uint8_t position = map().position_of(column, row_);
    if (position != mirror().cursor) mirror().stop_text_at(mirror().cursor);
    mirror().cursor = position;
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
  static constexpr uint8_t most_letter_bytes = 2;  // Of those that could mislead.

  LCDGLYPH_INLINE const DdramMap<Shape>& map() { return mirror().map(); }

  /// Takes a byte that is not plain, or any while a sequence is pending.
  LCDGLYPH_NOINLINE void decode(uint8_t byte) {
    CodePoint character = {byte, 0};
    if (decoder_.is_cut_by(byte)) return type_after_cut(byte);
    if (decoder_.pending()) {
      lone_lead_ = 0;
      if (!decoder_.go_on(byte, character)) return;
    } else if (byte != degree_sign && is_lead(byte)) {
      lone_lead_ = byte;
      return decoder_.start(byte);
    } else if (byte == '\n') {
      return move_to(0, row_ == map().rows() - 1 ? 0 : row_ + 1);
    } else if (byte >= 0x7F || (byte < ' ' && byte != '\t')) {
      if (byte != '\r') place(0, byte);
      return;
    }
    spell(character.low, character.plane);
  }

  LCDGLYPH_NOINLINE void type_after_cut(uint8_t byte) {
    abandon_sequence();
    type(byte);
  }

  /// What stands for the pending sequence if it goes no further.
  LCDGLYPH_INLINE Token broken_token() const {
    return lone_lead_ != 0 ? lone_lead_ : table::glyph(0);
  }

  LCDGLYPH_NOINLINE void abandon_sequence() {
    if (!decoder_.pending()) return;
    decoder_.reset();
    place(0, broken_token());
  }

  /// What comes next is no part of what came before.
  void end_word() {
    end_string();
    speller_.forget();
  }

  /// What `Speller::spell` does, in a form that is quick for a letter of one cell.
  LCDGLYPH_NOINLINE void spell(uint16_t low, uint8_t plane) {
    const Spelling spelling = search_runs(mirror().charset(), low, plane);
    const uint16_t letter = plane == 0 ? low : 0;
    uint8_t width = 1;
    if (!spelling.is_sequence()) {
      place(letter, spelling.only_token());
    } else if (const uint16_t composed = speller_.compose(mirror().charset(), letter)) {
      take_back(speller_.previous_width());
      return spell(composed, 0);
    } else {
      width = place_sequence(letter, spelling.sequence(mirror().charset()));
    }
    // What has no width does not part a letter from a later mark.
    if (width != 0) speller_.pass(letter, width);
  }

  LCDGLYPH_INLINE void take_back(uint8_t cells) {
    for (; cells != 0; --cells) {
      step(!goes_left());
      autoscroll(!goes_left());
      put_here(' ');
    }
  }

  /// Returns its width. The right edge of the display never comes inside a character.
  LCDGLYPH_INLINE uint8_t place_sequence(uint16_t letter, const Token* tokens) {
    uint8_t width = 0;
    for (FlashReader reader(tokens); reader.next(tokens[width]) != 0;) ++width;
    uint8_t room = map().columns() - map().column_of(mirror().cursor);
    for (; room != 0 && room < width; --room) place(letter, ' ');
    FlashReader reader(tokens);
    while (const Token token = reader.next(*tokens++)) place(letter, token);
    return width;
  }

  LCDGLYPH_NOINLINE void put(uint8_t position, Token token) {
    mirror().put(position, token, held == 0);
  }

  LCDGLYPH_INLINE void put_here(Token token) { put(mirror().cursor, token); }

  /// `letter` is what a mark that comes next would join; zero for nothing.
  LCDGLYPH_NOINLINE void place(uint16_t letter, Token token) {
    speller_.pass(letter, 1);
    const uint8_t position = mirror().cursor;
    step(goes_left());
    put(position, token);
    autoscroll(goes_left());
  }

  LCDGLYPH_INLINE bool goes_left() const { return (entry_mode() & instruction::increment) == 0; }

  LCDGLYPH_INLINE void autoscroll(bool left) {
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
