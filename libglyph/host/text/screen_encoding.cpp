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

/// Fills in a row's tokens, and the place and the best rung of each character.
void spell_row(const CompiledCharset& compiled, EncodedRow& row) {
  const Charset& charset = compiled.charset();
  const std::string_view text = row.text;
  row.characters.resize(text.size());  // No more than one for each byte.
  row.tokens.resize(margin + text.size());
  std::uint32_t count = 0;
  std::uint32_t column = 0;
  const auto add = [&](std::string_view own, char32_t first,
                       CompiledCharset::Spelt spelt) LCDGLYPH_INLINE_LAMBDA {
    row.characters[count++] = {own, first, column, spelt.width, spelt.best_rung};
    if (spelt.width == 1 && !spelt.spelling.is_sequence()) {
      row.tokens[margin + column++] = spelt.spelling.only_token();
      return;
    }
    row.tokens.resize(row.tokens.size() + spelt.width);
    for (std::uint8_t i = 0; i < spelt.width; ++i)
      row.tokens[margin + column++] = spelt.spelling.token(charset, i);
  };

  // Up to the first mark, each code point is a character.
  std::size_t done = 0;
  for (std::size_t next = 0; next < text.size(); done = next) {
    const char32_t character = next_character(text, next);
    const CompiledCharset::Spelt spelt = compiled.spelt(character);
    if (spelt.width == 0) break;
    add({text.data() + done, next - done}, character, spelt);
  }
  if (done != text.size() && done != 0) {
    done -= row.characters[--count].text.size();
    column = row.characters[count].column;
  }
  const std::string_view rest = text.substr(done);
  Cluster cluster{};
  for (Clusters clusters(charset, view_of(rest)); !rest.empty() && clusters.next(cluster);) {
    const std::string_view own = rest.substr(cluster.begin, cluster.end - cluster.begin);
    add(own, first_character(own), {cluster.spelling, cluster.width, compiled.best_rung(own)});
  }
  row.characters.resize(count);
  row.tokens.resize(margin + column + margin);
  std::fill_n(row.tokens.begin(), margin, ' ');
  std::fill_n(row.tokens.rbegin(), margin, ' ');
}

/// Gives a row its ROM codes, and lists the other cells. The two are so mixed in most text that it
/// is quicker to do both for every cell than to ask which it is.
void place_row(EncodedRow& row) {
  const std::size_t width = row.tokens.size() - 2 * margin;
  row.codes.assign(row.indent + width, ' ');
  row.glyph_cells.resize(width);
  const Token* const tokens = &row.tokens[margin];
  std::uint8_t* const codes = row.codes.data() + row.indent;
  GlyphCell* next = row.glyph_cells.data();
  std::uint32_t column = 0;
  std::uint32_t character = 0;
  for (Shown& shown : row.characters) {
    shown.column += row.indent;
    for (const std::uint32_t end = column + shown.width; column != end; ++column) {
      *next = {column, character};
      next += tokens[column] >= table::first_glyph ? 1 : 0;
      codes[column] = tokens[column];
    }
    ++character;
  }
  row.glyph_cells.resize(next - row.glyph_cells.data());
}

void apply_rules(const Charset& charset, std::span<EncodedRow> rows, bool in_capitals) {
  for (EncodedRow& row : rows) {
    for (GlyphCell& cell : row.glyph_cells) {
      cell.choice = choose(charset, &row.tokens[margin + cell.column], in_capitals);
    }
  }
}

/// Calls `visit(glyph, risks)` for each cell that shows a glyph.
template <class Visit>
void for_each_glyph(const Charset& charset, std::span<const EncodedRow> rows, Visit visit) {
  for (const EncodedRow& row : rows) {
    for (const GlyphCell& cell : row.glyph_cells) {
      if (const Glyph* glyph = glyph_of(charset, cell.choice.token))
        visit(glyph, cell.choice.risks);
    }
  }
}

