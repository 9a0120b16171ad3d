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

/// A slot's bit in a set of slots. Zero for any other number.
LCDGLYPH_NOINLINE inline uint8_t slot_bit(uint8_t slot) {
  return static_cast<uint8_t>(slot < most_slots ? 1U << slot : 0);
}

/// A glyph's stand-ins, ranked from 1. Null past the last.
inline const Glyph* stand_in(const Glyph* glyph, uint8_t rank) {
  if (rank > table::stand_in_count) return nullptr;
  const int8_t distance = from_flash(*(glyph->stand_ins + rank - 1));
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

  /// The bit of the first slot that holds a glyph. Zero if none does.
  LCDGLYPH_NOINLINE uint8_t bit_of(const Glyph* glyph) const {
    const Glyph* const* each = held;
    for (uint8_t bit = 1; bit != 0; bit = static_cast<uint8_t>(bit << 1)) {
      if (*each++ == glyph) return bit;
    }
    return 0;
  }

  /// Puts a glyph in one of the `open` slots, at least one, and returns its bit. An empty slot is
  /// filled before anyone is evicted: a glyph that left the screen often comes back.
  LCDGLYPH_NOINLINE uint8_t seat(const Glyph* glyph, uint8_t open) {
    const Glyph** each = held;
    const Glyph** place = each;
    uint8_t taken = 0;
    for (uint8_t bit = 1; open != 0; open /= 2, bit = static_cast<uint8_t>(bit << 1), ++each) {
      if ((open & 1) == 0 || (taken != 0 && *each != nullptr)) continue;
      place = each;
      taken = bit;
      if (*each == nullptr) break;
    }
    *place = glyph;
    return taken;
  }

  /// The best rung that is open to a glyph.
  Showing show(const Glyph* glyph, Cell cell) const { return show(glyph, glyph, cell); }

  /// The same for one that, without a slot of its own, must be shown as `otherwise` would. If the
  /// slot that serves it is `pending`, it falls back to the ROM.
  LCDGLYPH_INLINE Showing show(const Glyph* glyph, const Glyph* otherwise, Cell cell,
                               uint8_t pending = 0) const {
    uint8_t rank = 0;
    do {
      uint8_t unready = pending;
      const Glyph* const* each = held;
      for (uint8_t slot = 0; slot < most_slots; ++slot, unready /= 2) {
        if (*each++ != glyph) continue;
        if ((unready & 1) != 0) return fallback_of(otherwise);
        return {slot_code(cell, slot), rank == 0 ? uint8_t{0} : table::stand_in_harm};
      }
    } while ((glyph = stand_in(otherwise, ++rank)) != nullptr);
    return fallback_of(otherwise);
  }
};

/// What a contest settles for the glyphs that come later, for as long as cells are only added.
struct Outlook {
  uint8_t spare;  ///< The slots that nobody won.
  /// With fewer cells than this, a glyph that runs no risk and has the harm of a stand-in cannot
  /// win one. Most losers are such glyphs, and as they borrow nothing their gain is easily told.
  uint8_t bar;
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
  LCDGLYPH_NOINLINE uint8_t award(Slots& slots, uint8_t usable) {
    restake(nullptr);
    note_holders(slots);
    const Glyph** waiting = newcomers_;
    uint8_t free = usable;
    unsigned least = 0;
    for (; usable != 0; usable &= static_cast<uint8_t>(usable - 1)) {
      Contender* winner = strongest();
      LCDGLYPH_BASE_POINTER(winner);
      least = winner->score;
      if (least < waits) break;
      free &= static_cast<uint8_t>(~winner->slot);
      const Glyph* const glyph = winner->glyph;
      if (winner->slot == 0) {
        shared_ |= static_cast<uint8_t>((winner->cells - 1) | winner->is_linked);
        *waiting++ = glyph;
      }
      retire(*winner);
    }
    outlook_.bar = outlook_.bar & cells_to_reach(least);
    uint8_t spare = free;
    for (const Glyph** each = newcomers_; each != waiting; ++each) {
      spare = spare ^ slots.seat(*each, spare);
    }
    outlook_.spare = spare;
    return free ^ spare;
  }

  /// After `award`.
  Outlook outlook() const { return outlook_; }

  /// After `award`: whether a slot that changed hands may now serve more than one cell.
  bool has_shared_newcomer() const { return shared_ != 0; }

