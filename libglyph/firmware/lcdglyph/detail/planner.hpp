// Which glyphs get the CGRAM slots.
//
// A character that has no slot does harm: the number of its cells times the harm of the rung
// that it lands on. A glyph's gain is the harm that a slot for it would remove, from its own
// cells and from those of the characters that can borrow it. Slots go one at a time to the
// greatest gain, and the gains that this changes are brought up to date.
//
// A glyph that would mislead somewhere goes before all others, whatever its gain.
//
// Choosing the best set is a facility-location problem, which has no quick exact answer. But a
// gain only shrinks as others win, so this greedy choice removes at least 63% (1 - 1/e) of what
// the best set would.
#pragma once

#include <stdint.h>

#include "inlining.hpp"
#include "speller.hpp"

namespace lcdglyph {
namespace detail {

constexpr uint8_t most_slots = 8;
constexpr uint8_t no_slot = 0xFF;

/// A slot's bit in a set of slots. Zero for any other number.
LCDGLYPH_NOINLINE inline uint8_t slot_bit(uint8_t slot) {
  return static_cast<uint8_t>(slot < most_slots ? 1U << slot : 0);
}

/// A glyph's stand-ins, best first. Null past the last.
inline const Glyph* stand_in(const Glyph* glyph, uint8_t n) {
  const int8_t distance = n < table::stand_in_count ? from_flash(*(glyph->stand_ins + n)) : 0;
  return distance != 0 ? glyph + distance : nullptr;
}

constexpr How rung_of(uint8_t harm) {
  return harm == 0                            ? How::rom
         : harm < table::least_romanized_harm ? How::similar
         : harm < table::least_missing_harm   ? How::romanized
                                              : How::missing;
}

/// How a glyph's cells are shown.
struct Showing {
  uint8_t code;
  uint8_t harm;
};

constexpr How rung_of(Showing showing) {
  return showing.harm == 0 && showing.code < most_slots ? How::cgram : rung_of(showing.harm);
}

/// What a glyph's cells show while no slot serves them. Unlike `from_flash`, a reader lets the
/// compiler leave out a field that is not wanted.
LCDGLYPH_INLINE Showing fallback_of(const Glyph* glyph) {
  return {FlashReader().first(glyph->code), FlashReader().first(glyph->harm)};
}

/// What one CGRAM holds.
struct Slots {
  const Glyph* held[most_slots];  ///< Null where a slot is empty, or not ours.

  LCDGLYPH_NOINLINE uint8_t find(const Glyph* glyph) const {
    const Glyph* const* each = held;
    for (uint8_t slot = 0; slot < most_slots; ++slot) {
      if (*each++ == glyph) return slot;
    }
    return no_slot;
  }

  /// The best rung that is open to a glyph.
  Showing show(const Glyph* glyph, Cell cell) const { return show(glyph, glyph, cell); }

  /// The same for one that, without a slot of its own, must be shown as `otherwise` would.
  LCDGLYPH_INLINE Showing show(const Glyph* glyph, const Glyph* otherwise, Cell cell) const {
    uint8_t n = 0;
    for (const Glyph* each = glyph; each != nullptr; each = stand_in(otherwise, n++)) {
      const uint8_t slot = find(each);
      if (slot != no_slot)
        return {slot_code(cell, slot), n == 0 ? uint8_t{0} : table::stand_in_harm};
    }
    return fallback_of(otherwise);
  }
};

/// One contest: `count` every cell of the screen, then `award`. Meant to live on the stack.
class Planner {
 public:
  /// Beyond this many different glyphs on one screen, the one with least at stake drops out.
  static constexpr uint8_t most_contenders = 32;

  Planner() = default;
  Planner(const Planner&) = delete;
  Planner& operator=(const Planner&) = delete;

  /// Takes null for a ROM code, and the risks that `choose` found for the cell.
  LCDGLYPH_INLINE void count(const Glyph* glyph, uint8_t risks = 0) {
    if (glyph != nullptr) enter(glyph, risks);
  }

  /// Gives out the slots whose bits are set in `usable`, and returns those that changed hands.
  /// A winner that has a slot keeps it, and a slot that nobody needs keeps its glyph.
  uint8_t award(Slots& slots, uint8_t usable) {
    for (Contender* each = contenders_; each != end_; ++each) {
      if (slots.find(each->glyph) != no_slot) each->score |= holds_slot;
      stake(*each, 2);
    }
    const Glyph** waiting = newcomers_;
    uint8_t free = usable;
    for (; usable != 0; usable &= static_cast<uint8_t>(usable - 1)) {
      const Glyph* winner = elect();
      if (winner == nullptr) break;
      const uint8_t own = slot_bit(slots.find(winner));
      if (own == 0) *waiting++ = winner;
      free &= static_cast<uint8_t>(~own);
    }
    return seat(newcomers_, waiting, slots, free);
  }

  /// After `award`: whether nothing at risk went without, and no letter is badly shown.
  bool is_clean() const {
    for (const Contender* each = contenders_; each != end_; ++each) {
      const bool is_letter = (from_flash(each->glyph->traits) & table::trait::letter) != 0;
      if (each->score >= at_risk || (is_letter && each->harm > table::most_clean_harm))
        return false;
    }
    return true;
  }