/// The planner's counters are made for one display. A longer text, such as all the strings that
/// share a fixed set of glyphs, is scaled down to fit them.
void count_in_miniature(const Charset& charset, std::span<const EncodedRow> rows,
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
  for_each_glyph(charset, rows, [&](const Glyph* glyph, std::uint8_t risks) {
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
void count_cells(const Charset& charset, std::span<const EncodedRow> rows, Planner& planner) {
  std::ptrdiff_t glyph_cells = 0;
  for (const EncodedRow& row : rows) glyph_cells += std::ssize(row.glyph_cells);
  if (glyph_cells > cells_per_controller) return count_in_miniature(charset, rows, planner);
  for_each_glyph(charset, rows,
                 [&](const Glyph* glyph, std::uint8_t risks) { planner.count(glyph, risks); });
}

Slots plan_slots(const Charset& charset, std::span<const EncodedRow> rows) {
  Slots slots{};
  if (charset.slots == 0) return slots;
  Planner planner;
  count_cells(charset, rows, planner);
  planner.award(slots, usable_slots(charset));
  return slots;
}

void note_loss(const Glyph& glyph, Showing showing, Shown& shown) {
  shown.lost_slot = glyph.dots != nullptr;
  shown.would_mislead = showing.harm > glyph.harm || showing.harm == table::misleading_harm;
  // What the charset lacks has no record of its own, and so no traits.
  const bool is_letter = (glyph.traits & table::trait::letter) != 0 ||
                         (shown.how == How::missing && is_cyrillic_or_greek(shown.character));
  if (shown.would_mislead || (is_letter && showing.harm > table::most_clean_harm))
    shown.clean = false;
}

/// Gives the glyphs of a row their codes, and their characters the rung that they came to.
void show_row(const CompiledCharset& compiled, const Slots& slots, EncodedRow& row,
              EncodedScreen& screen) {
  const Charset& charset = compiled.charset();
  for (const auto& [column, character, choice] : row.glyph_cells) {
    Shown& shown = row.characters[character];
    const Showing showing = show(charset, slots, choice);
    row.codes[row.indent + column] = showing.code;
    const Token typed = row.tokens[margin + column];
    if (screen.in_capitals && choice.token != typed && shown.how <= How::twin) {
      shown.how = compiled.origin(*glyph_of(charset, typed)).capital_rung;
    }
    const Glyph* glyph = glyph_of(charset, choice.token);
    if (glyph == nullptr) continue;
    shown.how = std::max(shown.how, rung_of(showing));
    if (glyph->dots != nullptr && glyph->harm != 0) shown.needs_slot = glyph;
    if (showing.harm != 0) note_loss(*glyph, showing, shown);
    screen.clean = screen.clean && shown.clean;
  }
}

/// Whether a line has no marks and is no wider than this. Most are, and it is quickly told.
bool plainly_fits(const CompiledCharset& compiled, std::string_view line, int columns) {
  for (std::size_t offset = 0; offset < line.size() && columns >= 0;) {
    const int width = compiled.spelt(next_character(line, offset)).width;
    if (width == 0) return false;
    columns -= width;
  }
  return columns >= 0;
}

}  // namespace

const Upload* EncodedScreen::upload_at(std::size_t row, std::uint8_t code) const {
  const int controller = size ? static_cast<int>(row) / size->rows_per_controller() : 0;
  for (const Upload& upload : cgram) {
    if (upload.code == code && upload.controller == controller) return &upload;
  }
  return nullptr;
}

TextRow take_row(const CompiledCharset& compiled, std::string_view& line, int columns,
                 Overflow overflow) {
  if (plainly_fits(compiled, line, columns)) return {std::exchange(line, {})};
  const Row row = first_row(compiled.charset(), view_of(line), columns, overflow);
  const std::string_view taken = std::exchange(line, line.substr(row.next)).substr(0, row.next);
  return {taken.substr(0, row.end), row.clipped ? taken.substr(row.end) : ""};
}

std::vector<TextRow> break_line(const CompiledCharset& compiled, std::string_view line, int columns,
                                Overflow overflow) {
  std::vector<TextRow> rows;
  do {
    rows.push_back(take_row(compiled, line, columns, overflow));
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
    place_row(row);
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
      apply_rules(charset, rows_of(controller), false);
      count_cells(charset, rows_of(controller), planner);
    });
  }
  for (int controller = 0; controller < controllers; ++controller) {
    apply_rules(charset, rows_of(controller), screen.in_capitals);
    const Slots slots = plan_slots(charset, rows_of(controller));
    for (EncodedRow& row : rows_of(controller)) {
      show_row(compiled, slots, row, screen);
      if (size) row.codes.resize(size->columns, ' ');
    }
    for (std::uint8_t slot = 0; slot < charset.slots && slots.held[slot] != nullptr; ++slot) {
      const auto& [character, pattern, capital_rung] = compiled.origin(*slots.held[slot]);
      screen.cgram.emplace_back() = {controller, slot_code(charset.cell, slot), character,
                                     *pattern};
    }
  }
}

}  // namespace lcdglyph::detail