  /// After `award`: whether nothing at risk went without, and no letter is badly shown.
  bool is_clean() const {
    for (const Contender* each = contenders_; each != end_; ++each) {
      if (each->glyph == nullptr) continue;
      const bool is_letter = (from_flash(each->glyph->traits) & table::trait::letter) != 0;
      const bool is_bad = from_flash(each->glyph->harm) > table::most_clean_harm;
      if (each->score >= at_risk || (is_letter && is_bad)) return false;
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
    const Glyph* glyph;  ///< Null once it has won.
    uint8_t cells;       ///< Zero once a winner serves them.
    uint8_t slot;        ///< The bit of the one that it holds.
    bool is_linked;      ///< It borrows from another contender, or lends to one.
    unsigned score;
  };

  /// How many cells with the harm of a stand-in it takes to reach a score. A high one overflows
  /// the byte, which can only give too few.
  static uint8_t cells_to_reach(unsigned score) {
    return static_cast<uint8_t>(score / 2 + table::stand_in_harm - 1) / table::stand_in_harm;
  }

  /// `end_` if it is none. That one is given the glyph, to stop the search.
  LCDGLYPH_INLINE Contender* find(const Glyph* glyph) {
    end_->glyph = glyph;
    Contender* each = contenders_;
    while (each->glyph != glyph) ++each;
    return each;
  }

  LCDGLYPH_NOINLINE void enter(const Glyph* glyph, uint8_t risks) {
    Contender* contender = find(glyph);
    if (contender == end_) {
      if (contender != contenders_ + most_contenders) {
        ++end_;
      } else {
        shared_ = 1;  // Not every cell is counted now.
        contender = weakest();
      }
      LCDGLYPH_BASE_POINTER(contender);
      *contender = {glyph, 0, 0, false, waits};
      if (from_flash(glyph->dots) == nullptr) {  // It is only noted: no cell of it counts.
        contender->cells = most_cells;
        contender->score = 0;
      }
    }
    const uint8_t harm = from_flash(glyph->harm);
    LCDGLYPH_BASE_POINTER(contender);
    if (contender->cells == most_cells) return;
    ++contender->cells;
    contender->score += 2U * harm;
    if (risks != 0 || harm >= table::misleading_harm) contender->score |= at_risk;
  }

  Contender* weakest() {
    Contender* weakest = contenders_;
    for (Contender* each = contenders_; each != end_; ++each) {
      if (each->score <= weakest->score) weakest = each;
    }
    return weakest;
  }

  /// On a tie a holder, and otherwise the first on the screen. `end_` if there is nobody left.
  LCDGLYPH_NOINLINE Contender* strongest() {
    Contender* strongest = end_;
    unsigned best = 0;
    for (Contender* each = contenders_; each != end_; ++each) {
      strongest = each->score > best ? each : strongest;
      best = each->score > best ? each->score : best;
    }
    return strongest;
  }

  /// From the last slot down, so that a glyph that is in two keeps the first.
  LCDGLYPH_INLINE void note_holders(const Slots& slots) {
    end_->score = 0;
    const Glyph* const* held = slots.held + most_slots;
    for (uint8_t bit = 0x80; bit != 0; bit /= 2) {
      Contender* holder = find(*--held);
      LCDGLYPH_BASE_POINTER(holder);
      holder->slot = bit;
      holder->score |= holds_slot;
    }
  }

  /// Adds what a contender would gain by a stand-in to the score of each that it has. Or else
  /// `withdraws` that from them, and from the contender itself.
  LCDGLYPH_INLINE void stake(Contender& borrower, bool withdraws) {
    const uint8_t harm = from_flash(borrower.glyph->harm);
    if (harm <= table::stand_in_harm) return;
    const uint8_t gain = static_cast<uint8_t>(harm - table::stand_in_harm);
    unsigned amount = 2 * (unsigned{gain} * borrower.cells);
    if (withdraws) {
      amount = 0 - amount;
      borrower.score += amount;
      borrower.cells = 0;
    }
    for (uint8_t rank = 1; const Glyph* glyph = stand_in(borrower.glyph, rank); ++rank) {
      // One of those that the bar is for could gain by lending.
      if (from_flash(glyph->harm) == table::stand_in_harm) outlook_.bar = 0;
      Contender* const lender = find(glyph);
      if (lender == end_) continue;
      lender->score += amount;
      lender->is_linked = borrower.is_linked = true;
    }
  }

  /// Takes a winner out of the contest.
  LCDGLYPH_INLINE void retire(Contender& winner) {
    if (winner.is_linked) restake(winner.glyph);
    winner.glyph = nullptr;
    winner.score = 0;
  }

  /// Before there is a winner, all place their stakes. Then neither a winner nor those who can
  /// borrow it have anything more to gain by a stand-in.
  LCDGLYPH_NOINLINE void restake(const Glyph* winner) {
    for (Contender* each = contenders_; each != end_; ++each) {
      LCDGLYPH_BASE_POINTER(each);
      if (winner == nullptr || (each->is_linked && serves(winner, each->glyph))) {
        stake(*each, winner != nullptr);
      }
    }
  }

  /// Whether a winner is the glyph, or one of its stand-ins.
  LCDGLYPH_INLINE static bool serves(const Glyph* winner, const Glyph* glyph) {
    const Glyph* each = glyph;
    for (uint8_t rank = 0; each != nullptr && each != winner;) each = stand_in(glyph, ++rank);
    return each != nullptr;
  }

  Contender* end_ = contenders_;
  Outlook outlook_ = {0, 0xFF};  ///< During `award`, the bar is all ones or else zero.
  uint8_t shared_ = 0;
  const Glyph* newcomers_[most_slots];
  Contender contenders_[most_contenders + 1];
};

/// The slots that a charset lets text use, one bit each.
inline uint8_t usable_slots(const Charset& charset) {
  return static_cast<uint8_t>(slot_bit(from_flash(charset.slots)) - 1);
}

}  // namespace detail
}  // namespace lcdglyph
