#include "host/text/screen_encoding.hpp"

#include <algorithm>
#include <lcdglyph/detail/context.hpp>
#include <map>
#include <tuple>

#include "host/charset/context.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

Text view_of(std::string_view text) { return {text.data(), text.size()}; }

/// The blanks on either side of a row's tokens, past which the rules do not read.
constexpr std::size_t margin = 2;

void add_character(const Charset& charset, std::string_view text, CompiledCharset::Spelt spelt,
                   EncodedRow& row) {
  Shown& shown = row.characters.emplace_back();
  shown.text = text;
  shown.column = row.tokens.size() - margin;
  shown.width = spelt.width;
  shown.how = spelt.best_rung;
  if (spelt.width == 1 && !spelt.spelling.is_sequence()) {
    return row.tokens.push_back(spelt.spelling.only_token());
  }
  for (std::uint8_t i = 0; i < spelt.width; ++i)
    row.tokens.push_back(spelt.spelling.token(charset, i));
}

/// Fills in a row's tokens, and the place and the best rung of each character.
void spell_row(const CompiledCharset& compiled, EncodedRow& row) {
  const Charset& charset = compiled.charset();
  row.tokens.assign(margin, ' ');
  row.characters.clear();
  // Up to the first mark, each code point is a character.
  const Text text = view_of(row.text);
  std::size_t done = 0;
  for (std::size_t next = 0; next < text.size(); done = next) {
    const CodePoint character = next_code_point(text, next);
    const CompiledCharset::Spelt spelt = compiled.spelt(character.plane << 16 | character.low);
    if (spelt.width == 0) break;
    add_character(charset, {text.data() + done, next - done}, spelt, row);
  }
  if (done != text.size() && done != 0) {
    done -= row.characters.back().text.size();
    row.tokens.resize(margin + row.characters.back().column);
    row.characters.pop_back();
  }
  const std::string_view rest = row.text.substr(done);
  Cluster cluster{};
  for (Clusters clusters(charset, view_of(rest)); !rest.empty() && clusters.next(cluster);) {
    const std::string_view own = rest.substr(cluster.begin, cluster.end - cluster.begin);
    add_character(charset, own, {cluster.spelling, cluster.width, compiled.best_rung(own)}, row);
  }
  for (std::size_t i = 0; i < margin; ++i) row.tokens.push_back(' ');
}

/// Calls `visit(glyph, risks)` for each cell that shows a glyph.
template <class Visit>
void for_each_glyph(const Charset& charset, std::span<const EncodedRow> rows, bool in_capitals,
                    Visit visit) {
  for (const EncodedRow& row : rows) {
    for (const Token& cell : row.tokens) {
      const Choice choice = choose(charset, &cell, in_capitals);
      if (const Glyph* glyph = glyph_of(charset, choice.token)) visit(glyph, choice.risks);
    }
  }
}

/// The planner's counters are made for one display. A longer text, such as all the strings that
/// share a fixed set of glyphs, is scaled down to fit them.
void count_in_miniature(const Charset& charset, std::span<const EncodedRow> rows, bool in_capitals,
                        Planner& planner) {
  struct Tally {
    const Glyph* glyph;
    std::size_t cells;
    std::uint8_t risks;

    auto stake() const {
      return std::tuple(glyph->dots != nullptr, risks != 0 || glyph->harm == table::misleading_harm,
                        cells * glyph->harm);
    }
  };
  std::vector<Tally> tallies;
  std::map<const Glyph*, std::size_t> places;
  std::size_t most = 0xFF;
  for_each_glyph(charset, rows, in_capitals, [&](const Glyph* glyph, std::uint8_t risks) {
    const auto [place, is_new] = places.try_emplace(glyph, tallies.size());
    Tally& tally = is_new ? tallies.emplace_back(Tally{glyph, 0, 0}) : tallies[place->second];
    tally.risks |= risks;
    ++tally.cells;
    if (glyph->dots != nullptr) most = std::max(most, tally.cells);
  });
  std::ranges::stable_sort(tallies, std::greater(), &Tally::stake);
  tallies.resize(std::min<std::size_t>(tallies.size(), Planner::most_contenders));
  for (const auto& [glyph, cells, risks] : tallies) {
    for (std::size_t n = (cells * 0xFF + most - 1) / most; n != 0; --n) planner.count(glyph, risks);
  }
}

/// Counts the cells of the rows that share a CGRAM.
void count_cells(const Charset& charset, std::span<const EncodedRow> rows, bool in_capitals,
                 Planner& planner) {
  std::ptrdiff_t glyph_cells = 0;
  for (const EncodedRow& row : rows) {
    glyph_cells +=
        std::ranges::count_if(row.tokens, [](Token each) { return each >= table::first_glyph; });
  }
  if (glyph_cells > cells_per_controller)
    return count_in_miniature(charset, rows, in_capitals, planner);
  for_each_glyph(charset, rows, in_capitals,
                 [&](const Glyph* glyph, std::uint8_t risks) { planner.count(glyph, risks); });
}

