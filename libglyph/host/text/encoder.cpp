#include "host/text/encoder.hpp"

namespace lcdglyph::detail {

Encoder::Encoder(Ladders& ladders, EncoderOptions options, std::vector<ScreenSink> sinks)
    : ladders_(ladders),
      options_(std::move(options)),
      charset_(ladders, options_.charset),
      typesetter_(ladders, charset_, options_.respell),
      losses_(ladders, options_, typesetter_),
      batches_(options_, charset_, losses_, std::move(sinks)) {}

void Encoder::feed(Source lines) {
  Piece made{std::move(lines)};
  if (options_.expand) made.expanded = options_.expand(made.typed.text);
  const Piece* const piece = batches_.keep(std::move(made));
  std::string_view rest = piece->written();
  if (!typesets_) learn(rest);
  do {
    typesets_ ? add_line_to_set(piece, take_line(rest)) : add_line(piece, take_line(rest));
  } while (!rest.empty());
  batches_.send();
}

void Encoder::finish() {
  while (!waiting_.empty()) set_page(true);
  batches_.finish();
}

Diagnostics Encoder::take_diagnostics() {
  Diagnostics all = ladders_.take_warnings();
  for (Diagnostic& each : losses_.take_diagnostics()) all.push_back(std::move(each));
  return all;
}

void Encoder::learn(std::string_view text) {
  // A ready-made charset is shown as firmware would, which has no typesetter.
  const bool may_typeset = options_.charset == nullptr || options_.respell.romanize;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = next_character(text, offset);
    if (charset_.has(character)) continue;
    typesets_ = may_typeset && typesetter_.changes(character);
    if (typesets_) return;
    charset_.add(character);
  }
}

void Encoder::add_line(const Piece* piece, std::string_view line) {
  if (!options_.size) return batches_.add_row({line}, {piece});
  do {
    batches_.add_row(take_row(charset_.compiled(), line, options_.size->columns, options_.overflow),
                     {piece});
  } while (!line.empty());
}

void Encoder::add_line_to_set(const Piece* piece, std::string_view line) {
  try {
    waiting_.push_back({piece, std::make_shared<Line>(typesetter_.read(line))});
  } catch (const NoDictionary& error) {
    throw Error(piece->place(error.typed), error.diagnostic().message);
  }
  while (!waiting_.empty() && set_page(false)) {
  }
}

/// Sets the rows that are left to one CGRAM. False if it must wait for more lines.
bool Encoder::set_page(bool is_last) {
  const std::size_t page_rows = options_.size ? options_.size->rows_per_controller() : 1;
  const std::span<const TextRow> rows = batches_.open_rows();
  const std::size_t set_already = rows.size() % page_rows;
  PageFrame frame{.rows = page_rows - set_already,
                  .overflow = options_.overflow,
                  .others = {rows.end() - set_already, rows.end()}};
  if (options_.size) frame.columns = options_.size->columns;
  std::vector<Line*> lines;
  for (const WaitingLine& each : waiting_) lines.push_back(each.line.get());
  if (!is_last && !typesetter_.fills(lines, frame)) return false;

  SetPage page = typesetter_.set(lines, frame);
  for (SetRow& row : page.rows) {
    const auto& [piece, line] = waiting_[row.line];
    auto set = std::make_unique<const SetRow>(std::move(row));
    TextRow shown{set->text};
    if (set->right_to_left) shown.align = options_.right_to_left_align;
    batches_.add_row(shown, {piece, line, std::move(set)});
  }
  waiting_.erase(waiting_.begin(), waiting_.begin() + page.whole_lines);
  if (!waiting_.empty()) waiting_.front().line->start = page.rest;
  return true;
}

}  // namespace lcdglyph::detail
