#include "host/text/encoder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/charset/ordered.hpp"
#include "host/text/findings.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t degraded_rungs = 3;
constexpr std::size_t most_diagnostics = 100;

char32_t read_character(std::string_view text, std::size_t& offset) {
  const CodePoint character = next_code_point({text.data(), text.size()}, offset);
  return character.plane << 16 | character.low;
}

}  // namespace

Place Encoder::Piece::place(std::string_view part) const {
  const std::size_t offset = part.data() - written().data();
  return typed.place(expanded ? expanded->origins[offset] : offset);
}

Encoder::Encoder(Ladders& ladders, EncoderOptions options, ScreenHandler handler)
    : ladders_(ladders),
      options_(std::move(options)),
      handler_(std::move(handler)),
      seen_(code_point_count),
      charset_(ladders, options_.charset),
      typesetter_(ladders, charset_, options_.respell),
      reported_(code_point_count * degraded_rungs),
      capitals_(ladders) {}

void Encoder::feed(Source lines) {
  Piece made{std::move(lines)};
  if (options_.expand) made.expanded = options_.expand(made.typed.text);
  const auto piece = std::make_shared<const Piece>(std::move(made));
  std::string_view rest = piece->written();
  if (!typesets_) learn(rest);
  do {
    typesets_ ? add_line_to_set(piece, take_line(rest)) : add_line(piece, take_line(rest));
  } while (!rest.empty());
}

void Encoder::finish() {
  while (!waiting_.empty()) set_page(true);
  end_screen();
}

void Encoder::learn(std::string_view text) {
  // A ready-made charset is shown as firmware would, which has no typesetter.
  const bool may_typeset = options_.charset == nullptr || options_.respell.romanize;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = read_character(text, offset);
    if (seen_[character]) continue;
    seen_[character] = true;
    typesets_ = may_typeset && typesetter_.changes(character);
    if (typesets_) return;
    charset_.add(character);
  }
}

void Encoder::add_line(const std::shared_ptr<const Piece>& piece, std::string_view line) {
  if (!options_.size) return add_row(piece, {line});
  const Charset& charset = charset_.compiled().charset();
  for (const TextRow& row : break_line(charset, line, options_.size->columns, options_.overflow)) {
    add_row(piece, row);
  }
}

void Encoder::add_row(const std::shared_ptr<const Piece>& piece, const TextRow& row) {
  if (!row.clipped.empty()) report_clipped(*piece, row.clipped, row.text, row.clipped);
  RowSource& source = next_source();
  if (source.piece != piece) source.piece = piece;
  end_row(row);
}

void Encoder::add_line_to_set(const std::shared_ptr<const Piece>& piece, std::string_view line) {
  try {
    waiting_.push_back(std::make_shared<WaitingLine>(WaitingLine{piece, typesetter_.read(line)}));
  } catch (const NoDictionary& error) {
    throw Error(piece->place(error.typed), error.diagnostic().message);
  }
  while (!waiting_.empty() && set_page(false)) {
  }
}

/// Sets the rows that are left to one CGRAM. False if it must wait for more lines.
bool Encoder::set_page(bool is_last) {
  const std::size_t page_rows = options_.size ? options_.size->rows_per_controller() : 1;
  const std::size_t set_already = rows_.size() % page_rows;
  PageFrame frame{.rows = page_rows - set_already,
                  .overflow = options_.overflow,
                  .others = {rows_.end() - set_already, rows_.end()}};
  if (options_.size) frame.columns = options_.size->columns;
  std::vector<Line*> lines;
  for (const auto& each : waiting_) lines.push_back(&each->line);
  if (!is_last && !typesetter_.fills(lines, frame)) return false;

  SetPage page = typesetter_.set(lines, frame);
  for (SetRow& row : page.rows) {
    const std::size_t line = row.line;
    add_set_row(waiting_[line], std::move(row));
  }
  waiting_.erase(waiting_.begin(), waiting_.begin() + page.whole_lines);
  if (!waiting_.empty()) waiting_.front()->line.start = page.rest;
  return true;
}