Slots plan_slots(const Charset& charset, std::span<const EncodedRow> rows, bool in_capitals) {
  Slots slots{};
  if (charset.slots == 0) return slots;
  Planner planner;
  count_cells(charset, rows, in_capitals, planner);
  planner.award(slots, usable_slots(charset));
  return slots;
}

void note_loss(const Glyph& glyph, Showing showing, Shown& shown) {
  shown.lost_slot = glyph.dots != nullptr;
  shown.would_mislead = showing.harm > glyph.harm || showing.harm == table::misleading_harm;
  // What the charset lacks has no record of its own, and so no traits.
  const bool is_letter =
      (glyph.traits & table::trait::letter) != 0 ||
      (shown.how == How::missing && is_cyrillic_or_greek(to_utf32(shown.text).front()));
  if (shown.would_mislead || (is_letter && showing.harm > table::most_clean_harm))
    shown.clean = false;
}

/// Gives a row its codes, and each character the rung that it came to.
void show_row(const CompiledCharset& compiled, const Slots& slots, EncodedRow& row,
              EncodedScreen& screen) {
  const Charset& charset = compiled.charset();
  row.codes.assign(row.indent + row.tokens.size() - 2 * margin, ' ');
  const Token* cell = &row.tokens[margin];
  std::uint8_t* code = row.codes.data() + row.indent;
  for (Shown& shown : row.characters) {
    shown.column += row.indent;
    for (const Token* end = cell + shown.width; cell != end; ++cell) {
      if (*cell < table::first_glyph) {
        *code++ = *cell;
        continue;
      }
      const Choice choice = choose(charset, cell, screen.in_capitals);
      const Showing showing = show(charset, slots, choice);
      *code++ = showing.code;
      if (choice.token != *cell && screen.in_capitals && shown.how <= How::twin) {
        shown.how = compiled.origin(*glyph_of(charset, *cell)).capital_rung;
      }
      const Glyph* glyph = glyph_of(charset, choice.token);
      if (glyph == nullptr) continue;
      shown.how = std::max(shown.how, rung_of(showing));
      if (glyph->dots != nullptr && glyph->harm != 0) shown.needs_slot = glyph;
      if (showing.harm != 0) note_loss(*glyph, showing, shown);
    }
    screen.clean = screen.clean && shown.clean;
  }
}

}  // namespace

const Upload* EncodedScreen::upload_at(std::size_t row, std::uint8_t code) const {
  const int controller = size ? static_cast<int>(row) / size->rows_per_controller() : 0;
  for (const Upload& upload : cgram) {
    if (upload.code == code && upload.controller == controller) return &upload;
  }
  return nullptr;
}

std::vector<TextRow> break_line(const Charset& charset, std::string_view line, int columns,
                                Overflow overflow) {
  std::vector<TextRow> rows;
  do {
    const Row row = first_row(charset, view_of(line), columns, overflow);
    rows.push_back({line.substr(0, row.end)});
    if (row.clipped) rows.back().clipped = line.substr(row.end, row.next - row.end);
    line.remove_prefix(row.next);
  } while (!line.empty());
  return rows;
}

std::size_t width_in_cells(const Charset& charset, std::string_view line) {
  return width_of(charset, view_of(line));
}

void encode_screen(const CompiledCharset& compiled, std::span<const TextRow> rows,
                   std::optional<Size> size, Align align, EncodedScreen& screen) {
  const Charset& charset = compiled.charset();
  screen.charset = &charset;
  screen.size = size;
  screen.cgram.clear();
  screen.rows.resize(size ? size->rows : rows.size());
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    EncodedRow& row = screen.rows[y];
    row.text = y < rows.size() ? rows[y].text : "";
    spell_row(compiled, row);
    const Align own_align = y < rows.size() ? rows[y].align.value_or(align) : align;
    row.indent = size ? indent(own_align, row.tokens.size() - 2 * margin, size->columns) : 0;
  }

  const std::size_t rows_per_cgram = size ? size->rows_per_controller() : screen.rows.size();
  const int controllers = size ? size->controllers() : 1;
  const auto rows_of = [&](int controller) {
    return std::span(screen.rows)
        .subspan(controller * rows_per_cgram)
        .first(std::min(rows_per_cgram, screen.rows.size() - controller * rows_per_cgram));
  };
  screen.clean = true;
  screen.in_capitals = false;
  for (int controller = 0; controller < controllers && !screen.in_capitals; ++controller) {
    screen.in_capitals = needs_capitals(charset, usable_slots(charset), [&](Planner& planner) {
      count_cells(charset, rows_of(controller), false, planner);
    });
  }
  for (int controller = 0; controller < controllers; ++controller) {
    const Slots slots = plan_slots(charset, rows_of(controller), screen.in_capitals);
    for (EncodedRow& row : rows_of(controller)) {
      show_row(compiled, slots, row, screen);
      if (size) row.codes.resize(size->columns, ' ');
    }
    for (std::uint8_t slot = 0; slot < charset.slots && slots.held[slot] != nullptr; ++slot) {
      const auto& [character, pattern, capital_rung] = compiled.origin(*slots.held[slot]);
      screen.cgram.push_back({controller, slot_code(charset.cell, slot), character, *pattern});
    }
  }
}

}  // namespace lcdglyph::detail
