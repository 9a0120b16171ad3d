#include "host/fit/fitter.hpp"

#include <atomic>
#include <future>
#include <mutex>

#include "host/fit/character.hpp"
#include "host/fit/icon.hpp"
#include "host/fit/letters.hpp"
#include "host/fit/signs.hpp"
#include "host/fit/solid.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// The most that a glyph gives up to differ from a rival. Past that it would be nobody's letter.
constexpr float greatest_sacrifice = 2.5F;

/// More than any glyph has rivals that want its patterns.
constexpr std::size_t drawings_kept = 64;

Drawings drawings_of(const Ink& ink, char32_t character, const Style& style, int last_row,
                     const Inker& inker) {
  if (ink.area() == 0) return {{}};
  if (is_private_use(character)) return draw_icon(ink);  // Where icon fonts keep theirs.
  const Role role = role_of(character);
  const bool sign = role == Role::symbol || role == Role::punctuation;
  if (character == U'%' && has_two_rings(ink, style)) return {{percent_sign}};
  if (is_intricate(ink) || (sign && is_solid(ink, style))) return draw_solid(ink, style);
  if (sign || role == Role::syllable) return draw_sign(ink, role, style, last_row);
  return draw_letter(ink, character, style, last_row, inker);
}

/// A reader cannot tell apart patterns that differ only by a step sideways.
Dots flush_left(Dots dots) { return dots == 0 ? 0 : dots >> columns_of(dots).first; }

}  // namespace

std::vector<Dots> Fitter::fit(std::u32string_view characters, unsigned threads) {
  std::u32string undrawn;
  for (const char32_t character : characters) enlist(character, undrawn);
  draw_all(undrawn, threads);

  std::vector<Dots> fitted;
  for (const char32_t character : characters) {
    if (const auto& failure = glyphs_.at(character).failure) std::rethrow_exception(failure);
    fitted.push_back(choose(character));
  }
  return fitted;
}

void Fitter::enlist(char32_t character, std::u32string& undrawn) {
  const auto [entry, is_new] = glyphs_.try_emplace(character);
  if (!is_new) return;
  undrawn += character;
  entry->second.rivals = rivals_of(character);
  for (const char32_t rival : entry->second.rivals) enlist(rival, undrawn);
}

/// The second of a pair of brackets is the first turned round, so that they match.
Drawings Fitter::draw(char32_t character, const Inker& ink) const {
  const char32_t original = std::min(character, mirror_image(character));
  const Ink own = ink(character);
  const Ink other = original != character && own.area() > 0 ? ink(original) : Ink{};
  const bool turned = other.area() > 0;
  const Drawings all = drawings_of(turned ? other : own, character, style_, last_row_, ink);
  Drawings best(all.begin(), all.begin() + std::min(all.size(), drawings_kept));
  if (turned) {
    for (Drawing& drawing : best) drawing.dots = mirrored(drawing.dots, all_columns);
  }
  return best;
}

void Fitter::draw_all(const std::u32string& characters, unsigned threads) {
  std::mutex inking;
  const Inker ink = [&](char32_t character) {
    const std::lock_guard lock(inking);
    return inker_(character);
  };
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < characters.size(); i = next++) {
      Glyph& glyph = glyphs_.at(characters[i]);
      try {
        glyph.drawings = draw(characters[i], ink);
      } catch (...) {
        glyph.failure = std::current_exception();
        glyph.drawings = {{}};
      }
    }
  };
  std::vector<std::future<void>> helpers;
  for (std::size_t i = 1; i < std::min<std::size_t>(threads, characters.size()); ++i) {
    helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
  }
  work();
  for (auto& helper : helpers) helper.get();
}

Dots Fitter::choose(char32_t character) {
  Glyph& glyph = glyphs_.at(character);
  if (glyph.chosen) return *glyph.chosen;
  std::vector<Dots> taken;
  for (const char32_t rival : glyph.rivals) taken.push_back(flush_left(choose(rival)));

  const Drawings drawings = std::move(glyph.drawings);
  const auto free = std::ranges::find_if(drawings, [&](const Drawing& drawing) {
    return drawing.cost < drawings.front().cost + greatest_sacrifice &&
           std::ranges::count(taken, flush_left(drawing.dots)) == 0;
  });
  return glyph.chosen.emplace((free != drawings.end() ? *free : drawings.front()).dots);
}

}  // namespace lcdglyph::detail