void Encoder::add_set_row(const std::shared_ptr<const WaitingLine>& line, SetRow row) {
  if (!row.clipped.empty()) report_clipped(*line->piece, row.typed_clipped, row.kept, row.clipped);
  RowSource& source = next_source();
  source = {line->piece, line, std::make_unique<SetRow>(std::move(row))};
  TextRow shown{source.set->text};
  if (source.set->right_to_left) shown.align = options_.right_to_left_align;
  end_row(shown);
}

Encoder::RowSource& Encoder::next_source() {
  return sources_.size() == rows_.size() ? sources_.emplace_back() : sources_[rows_.size()];
}

void Encoder::end_row(const TextRow& row) {
  rows_.push_back(row);
  if (!options_.size || std::ssize(rows_) == options_.size->rows) end_screen();
}

void Encoder::end_screen() {
  if (rows_.empty()) return;
  encode_screen(charset_.compiled(), rows_, options_.size, options_.align, screen_);
  for (std::size_t y = 0; y < rows_.size(); ++y) {
    report_degraded(y);
    if (sources_[y].set) restore_typed(*sources_[y].set, screen_.rows[y]);
    if (options_.line_feeds_part_rows) report_line_feed(*sources_[y].piece, screen_.rows[y]);
  }
  advise_capitals();
  rows_.clear();
  handler_(screen_);
}

void Encoder::report_clipped(const Piece& piece, std::string_view where, std::string_view kept,
                             std::string_view clipped) {
  report(severity_of_loss(), piece, where, [&] {
    const std::string line = std::string(kept).append(clipped);
    return fmt::format("{} is {} cells wide; the display has {}, so {} is cut off",
                       in_quotes(unordered(ladders_.names().spell_out(line))),
                       width_in_cells(charset_.compiled().charset(), line), options_.size->columns,
                       in_quotes(unordered(ladders_.names().spell_out(clipped))));
  });
}

void Encoder::report_degraded(std::size_t row) {
  const RowSource& source = sources_[row];
  std::size_t letter = 0;
  for (const Shown& shown : screen_.rows[row].characters) {
    std::string_view typed = shown.text;
    if (source.set) {
      typed = source.set->letters[letter].typed;
      report_word(*source.piece, source.set->letters[letter]);
      letter += length(shown.text);
    }
    if (shown.how >= How::similar) report_character(shown, row, typed);
  }
}

void Encoder::report_character(const Shown& shown, std::size_t row, std::string_view typed) {
  std::size_t offset = 0;
  const char32_t character = read_character(shown.text, offset);
  const std::size_t rung = static_cast<int>(shown.how) - static_cast<int>(How::similar);
  auto reported = reported_[character * degraded_rungs + rung];
  const bool was_asked_for = options_.respell.romanize && shown.how == How::romanized;
  if (reported || (was_asked_for && !options_.strict)) return;
  reported = true;
  report(severity_of_loss(), *sources_[row].piece, typed, [&] {
    const bool could_be_read = shown.how == How::missing && is_han(character) &&
                               options_.charset == nullptr && !typesetter_.changes(character);
    return explain(shown, screen_, row, ladders_) +
           (could_be_read ? fmt::format("; for its reading, give {} or {}",
                                        options_.spell("lang", "ja"), options_.spell("lang", "zh"))
                          : "");
  });
}

/// Where all is romanized on request, that is reported only if it is an error.
void Encoder::report_word(const Piece& piece, const SetLetter& letter) {
  if (letter.how < How::similar || diagnostic_count_ > most_diagnostics) return;
  const Word& word = letter.word->shown();
  const bool was_asked_for = options_.respell.romanize && word.form != Word::Form::read;
  if (was_asked_for ? !options_.strict : word.form == Word::Form::plain) return;
  const std::string_view typed = was_asked_for ? letter.typed : word.typed;
  if (!reported_words_.emplace(typed).second) return;
  report(severity_of_loss(), piece, typed, [&] {
    return was_asked_for ? in_quotes(typed) + " is romanized" : explain(word, ladders_);
  });
}

/// Once is enough.
void Encoder::advise_capitals() {
  if (options_.way_to_capitals.empty() || !capitals_.would_help(screen_)) return;
  const RowSource& first = sources_.front();
  diagnostics_.push_back({Severity::warning,
                          first.piece->place(first.set ? first.set->typed : rows_.front().text),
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