 private:
  // The parts of a score, beside twice the gain.
  static constexpr unsigned holds_slot = 1;  ///< Breaks a tie.
  static constexpr unsigned waits = 2;       ///< It has dots, and has not won yet.
  static constexpr unsigned at_risk = ~(~0U >> 1);

  static constexpr uint8_t most_cells = 0xFF;

  struct Contender {
    const Glyph* glyph;
    uint8_t cells;
    uint8_t harm;  ///< For each cell, given the winners so far.
    unsigned score;
  };

  /// `end_` if it is none.
  LCDGLYPH_INLINE Contender* find(const Glyph* glyph) {
    Contender* each = contenders_;
    while (each != end_ && each->glyph != glyph) ++each;
    return each;
  }

  LCDGLYPH_NOINLINE void enter(const Glyph* glyph, uint8_t risks) {
    Contender* contender = find(glyph);
    if (contender == end_) {
      // A glyph without dots is only noted: no cell of it counts.
      const uint8_t cells = from_flash(glyph->dots) != nullptr ? 0 : most_cells;
      const uint8_t harm = from_flash(glyph->harm);
      if (contender != contenders_ + most_contenders) {
        ++end_;
      } else {
        contender = weakest();
      }
      LCDGLYPH_BASE_POINTER(contender);
      *contender = {glyph, cells, harm,
                    static_cast<uint8_t>(~cells) & waits};  // It waits if it has dots.
    }
    LCDGLYPH_BASE_POINTER(contender);
    if (contender->cells == most_cells) return;
    ++contender->cells;
    contender->score += 2U * contender->harm;
    if (risks != 0 || contender->harm >= table::misleading_harm) contender->score |= at_risk;
  }

  Contender* weakest() {
    Contender* weakest = contenders_;
    for (Contender* each = contenders_; each != end_; ++each) {
      if (each->score <= weakest->score) weakest = each;
    }
    return weakest;
  }

  /// Adds `times` what a contender would gain by a stand-in to the score of each that it has.
  LCDGLYPH_NOINLINE void stake(const Contender& borrower, int8_t times) {
    if (borrower.harm <= table::stand_in_harm) return;
    const uint8_t gain = static_cast<uint8_t>(borrower.harm - table::stand_in_harm);
    const unsigned amount = static_cast<unsigned>(times) * (unsigned{gain} * borrower.cells);
    for (uint8_t n = 0; const Glyph* glyph = stand_in(borrower.glyph, n); ++n) {
      Contender* const lender = find(glyph);
      if (lender != end_) lender->score += amount;
    }
  }

  /// Lowers a contender's harm to that of a stand-in, or to none.
  LCDGLYPH_NOINLINE void relieve(Contender& contender, uint8_t harm) {
    stake(contender, -2);
    contender.score -=
        2U * (unsigned{contender.cells} * static_cast<uint8_t>(contender.harm - harm));
    contender.harm = harm;
  }

  /// The next winner: on a tie a holder, and otherwise the first on the screen. Null if nobody
  /// gains.
  LCDGLYPH_NOINLINE const Glyph* elect() {
    Contender* winner = nullptr;
    unsigned best = holds_slot;
    for (Contender* each = contenders_; each != end_; ++each) {
      if (each->score <= best) continue;
      winner = each;
      best = each->score;
    }
    if (winner == nullptr) return nullptr;
    winner->score = (best & ~at_risk) - waits;
    relieve(*winner, 0);
    // What is left of its score is what others would gain by borrowing it.
    for (Contender* each = contenders_; winner->score > holds_slot; ++each) {
      for (uint8_t n = 0; const Glyph* glyph = stand_in(each->glyph, n); ++n) {
        if (glyph == winner->glyph && each->harm > table::stand_in_harm)
          relieve(*each, table::stand_in_harm);
      }
    }
    return winner->glyph;
  }

  /// Fills empty slots before evicting anyone: a glyph that left the screen often comes back.
  static uint8_t seat(const Glyph** next, const Glyph** end, Slots& slots, uint8_t free) {
    uint8_t left = free;
    for (uint8_t turn = 0, bit = 1; next != end; ++turn) {
      const Glyph** place = slots.held + turn % most_slots;
      LCDGLYPH_BASE_POINTER(place);
      const Glyph*& held = *place;
      if ((left & bit) != 0 && (held == nullptr || turn >= most_slots)) {
        held = *next++;
        left ^= bit;
      }
      bit = static_cast<uint8_t>(bit << 1 | bit >> 7);
    }
    return free ^ left;
  }

  Contender* end_ = contenders_;
  const Glyph* newcomers_[most_slots];
  Contender contenders_[most_contenders];
};

/// The slots that a charset lets text use, one bit each.
inline uint8_t usable_slots(const Charset& charset) {
  return static_cast<uint8_t>(slot_bit(from_flash(charset.slots)) - 1);
}

}  // namespace detail
}  // namespace lcdglyph
