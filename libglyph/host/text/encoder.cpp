#include "host/text/encoder.hpp"

#include <algorithm>

namespace lcdglyph::detail {
namespace {

/// Bounds the memory for a text that is given all at once.
constexpr std::size_t most_waiting_rows = 16'384;

/// Removes what follows the first `count` items.
template <class Item>
std::vector<Item> take_rest(std::vector<Item>& items, std::size_t count) {
  const auto start = items.begin() + std::min(count, items.size());
  std::vector<Item> rest(std::make_move_iterator(start), std::make_move_iterator(items.end()));
  items.erase(start, items.end());
  return rest;
}

}  // namespace

Encoder::Encoder(Ladders& ladders, EncoderOptions options, std::vector<ScreenSink> sinks)
    : ladders_(ladders),
      options_(std::move(options)),
      charset_(ladders, options_.charset),
      typesetter_(ladders, charset_, options_.respell),
      losses_(ladders, options_, typesetter_) {
  for (ScreenSink& sink : sinks) batches_.push_back({std::move(sink)});
}

void Encoder::feed(Source lines) {
  Piece made{std::move(lines)};
  if (options_.expand) made.expanded = options_.expand(made.typed.text);
  const auto piece = std::make_shared<const Piece>(std::move(made));
  std::string_view rest = piece->written();
  if (!typesets_) learn(rest);
  do {
    typesets_ ? add_line_to_set(piece, take_line(rest)) : add_line(piece, take_line(rest));
  } while (!rest.empty());
  send_batch();
}

void Encoder::flush() {
  for (std::size_t later = 1; later < batches_.size(); ++later) end_batch(batch(later));
}

void Encoder::finish() {
  while (!waiting_.empty()) set_page(true);
  if (batch().rows.size() % screen_rows() != 0) end_screen();
  send_batch();
  flush();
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

void Encoder::add_line(const std::shared_ptr<const Piece>& piece, std::string_view line) {
  if (!options_.size) return add_row({line}, {piece});
  do {
    add_row(take_row(charset_.compiled(), line, options_.size->columns, options_.overflow),
            {piece});
  } while (!line.empty());
}

void Encoder::add_line_to_set(const std::shared_ptr<const Piece>& piece, std::string_view line) {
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
  const std::vector<TextRow>& rows = batch().rows;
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
    add_row(shown, {piece, line, std::move(set)});
  }
  waiting_.erase(waiting_.begin(), waiting_.begin() + page.whole_lines);
  if (!waiting_.empty()) waiting_.front().line->start = page.rest;
  return true;
}

void Encoder::add_row(const TextRow& row, RowSource source) {
  Batch& open = batch();
  open.rows.push_back(row);
  open.sources.push_back(std::move(source));
  if (open.rows.size() == (open.screens + 1) * screen_rows()) end_screen();
}

/// A screen is encoded with the charset that it was cut with, so those before may have to go now.
void Encoder::end_screen() {
  Batch& open = batch();
  const std::shared_ptr<const CompiledCharset>& charset = charset_.shared();
  if (open.screens != 0 && (open.charset != charset || open.rows.size() > most_waiting_rows)) {
    flush();
    report_and_drop(open, encode_all(open, losses_.reported()));
  }
  if (open.screens++ == 0) {
    open.charset = charset;
    open.screens_before = screens_ended_;
  }
  ++screens_ended_;
}

/// Starts on the screens that have ended. The rows after them move on to the next batch.
void Encoder::send_batch() {
  Batch& sent = batch();
  if (sent.screens == 0) return;
  std::vector<TextRow> rows = take_rest(sent.rows, sent.screens * screen_rows());
  std::vector<RowSource> sources = take_rest(sent.sources, sent.screens * screen_rows());
  const std::launch here = std::launch::deferred;
  sent.news = std::async(batches_.size() == 1 ? here : here | std::launch::async,
                         &Encoder::encode_all, this, std::ref(sent), losses_.reported());
  ++batches_sent_;
  end_batch(batch());
  for (std::size_t y = 0; y < rows.size(); ++y) add_row(rows[y], std::move(sources[y]));
}

void Encoder::end_batch(Batch& sent) {
  if (!sent.news.valid()) return;
  report_and_drop(sent, sent.news.get());
  sent.sink.end_batch();
}

void Encoder::report_and_drop(Batch& encoded, const std::vector<std::size_t>& news) {
  for (const std::size_t index : news) losses_.add(encoded.screen, encode(encoded, index));
  const auto count = std::min(encoded.rows.size(), encoded.screens * screen_rows());
  encoded.rows.erase(encoded.rows.begin(), encoded.rows.begin() + count);
  encoded.sources.erase(encoded.sources.begin(), encoded.sources.begin() + count);
  encoded.screens = 0;
}

std::vector<std::size_t> Encoder::encode_all(Batch& sent, const Reported& reported) const {
  std::vector<std::size_t> news;
  for (std::size_t index = 0; index < sent.screens; ++index) {
    const ScreenText text = encode(sent, index);
    if (!reported.covers(sent.screen, text)) news.push_back(index);
    for (std::size_t y = 0; y < text.sources.size(); ++y) {
      if (text.sources[y].set) restore_typed(*text.sources[y].set, sent.screen.rows[y]);
    }
    sent.sink.take(sent.screen);
  }
  return news;
}

ScreenText Encoder::encode(Batch& sent, std::size_t index) const {
  const std::size_t first = index * screen_rows();
  const std::size_t count = std::min(screen_rows(), sent.rows.size() - first);
  const ScreenText text{std::span(sent.rows).subspan(first, count),
                        std::span(sent.sources).subspan(first, count)};
  encode_screen(*sent.charset, text.rows, options_.size, options_.align, sent.screen);
  sent.screen.number = sent.screens_before + index + 1;
  return text;
}

}  // namespace lcdglyph::detail
