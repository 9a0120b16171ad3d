#include "host/text/loss_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/charset/ordered.hpp"
#include "host/text/findings.hpp"
#include "host/unicode/japanese.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_diagnostics = 100;

constexpr std::uint8_t rung_bit(How how) { return 1 << static_cast<int>(how); }

/// True also if the character is exact, and there is nothing to report.
bool is_reported(const Shown& shown, std::span<const std::uint8_t> rungs) {
  constexpr std::uint8_t exact_rungs = rung_bit(How::similar) - 1;
  const std::uint8_t own = shown.character < rungs.size() ? rungs[shown.character] : 0;
  return ((own | exact_rungs) & rung_bit(shown.how)) != 0;
}

bool has_line_feed(std::span<const std::uint8_t> codes) {
  return std::ranges::find(codes, '\n') != codes.end();
}

}  // namespace

bool Reported::covers(const EncodedScreen& screen, const ScreenText& text) const {
  if (!screen.clean && !capitals) return false;
  if (count > most_diagnostics) return true;
  for (std::size_t y = 0; y < text.rows.size(); ++y) {
    const EncodedRow& row = screen.rows[y];
    if (text.sources[y].set || !text.rows[y].clipped.empty()) return false;
    if (!line_feed && has_line_feed(row.codes)) return false;
    for (const Shown& shown : row.characters) {
      if (!is_reported(shown, rungs)) return false;
    }
  }
  return true;
}

LossReport::LossReport(Ladders& ladders, const EncoderOptions& options,
                       const Typesetter& typesetter)
    : ladders_(ladders),
      options_(options),
      typesetter_(typesetter),
      capitals_(ladders),
      reported_{.line_feed = !options.line_feeds_part_rows,
                .capitals = options.way_to_capitals.empty()} {}

void LossReport::add(EncodedScreen& screen, const ScreenText& text) {
  const auto& [rows, sources] = text;
  for (std::size_t y = 0; y < rows.size(); ++y) add_clipped(*screen.charset, rows[y], sources[y]);
  for (std::size_t y = 0; y < rows.size(); ++y) {
    add_degraded(screen, y, sources[y]);
    if (sources[y].set) restore_typed(*sources[y].set, screen.rows[y]);
    add_line_feed(*sources[y].piece, screen.rows[y]);
  }
  advise_capitals(screen, text);
}

void LossReport::add_clipped(const Charset& charset, const TextRow& row, const RowSource& source) {
  const SetRow* set = source.set.get();
  const std::string_view kept = set != nullptr ? set->kept : row.text;
  const std::string_view clipped = set != nullptr ? set->clipped : row.clipped;
  if (clipped.empty()) return;
  report(*source.piece, set != nullptr ? set->typed_clipped : clipped, [&] {
    const std::string line = std::string(kept).append(clipped);
    return fmt::format("{} is {} cells wide; the display has {}, so {} is cut off",
                       in_quotes(unordered(ladders_.names().spell_out(line))),
                       width_in_cells(charset, line), options_.size->columns,
                       in_quotes(unordered(ladders_.names().spell_out(clipped))));
  });
}

void LossReport::add_degraded(const EncodedScreen& screen, std::size_t row,
                              const RowSource& source) {
  std::size_t letter = 0;
  for (const Shown& shown : screen.rows[row].characters) {
    std::string_view typed = shown.text;
    if (source.set) {
      typed = source.set->letters[letter].typed;
      add_word(*source.piece, source.set->letters[letter]);
      letter += length(shown.text);
    }
    if (!is_reported(shown, reported_.rungs))
      add_character(shown, screen, row, *source.piece, typed);
  }
}

void LossReport::add_character(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                               const Piece& piece, std::string_view typed) {
  const char32_t character = shown.character;
  const bool was_asked_for = options_.respell.romanize && shown.how == How::romanized;
  if (was_asked_for && !options_.strict) return;
  if (character >= reported_.rungs.size()) reported_.rungs.resize(character + 1);
  reported_.rungs[character] |= rung_bit(shown.how);
  report(piece, typed, [&] {
    const bool could_be_read = shown.how == How::missing && is_han(character) &&
                               options_.charset == nullptr && !typesetter_.changes(character);
    return explain(shown, screen, row, ladders_) +
           (could_be_read ? fmt::format("; for its reading, give {} or {}",
                                        options_.spell("lang", "ja"), options_.spell("lang", "zh"))
                          : "");
  });
}

/// Where all is romanized on request, that is reported only if it is an error.
void LossReport::add_word(const Piece& piece, const SetLetter& letter) {
  if (letter.how < How::similar || reported_.count > most_diagnostics) return;
  const Word& word = letter.word->shown();
  const bool was_asked_for = options_.respell.romanize && word.form != Word::Form::read;
  if (was_asked_for ? !options_.strict : word.form == Word::Form::plain) return;
  const std::string_view typed = was_asked_for ? letter.typed : word.typed;
  if (!reported_words_.emplace(typed).second) return;
  report(piece, typed, [&] {
    return was_asked_for ? in_quotes(typed) + " is romanized" : explain(word, ladders_);
  });
}

void LossReport::add_line_feed(const Piece& piece, const EncodedRow& row) {
  for (const Shown& shown : row.characters) {
    if (reported_.line_feed || !has_line_feed(row.codes_of(shown))) continue;
    reported_.line_feed = true;
    report(piece, shown.text, [&] {
      return fmt::format("{} is the code 0A, which will read back as a line end; give {}",
                         in_quotes(shown.text), options_.spell("size", ""));
    });
  }
}

void LossReport::advise_capitals(const EncodedScreen& screen, const ScreenText& text) {
  if (reported_.capitals || !capitals_.would_help(screen)) return;
  reported_.capitals = true;
  const RowSource& first = text.sources.front();
  diagnostics_.push_back({Severity::warning,
                          first.piece->place(first.set ? first.set->typed : text.rows.front().text),
                          "this screen is not clean as typed, but would be in capitals; give " +
                              options_.way_to_capitals});
}

void LossReport::report(const Piece& piece, std::string_view where,
                        const std::function<std::string()>& message) {
  const Severity severity = options_.strict ? Severity::error : Severity::warning;
  if (++reported_.count <= most_diagnostics) {
    diagnostics_.push_back({severity, piece.place(where), message()});
  } else if (reported_.count == most_diagnostics + 1) {
    diagnostics_.push_back({severity, piece.place(where),
                            fmt::format("there is more to report from here on; {} has it all",
                                        options_.spell("format", "json"))});
  }
}

}  // namespace lcdglyph::detail
