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
  static void attach(Link<Bus>& display, const Charset& charset) {
    static SlotTier first;
    SlotTier* tier = &first;
    for (; !tier->is_for(display); tier = tier->next_) {
      if (tier->next_ == nullptr)
        tier->next_ = static_cast<SlotTier*>(zeros_for_good(sizeof first));
    }
    if (!display.has_tier()) tier->shown_slots_ = 0;
    tier->charset_ = &charset;
    tier->attach_to(display);
  }

 private:
  friend class TextTier<SlotTier, Bus>;
  using TextTier<SlotTier, Bus>::link;
  using TextTier<SlotTier, Bus>::step_back;

  static constexpr uint8_t unknown_cell = '0';  ///< The neighbour that leaves a letter least room.
  static constexpr uint8_t kept_cells = cells_before + cells_after;
  static_assert(cells_after == 2, "`type` looks again at so many cells");

  const Charset& charset() const { return *charset_; }

  /// A display that is made anew in the same place, as in `loop`, takes its old room.
  bool is_for(const Link<Bus>& display) const {
    return link == nullptr || link == &display || (display.has_tier() && &display.tier() == this);
  }

  void start() {
    using namespace instruction;
    slots_ = {};
    const bool tall = from_flash(charset().cell) == Cell::dots_5x10;
    instruct(function_set | function_set_bits(from_flash(charset().page)) |
             (link->settings.two_lines ? two_lines
              : tall                   ? tall_cells
                                       : 0));
  }

  LCDGLYPH_NOINLINE void instruct(uint8_t byte) {
    if (byte == instruction::clear) shown_slots_ = 0;
    move(byte);
    speller_.forget();
    const uint8_t before = link->is_at_row_start() ? ' ' : unknown_cell;
    for (Token& token : recent_) token = before;
    last_codes_[0] = last_codes_[1] = before;
  }

  void put_row(uint8_t dots) {
    slots_.held[this->counter.slot()] = nullptr;
    write(dots);
  }

  void put_code(uint8_t code) {
    speller_.forget();
    type(code);
  }

  void put_character(CodePoint character, const Text& /*first*/, char /*last*/) {
    const Speller::Step step = speller_.spell(charset(), character);
    for (uint8_t i = 0; i < step.taken_back; ++i) take_back();
    for (uint8_t i = 0; i < step.width; ++i) type(step.spelling.token(charset(), i));
  }

  /// Undoes `type`, for a letter that a mark has changed.
  void take_back() {
    step_back();
    for (uint8_t i = kept_cells - 1; i != 0; --i) recent_[i] = recent_[i - 1];
    recent_[0] = ' ';  // It is lost. A blank errs towards keeping a letter's case.
    last_codes_[1] = last_codes_[0];
    // Right for a ROM code. A glyph is at worst written once more.
    last_codes_[0] = static_cast<uint8_t>(recent_[kept_cells - 2]);
  }

  void glimpse(uint8_t code) {
    write(code);
    step_back();
  }

  void pause() { link->bus.finish(); }

  void move(uint8_t byte) { link->pass(byte, Event::instruction); }
  void write(uint8_t byte) { link->pass(byte, Event::data); }

  LCDGLYPH_NOINLINE void type(Token token) {
    Token row[kept_cells + 1 + cells_after];
    Token* const cell = row + kept_cells;
    cell[0] = token;
    cell[1] = cell[2] = unknown_cell;
    for (uint8_t i = 0; i < kept_cells; ++i) row[i] = recent_[i];
    for (uint8_t i = 0; i < kept_cells; ++i) recent_[i] = row[i + 1];

    const uint8_t second_last = code_for(cell - 2);
    const uint8_t last = code_for(cell - 1);
    const uint8_t code = code_for(cell);
    const bool both = second_last != last_codes_[0];
    if (both || last != last_codes_[1]) {
      step_back();
      if (both) {
        step_back();
        write(second_last);
      }
      write(last);
    }
    write(code);
    last_codes_[0] = last;
    last_codes_[1] = code;
  }

  LCDGLYPH_NOINLINE uint8_t code_for(const Token* cell) {
    const Choice choice = choose(charset(), cell, from_flash(charset().capitals) != nullptr);
    const Glyph* glyph = glyph_of(charset(), choice.token);
    if (glyph == nullptr) return static_cast<uint8_t>(choice.token);
    if (slots_.find(glyph) == no_slot && !seat(glyph, choice.risks))
      glyph = without_slot(charset(), glyph, choice.risks);
    const uint8_t code = slots_.show(glyph, Cell::dots_5x8).code;
    shown_slots_ |= slot_bit(code);
    return code;
  }

  /// From the top, as sketches count their own characters from the bottom. A letter that reads
  /// well without a slot, as У does, leaves the lower half to those that do not.
  LCDGLYPH_NOINLINE bool seat(const Glyph* glyph, uint8_t risks) {
    const uint8_t* dots = from_flash(glyph->dots);
    if (dots == nullptr) return false;
    const Cell cell = from_flash(charset().cell);
    uint8_t slot = from_flash(charset().slots);
    const bool is_needy = risks != 0 || from_flash(glyph->harm) > table::most_clean_harm;
    for (const uint8_t lowest = is_needy ? 0 : slot / 2; slot-- != lowest;) {
      const uint8_t code = slot_code(cell, slot);
      if (((shown_slots_ | this->counter.own_slots) & slot_bit(code)) != 0) continue;
      slots_.held[code] = glyph;
      upload(8 * code, dots, row_count(cell));
      return true;
    }
    return false;
  }

  void upload(uint8_t address, const uint8_t* dots, uint8_t rows) {
    for (uint8_t y = 0; y < rows; ++y) {
      // The counter runs the way that the text does.
      if (y == 0 || link->settings.leftward)
        link->send(instruction::cgram_address | (address + y), Register::instruction);
      link->send(from_flash(dots[y]), Register::data);
    }
    link->send(this->counter.address, Register::instruction);
  }

  const Charset* charset_ = nullptr;
  uint8_t shown_slots_ = 0;  ///< Those whose code has been written since Clear.
  uint8_t last_codes_[cells_after] = {};
  Speller speller_;
  Token recent_[kept_cells] = {};
  Slots slots_ = {};  ///< By their codes.
  SlotTier* next_ = nullptr;
};

}  // namespace detail
}  // namespace lcdglyph
