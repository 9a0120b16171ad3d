// UTF-8 with no buffer: slots go to the first comers, and are free again after Clear.
//
// A slot is never redefined while a cell may show it. It keeps its glyph through Clear, so a screen
// that is drawn again uploads nothing.
//
// What a letter may be shown as depends on its neighbours, and those after it are not known yet.
// So it is written as if a digit followed, and written again if the next cells change the verdict.
#pragma once

#include <stdlib.h>
#include <string.h>

#include <lcdglyph/detail/context.hpp>

#include "text_tier.hpp"

namespace lcdglyph {
namespace detail {

#ifdef __AVR__
// avr-libc's, by other names: sketches declare these two themselves, with all sorts of types.
extern char heap_start[] asm("__heap_start");
extern char* heap_end asm("__brkval");
#endif

/// Memory that is never freed. On AVR it is taken from the end of the heap, as malloc would take
/// it, which spares every sketch with a charset the 600 bytes of malloc itself.
inline void* zeros_for_good(size_t size) {
#ifdef __AVR__
  char* const start = heap_end != nullptr ? heap_end : heap_start;
  heap_end = start + size;
  return memset(start, 0, size);
#else
  return calloc(1, size);
#endif
}

template <class Bus>
class SlotTier : public TextTier<SlotTier<Bus>, Bus> {
 public:
  /// The first display of a class has room from the start. Any other gets it once, from the heap.
  /// One that has a tier already must be the last to have used it.
  static void attach(Link<Bus>& display, const Charset& charset) {
    static SlotTier first;
    SlotTier* tier = &first;
    for (; !tier->is_for(display); tier = tier->next_) {
      if (tier->next_ == nullptr)
        tier->next_ = static_cast<SlotTier*>(zeros_for_good(sizeof first));
    }
    tier->charset_ = &charset;
    tier->attach_to(display);
  }

 private:
  static constexpr uint8_t no_slot = 0xFF;

  friend class TextTier<SlotTier, Bus>;
  using TextTier<SlotTier, Bus>::counter;
  using TextTier<SlotTier, Bus>::link;
  using TextTier<SlotTier, Bus>::shown_slots;
  using TextTier<SlotTier, Bus>::step_back;

  /// The neighbour that leaves a letter least room.
  static constexpr Neighbour unknown_cell = trait::digit;
  // Places in the row, of the cell that was written last and of the one to come.
  static constexpr uint8_t last_place = cells_before + 1;
  static constexpr uint8_t next_place = last_place + 1;
  static_assert(cells_after == 2, "`type` looks again at so many cells");
  /// A tall slot takes two codes, and shows by the even one.
  static constexpr uint8_t odd_codes = 0xAA;

  struct Written {
    Token token;
    uint8_t code;
  };

  /// What has been written since the last instruction.
  struct Recent {
    Speller speller;
    Written last, second_last;
    Neighbour row[next_place + 1];
  };

  const Charset& charset() const { return *charset_; }
  LCDGLYPH_INLINE bool is_tall() const { return from_flash(charset().cell) != Cell::dots_5x8; }

  /// A display that is made anew in the same place, as in `loop`, takes its old room.
  bool is_for(const Link<Bus>& display) const { return link == nullptr || link == &display; }

  LCDGLYPH_INLINE uint8_t start() {
    using namespace instruction;
    memset(held_, 0, sizeof held_);
    uint8_t function = function_set | function_set_bits(from_flash(charset().page));
    if (link->settings.two_lines) {
      function |= two_lines;
    } else if (is_tall()) {
      function |= tall_cells;
    }
    return function;
  }

  LCDGLYPH_INLINE void instruct(uint8_t byte) {
    if (byte == instruction::clear) shown_slots = 0;
    move(byte);
    recent_ = {};
    if (!link->settings.is_row_start(counter.address)) recent_.row[last_place] = unknown_cell;
  }

  void put_row(uint8_t dots) {
    held_[counter.slot()] = nullptr;
    write(dots);
  }

  LCDGLYPH_NOINLINE void put_code(uint8_t code) {
    recent_.speller.forget();
    type(code);
  }

  /// As `Speller::spell`, with one look-up in the code.
  LCDGLYPH_INLINE void put_character(const OpenCharacter& open, uint8_t last) {
    CodePoint character = open.ended_by(last);
    Speller& speller = recent_.speller;
    Spelling spelling;
    for (;;) {
      spelling = look_up(charset(), character);
      if (character.plane != 0) character = {0, 0};  // No mark joins it.
      if (!spelling.is_sequence()) break;
      const uint16_t composed = speller.compose(charset(), character.low);
      if (composed == 0) break;
      character.low = composed;
      for (uint8_t i = speller.previous_width(); i != 0; --i) take_back();
    }
    if (!spelling.is_sequence()) {
      speller.pass(character.low, 1);
      return type(spelling.only_token());
    }
    const Token* tokens = spelling.sequence(charset());
    for (uint8_t width = 1;; ++width) {
      const Token token = from_flash(*tokens++);
      if (token == 0) return;
      speller.pass(character.low, width);
      type(token);
    }
  }

