#include "host/text/screen_encoding.hpp"

#include <algorithm>
#include <lcdglyph/detail/planner.hpp>
#include <map>

namespace lcdglyph::detail {
namespace {

Text view_of(std::string_view text) { return {text.data(), text.size()}; }

/// The planner's counters are made for one display. A longer text, such as all the strings that
/// share a fixed set of glyphs, is scaled down to fit them.
std::vector<const Glyph*> in_miniature(const std::vector<const Glyph*>& cells) {
  std::map<const Glyph*, std::size_t> counts;
  std::vector<const Glyph*> glyphs;
  std::size_t most = 0xFF;
  for (const Glyph* glyph : cells) {
    if (counts[glyph]++ == 0) glyphs.push_back(glyph);
    most = std::max(most, counts[glyph]);
  }
  std::stable_sort(glyphs.begin(), glyphs.end(), [&](const Glyph* a, const Glyph* b) {
    return counts[a] * a->harm > counts[b] * b->harm;
  });
  glyphs.resize(std::min<std::size_t>(glyphs.size(), Planner::most_contenders));
  std::vector<const Glyph*> scaled;
  for (const Glyph* glyph : glyphs) {
    scaled.insert(scaled.end(), (counts[glyph] * 0xFF + most - 1) / most, glyph);
  }
  return scaled;
}

Slots plan_slots(const Charset& charset, std::span<const EncodedRow> rows) {
  Slots slots{};
  if (charset.slots == 0) return slots;
  std::vector<const Glyph*> cells;
  for (const EncodedRow& row : rows) {
    Cluster cluster{};
    for (Clusters clusters(charset, view_of(row.text)); clusters.next(cluster);) {
      const Glyph* glyph = glyph_of(charset, cluster.spelling.token(charset, 0));
      if (glyph != nullptr && glyph->dots != nullptr) cells.push_back(glyph);
    }
  }
  if (cells.size() > cells_per_controller) cells = in_miniature(cells);
  Planner planner;
  for (const Glyph* glyph : cells) planner.count(glyph);
  planner.award(slots, usable_slots(charset));
  return slots;
}

void show_row(const CompiledCharset& compiled, const Slots& slots, EncodedRow& row) {
  const Charset& charset = compiled.charset();
  row.codes.assign(row.indent, ' ');
  row.characters.clear();
  Cluster cluster{};
  for (Clusters clusters(charset, view_of(row.text)); clusters.next(cluster);) {
    Shown& shown = row.characters.emplace_back();
    shown.text = row.text.substr(cluster.begin, cluster.end - cluster.begin);
    shown.column = row.codes.size();
    shown.width = cluster.width;
    for (std::uint8_t i = 0; i < cluster.width; ++i) {
      const Token token = cluster.spelling.token(charset, i);
      const Glyph* glyph = glyph_of(charset, token);
      if (glyph == nullptr) {
        row.codes.push_back(token);
        continue;
      }
      const Showing showing = slots.show(glyph, charset.cell);
      row.codes.push_back(showing.code);
      shown.how = rung_of(showing.harm);
      shown.lost_slot = showing.harm != 0 && glyph->dots != nullptr;
    }
    const bool plain = shown.text.size() == 1 && is_plain(charset, shown.text.front());
    if (!plain && shown.how < How::similar) {
      shown.how = std::max(shown.how, compiled.best_rung(shown.text));
    }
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
  screen.size = size;
  screen.cgram.clear();
  screen.rows.resize(size ? size->rows : rows.size());
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    EncodedRow& row = screen.rows[y];
    row.text = y < rows.size() ? rows[y].text : "";
    const bool moves = size && align != Align::left;
    row.indent = moves ? indent(align, width_in_cells(charset, row.text), size->columns) : 0;
  }

  std::span<EncodedRow> rest = screen.rows;
  const std::size_t rows_per_cgram = size ? size->rows_per_controller() : rest.size();
  for (int controller = 0; !rest.empty(); ++controller) {
    const std::span<EncodedRow> own = rest.first(std::min(rows_per_cgram, rest.size()));
    rest = rest.subspan(own.size());
    const Slots slots = plan_slots(charset, own);
    for (EncodedRow& row : own) {
      show_row(compiled, slots, row);
      if (size) row.codes.resize(size->columns, ' ');
    }
    for (std::uint8_t slot = 0; slot < charset.slots && slots.held[slot] != nullptr; ++slot) {
      const auto& [character, pattern] = compiled.origin(*slots.held[slot]);
      screen.cgram.push_back({controller, slot_code(charset.cell, slot), character, *pattern});
    }
  }
}

}  // namespace lcdglyph::detail
