// Which glyphs get the CGRAM slots.
//
// A character that has no slot does harm: the number of its cells times the harm of the rung
// that it lands on. A glyph's gain is the harm that a slot for it would remove, from its own
// cells and from those of the characters that can borrow it. Slots go one at a time to the
// greatest gain, and the gains that this changes are brought up to date.
//
// Choosing the best set is a facility-location problem, which has no quick exact answer. But a
// gain only shrinks as others win, so this greedy choice removes at least 63% (1 - 1/e) of what
// the best set would.
#pragma once

#include <stdint.h>

#include "speller.hpp"

namespace lcdglyph {
namespace detail {

constexpr uint8_t most_slots = 8;
constexpr uint8_t no_slot = 0xFF;

/// Choice 0 is the glyph itself, and the others its stand-ins. Null past the last.
inline const Glyph* choice(const Glyph* glyph, uint8_t n) {
  if (n == 0) return glyph;
  const int8_t distance = n <= table::stand_in_count ? from_flash(glyph->stand_ins[n - 1]) : 0;
  return distance != 0 ? glyph + distance : nullptr;
}

constexpr uint8_t choice_harm(uint8_t n) { return n == 0 ? 0 : table::stand_in_harm; }

constexpr How rung_of(uint8_t harm) {
  return harm == 0                            ? How::cgram
         : harm < table::least_romanized_harm ? How::similar
         : harm < table::least_missing_harm   ? How::romanized
                                              : How::missing;
}

/// How a glyph's cells are shown.
struct Showing {
  uint8_t code;
  uint8_t harm;
};

/// What one CGRAM holds.
struct Slots {
  const Glyph* held[most_slots];  ///< Null where a slot is empty, or not ours.

  uint8_t find(const Glyph* glyph) const {
    for (uint8_t slot = 0; slot < most_slots; ++slot) {
      if (held[slot] == glyph) return slot;
    }
    return no_slot;
  }

  /// The best rung that is open to a glyph.
  Showing show(const Glyph* glyph, Cell cell) const {
    for (uint8_t n = 0; const Glyph* candidate = choice(glyph, n); ++n) {
      const uint8_t slot = find(candidate);
      if (slot != no_slot) return {slot_code(cell, slot), choice_harm(n)};
    }
    return {from_flash(glyph->code), from_flash(glyph->harm)};
  }
};

/// One contest: `count` every cell of the screen, then `award`. Meant to live on the stack.
class Planner {
 public:
  /// Beyond this many different glyphs on one screen, the one with least at stake drops out.
  static constexpr uint8_t most_contenders = 32;

  /// Takes null for a ROM code.
  void count(const Glyph* glyph) {
    if (glyph == nullptr || from_flash(glyph->dots) == nullptr) return;
    Contender* contender = find(glyph);
    if (contender == nullptr) {
      contender = size_ < most_contenders ? &contenders_[size_++] : weakest();
      *contender = {glyph, 0, from_flash(glyph->harm), 0};
    }
    if (contender->cells != 0xFF) ++contender->cells;
  }

  /// Gives out the slots whose bits are set in `usable`, and returns those that changed hands.
  /// A winner that has a slot keeps it, and a slot that nobody needs keeps its glyph.
  uint8_t award(Slots& slots, uint8_t usable) {
    for (Contender* each = contenders_; each != end(); ++each) stake(*each, each->cells);

    const Glyph* newcomers[most_slots];
    uint8_t waiting = 0;
    uint8_t free = usable;
    for (uint8_t left = usable; left != 0; left &= left - 1) {
      const Glyph* winner = strongest(slots);
      if (winner == nullptr) break;
      relieve(winner);
      const uint8_t slot = slots.find(winner);
      if (slot == no_slot) {
        newcomers[waiting++] = winner;
      } else {
        free &= static_cast<uint8_t>(~(1U << slot));
      }
    }
    return seat(newcomers, waiting, slots, free);
  }

 private:
  struct Contender {
    const Glyph* glyph;
    uint8_t cells;
    uint8_t harm;  ///< For each cell, given the winners so far.
    unsigned gain;
  };

  Contender* end() { return contenders_ + size_; }

  Contender* find(const Glyph* glyph) {
    for (Contender* each = contenders_; each != end(); ++each) {
      if (each->glyph == glyph) return each;
    }
    return nullptr;
  }

  Contender* weakest() {
    Contender* weakest = contenders_;
    for (Contender* each = contenders_; each != end(); ++each) {
      if (unsigned{each->cells} * each->harm <= unsigned{weakest->cells} * weakest->harm) {
        weakest = each;
      }
    }
    return weakest;
  }

  /// Adds what `cells` of a contender stand to gain to each glyph that could show them.
  void stake(const Contender& contender, int cells) {
    for (uint8_t n = 0; const Glyph* candidate = choice(contender.glyph, n); ++n) {
      if (choice_harm(n) >= contender.harm) break;
      if (Contender* lender = find(candidate)) {
        lender->gain += static_cast<unsigned>(cells * (contender.harm - choice_harm(n)));
      }
    }
  }

  /// On a tie a holder wins, and otherwise the first on the screen. Null if nobody gains.
  const Glyph* strongest(const Slots& slots) {
    const Glyph* best = nullptr;
    unsigned most = 0;
    for (Contender* each = contenders_; each != end(); ++each) {
      if (each->gain < most || each->gain == 0) continue;
      if (each->gain > most ||
          (slots.find(each->glyph) != no_slot && slots.find(best) == no_slot)) {
        best = each->glyph;
        most = each->gain;
      }
    }
    return best;
  }

  /// Lowers the harm of all whom the winner can show.
  void relieve(const Glyph* winner) {
    for (Contender* each = contenders_; each != end(); ++each) {
      for (uint8_t n = 0; const Glyph* candidate = choice(each->glyph, n); ++n) {
        if (candidate != winner || choice_harm(n) >= each->harm) continue;
        stake(*each, -each->cells);
        each->harm = choice_harm(n);
        stake(*each, each->cells);
      }
    }
  }

  /// Fills empty slots before evicting anyone: a glyph that left the screen often comes back.
  static uint8_t seat(const Glyph* const* newcomers, uint8_t count, Slots& slots, uint8_t free) {
    uint8_t changed = 0;
    for (uint8_t turn = 0, bit = 1; count != 0; ++turn) {
      const Glyph*& held = slots.held[turn % most_slots];
      if ((free & ~changed & bit) != 0 && (held == nullptr || turn >= most_slots)) {
        held = *newcomers++;
        changed |= bit;
        --count;
      }
      bit = static_cast<uint8_t>(bit << 1 | bit >> 7);
    }
    return changed;
  }

  uint8_t size_ = 0;
  Contender contenders_[most_contenders];
};

/// The slots that a charset lets text use, one bit each.
inline uint8_t usable_slots(const Charset& charset) {
  return static_cast<uint8_t>((1U << from_flash(charset.slots)) - 1);
}

}  // namespace detail
}  // namespace lcdglyph