  LCDGLYPH_INLINE void glimpse(uint8_t code) {
    write(code);
    step_back();
  }

  void pause() { link->bus.finish(); }

  LCDGLYPH_NOCLONE void move(uint8_t byte) { link->pass(byte, Register::instruction); }
  LCDGLYPH_NOCLONE void write(uint8_t byte) { link->pass(byte, Register::data); }

  /// Undoes `type`, for a letter that a mark has changed.
  LCDGLYPH_NOCLONE void take_back() {
    step_back();
    Neighbour moved = 0;
    for (Neighbour& each : recent_.row) {
      const Neighbour next = each;
      each = moved;
      moved = next;
    }
    recent_.last = recent_.second_last;
    recent_.second_last = {};
  }

  /// Writes a cell, after those of the last two that it changes.
  LCDGLYPH_NOINLINE void type(Token token) {
    recent_.row[next_place] = neighbour_of(from_flash(charset().glyphs), token);
    const uint8_t second_last = code_for(recent_.second_last.token, next_place - 2);
    for (uint8_t i = 0; i < next_place; ++i) recent_.row[i] = recent_.row[i + 1];
    recent_.row[next_place] = unknown_cell;  // No rule reads past a digit.
    const uint8_t last = code_for(recent_.last.token, last_place - 1);
    if (second_last != recent_.second_last.code || last != recent_.last.code) {
      step_back();
      if (second_last != recent_.second_last.code) {
        step_back();
        write(second_last);
      }
      write(last);
    }
    recent_.second_last = {recent_.last.token, last};
    recent_.last.token = token;
    recent_.last.code = code_for(token, last_place);
    write(recent_.last.code);
  }

  /// For a token at that place in the row.
  LCDGLYPH_NOINLINE uint8_t code_for(Token token, uint8_t place) {
    const Neighbour* const cell = recent_.row + place;
    const Charset& its_charset = charset();
    const table::Rules rules = from_flash(its_charset.rules);
    if (rules != nullptr) token = rules(its_charset, token, cell, true);
    if (is_code(token)) return static_cast<uint8_t>(token);
    const Glyph* glyph = glyph_at(its_charset, token);
    return best_code(glyph, risks_among(glyph, cell));
  }

  /// A slot of its own, else a stand-in's, else its ROM code.
  LCDGLYPH_INLINE uint8_t best_code(const Glyph* glyph, uint8_t risks) {
    uint8_t code = show(glyph);
    if (code != no_slot) return code;
    if (!seat(glyph, risks)) glyph = without_slot(charset(), glyph, risks);
    int8_t distance = 0;
    for (uint8_t n = 0; (code = show(glyph + distance)) == no_slot; ++n) {
      if (n == table::stand_in_count) return from_flash(glyph->code);
      distance = from_flash(glyph->stand_ins[n]);
    }
    return code;
  }

  /// The code of the slot that holds a glyph, which then keeps it until Clear; or `no_slot`.
  LCDGLYPH_INLINE uint8_t show(const Glyph* glyph) {
    const Glyph* const* each = held_;
    for (uint8_t code = 0, bit = 1; code != most_slots; ++code, bit <<= 1) {
      if (*each++ != glyph) continue;
      shown_slots |= bit;
      return code;
    }
    return no_slot;
  }

  /// From the top, as sketches count their own characters from the bottom. A letter that reads
  /// well without a slot, as У does, leaves the lower half to those that do not.
  LCDGLYPH_INLINE bool seat(const Glyph* glyph, uint8_t risks) {
    uint8_t codes = from_flash(charset().slots);
    uint8_t taken = shown_slots | counter.own_slots;
    uint8_t rows = row_count(Cell::dots_5x8);
    if (is_tall()) {
      codes *= 2;
      taken |= odd_codes;
      rows = row_count(Cell::dots_5x10);
    }
    int8_t code = -1;  // The highest that is free.
    for (uint8_t each = 0; each != codes; ++each, taken >>= 1) {
      if ((taken & 1) == 0) code = each;
    }
    const uint8_t* dots = from_flash(glyph->dots);
    int8_t lowest = codes / 2;
    if (risks != 0 || from_flash(glyph->harm) > table::most_clean_harm) lowest = 0;
    if (dots == nullptr || code < lowest) return false;
    held_[static_cast<uint8_t>(code)] = glyph;
    upload(8 * code, dots, rows);
    return true;
  }

  LCDGLYPH_INLINE void upload(uint8_t address, const uint8_t* dots, uint8_t rows) {
    const AddressCounter before = counter;
    address |= instruction::cgram_address;
    move(address);
    do {
      // The counter runs the way that the text does.
      if (link->settings.is_leftward()) move(address++);
      write(from_flash(*dots++));
    } while (--rows != 0);
    if (OwnPatterns::is_in_use()) counter.own_slots = before.own_slots;
    move(before.address);
  }

  const Charset* charset_ = nullptr;
  Recent recent_ = {};
  const Glyph* held_[most_slots] = {};  ///< By their codes.
  SlotTier* next_ = nullptr;
};

}  // namespace detail
}  // namespace lcdglyph
