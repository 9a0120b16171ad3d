#include "host/text/encoder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/text/findings.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t degraded_rungs = 3;
constexpr std::size_t most_diagnostics = 100;

char32_t read_character(std::string_view text, std::size_t& offset) {
  const CodePoint character = next_code_point({text.data(), text.size()}, offset);
  return character.plane << 16 | character.low;
}

}  // namespace

std::string_view Encoder::Piece::original(std::string_view part) const {
  if (!romanized) return part;
  const std::size_t begin = part.data() - romanized->text.data();
  const std::size_t first = romanized->origins[begin];
  return written().substr(first, romanized->origins[begin + part.size()] - first);
}

Place Encoder::Piece::place(std::string_view part) const {
  const std::size_t offset = part.data() - written().data();
  return typed.place(expanded ? expanded->origins[offset] : offset);
}

Encoder::Encoder(Ladders& ladders, EncoderOptions options, ScreenHandler handler)
    : ladders_(ladders),
      options_(std::move(options)),
      handler_(std::move(handler)),
      seen_(code_point_count),
      reported_(code_point_count * degraded_rungs),
      capitals_(ladders) {}

void Encoder::feed(Source lines) {
  Piece made{std::move(lines)};
  if (options_.expand) made.expanded = options_.expand(made.typed.text);
  if (options_.romanize) made.romanized = ladders_.romanizer().text(made.written());
  const auto piece = std::make_shared<const Piece>(std::move(made));
  learn(*piece);
  std::string_view rest = piece->text();
  do {
    add_line(piece, take_line(rest));
  } while (!rest.empty());
}

void Encoder::add_line(const std::shared_ptr<const Piece>& piece, std::string_view line) {
  if (!options_.size) return add_row(piece, {line});
  const Charset& charset = compiled().charset();
  for (const TextRow& row : break_line(charset, line, options_.size->columns, options_.overflow)) {
    add_row(piece, row);
  }
}

/// Compiles the charset again if the piece brings new characters.
void Encoder::learn(const Piece& piece) {
  const std::size_t known = characters_.size();
  const auto scan = [&](std::string_view text) {
    for (std::size_t offset = 0; offset < text.size();) {
      const std::size_t start = offset;
      const char32_t character = read_character(text, offset);
      if (seen_[character]) continue;
      seen_[character] = true;
      if (character != U'\n') characters_.insert(character);
      if (needs_shaping(character) && unsupported_scripts_.insert(script_name(character)).second) {
        report(Severity::warning, piece, text.substr(start),
               [&] { return explain_shaping(character); });
      }
    }
  };
  scan(piece.written());
  if (piece.romanized) scan(piece.romanized->text);
  if (options_.charset == nullptr && (!compiled_ || characters_.size() != known)) {
    compiled_.emplace(ladders_, characters_, Spellings::composed);
  }
}

void Encoder::add_row(const std::shared_ptr<const Piece>& piece, const TextRow& row) {
  if (!row.clipped.empty()) {
    report(severity_of_loss(), *piece, piece->original(row.clipped), [&] {
      const std::string_view line(row.text.begin(), row.clipped.end());
      return fmt::format("{} is {} cells wide; the display has {}, so {} is cut off",
                         in_quotes(ladders_.names().spell_out(line)),
                         width_in_cells(compiled().charset(), line), options_.size->columns,
                         in_quotes(ladders_.names().spell_out(row.clipped)));
    });
  }
  if (pieces_.size() == rows_.size()) pieces_.emplace_back();
  if (pieces_[rows_.size()] != piece) pieces_[rows_.size()] = piece;
  rows_.push_back(row);
  if (!options_.size || std::ssize(rows_) == options_.size->rows) finish();
}

void Encoder::finish() {
  if (rows_.empty()) return;
  encode_screen(compiled(), rows_, options_.size, options_.align, screen_);
  for (std::size_t y = 0; y < rows_.size(); ++y) {
    if (options_.romanize) restore_originals(*pieces_[y], screen_.rows[y]);
    report_degraded(*pieces_[y], y);
    if (options_.line_feeds_part_rows) report_line_feed(*pieces_[y], screen_.rows[y]);
  }
  advise_capitals();
  rows_.clear();
  handler_(screen_);
}

/// Makes the account speak of Ж again, where the engine saw Z and h.
void Encoder::restore_originals(const Piece& piece, EncodedRow& row) const {
  std::vector<Shown> restored;
  for (Shown shown : row.characters) {
    const std::string_view spelt = std::exchange(shown.text, piece.original(shown.text));
    if (shown.text != spelt) shown.how = std::max(shown.how, How::romanized);
    if (!restored.empty() && restored.back().text.empty()) {
      shown.column = restored.back().column;
      shown.width += restored.back().width;
      restored.pop_back();
    }
    restored.push_back(shown);
  }
  row.characters = std::move(restored);
}

void Encoder::report_degraded(const Piece& piece, std::size_t row) {
  for (const Shown& shown : screen_.rows[row].characters) {
    if (shown.how < How::similar || shown.text.empty()) continue;
    const bool was_asked_for = options_.romanize && shown.how == How::romanized;
    if (was_asked_for && !options_.strict) continue;
    std::size_t offset = 0;
    const std::size_t rung = static_cast<int>(shown.how) - static_cast<int>(How::similar);
    auto reported = reported_[read_character(shown.text, offset) * degraded_rungs + rung];
    if (reported) continue;
    reported = true;
    report(severity_of_loss(), piece, shown.text, [&] {
      return was_asked_for ? in_quotes(shown.text) + " is romanized"
                           : explain(shown, screen_, row, ladders_);
    });
  }
}

/// Once is enough.
void Encoder::advise_capitals() {
  if (options_.way_to_capitals.empty() || !capitals_.would_help(screen_)) return;
  const Piece& piece = *pieces_.front();
  diagnostics_.push_back({Severity::warning, piece.place(piece.original(rows_.front().text)),
                          "this screen is not clean as typed, but would be in capitals; give " +
                              std::exchange(options_.way_to_capitals, "")});
}

void Encoder::report_line_feed(const Piece& piece, const EncodedRow& row) {
  if (line_feed_reported_ || std::ranges::find(row.codes, '\n') == row.codes.end()) return;
  for (const Shown& shown : row.characters) {
    if (std::ranges::count(row.codes_of(shown), '\n') == 0) continue;
    line_feed_reported_ = true;
    return report(severity_of_loss(), piece, shown.text, [&] {
      return fmt::format("{} is the code 0A, which will read back as a line end; give {}",
                         in_quotes(shown.text), options_.spell("size", ""));
    });
  }
}

void Encoder::report(Severity severity, const Piece& piece, std::string_view where,
                     const std::function<std::string()>& message) {
  if (++diagnostic_count_ <= most_diagnostics) {
    diagnostics_.push_back({severity, piece.place(where), message()});
  } else if (diagnostic_count_ == most_diagnostics + 1) {
    diagnostics_.push_back({severity_of_loss(), piece.place(where),
                            fmt::format("there is more to report from here on; {} has it all",
                                        options_.spell("format", "json"))});
  }
}

Diagnostics Encoder::take_diagnostics() {
  Diagnostics all = ladders_.take_warnings();
  all.insert(all.end(), diagnostics_.begin(), diagnostics_.end());
  diagnostics_.clear();
  return all;
}

}  // namespace lcdglyph::detail
