#include "host/text/screen_batches.hpp"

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

ScreenBatches::ScreenBatches(const EncoderOptions& options, GrowingCharset& charset,
                             LossReport& losses, std::vector<ScreenSink> sinks)
    : options_(options), charset_(charset), losses_(losses) {
  for (ScreenSink& sink : sinks) ring_.push_back({std::move(sink)});
  open_ = ring_.data();
}

void ScreenBatches::add_row(const TextRow& row, RowSource source) {
  open_->rows.push_back(row);
  open_->sources.push_back(std::move(source));
  if (open_->rows.size() == (open_->screens + 1) * screen_rows()) end_screen();
}

std::span<const TextRow> ScreenBatches::open_rows() const {
  return std::span(open_->rows).subspan(open_->screens * screen_rows());
}

/// A screen is encoded with the charset that it was cut with, so those before may have to go now.
void ScreenBatches::end_screen() {
  Batch& open = *open_;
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

/// The open rows move on to the next batch.
void ScreenBatches::send() {
  Batch& sent = *open_;
  if (sent.screens == 0) return;
  std::vector<TextRow> rows = take_rest(sent.rows, sent.screens * screen_rows());
  std::vector<RowSource> sources = take_rest(sent.sources, sent.screens * screen_rows());
  const std::launch here = std::launch::deferred;
  sent.news = std::async(ring_.size() == 1 ? here : here | std::launch::async,
                         &ScreenBatches::encode_all, this, std::cref(sent), losses_.reported());
  open_ = after(open_);
  end_batch(*open_);
  for (std::size_t y = 0; y < rows.size(); ++y) add_row(rows[y], std::move(sources[y]));
}

void ScreenBatches::flush() {
  for (Batch* sent = after(open_); sent != open_; sent = after(sent)) end_batch(*sent);
}

void ScreenBatches::finish() {
  if (!open_rows().empty()) end_screen();
  send();
  flush();
}

void ScreenBatches::end_batch(Batch& sent) {
  if (!sent.news.valid()) return;
  report_and_drop(sent, sent.news.get());
  sent.sink.end_batch();
}

void ScreenBatches::report_and_drop(Batch& encoded, const std::vector<std::size_t>& news) {
  EncodedScreen screen;
  for (const std::size_t index : news) losses_.add(screen, encode(encoded, index, screen));
  const auto count = std::min(encoded.rows.size(), encoded.screens * screen_rows());
  while (&pieces_.front() != encoded.sources[count - 1].piece) pieces_.pop_front();
  encoded.rows.erase(encoded.rows.begin(), encoded.rows.begin() + count);
  encoded.sources.erase(encoded.sources.begin(), encoded.sources.begin() + count);
  encoded.screens = 0;
}

std::vector<std::size_t> ScreenBatches::encode_all(const Batch& sent,
                                                   const Reported& reported) const {
  std::vector<std::size_t> news;
  EncodedScreen screen;
  for (std::size_t index = 0; index < sent.screens; ++index) {
    const ScreenText text = encode(sent, index, screen);
    if (!reported.covers(screen, text)) news.push_back(index);
    for (std::size_t y = 0; y < text.sources.size(); ++y) {
      if (text.sources[y].set) restore_typed(*text.sources[y].set, screen.rows[y]);
    }
    sent.sink.take(screen);
  }
  return news;
}

ScreenText ScreenBatches::encode(const Batch& sent, std::size_t index,
                                 EncodedScreen& screen) const {
  const std::size_t first = index * screen_rows();
  const std::size_t count = std::min(screen_rows(), sent.rows.size() - first);
  const ScreenText text{std::span(sent.rows).subspan(first, count),
                        std::span(sent.sources).subspan(first, count)};
  encode_screen(*sent.charset, text.rows, options_.size, options_.align, screen);
  screen.number = sent.screens_before + index + 1;
  return text;
}

}  // namespace lcdglyph::detail
