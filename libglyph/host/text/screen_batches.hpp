// Encoding rows as screens, on several threads.
//
// Cutting a text and reporting on it must be done in order. But each screen starts from an empty
// CGRAM, so batches of them can be encoded side by side, while the next is being cut. The few
// screens that have something new to report are encoded once more, in their turn.
#pragma once

#include <deque>
#include <future>

#include "host/text/loss_report.hpp"

namespace lcdglyph::detail {

/// Where screens go. A batch is those that one piece of the input completes, and batches go to each
/// sink in turn. If there are several, `take` is called on other threads. `end_batch` is always
/// called on the encoder's own, in the order of the text.
struct ScreenSink {
  std::function<void(const EncodedScreen&)> take;
  std::function<void()> end_batch = [] {};
};

/// All that it is given by reference must outlive it.
class ScreenBatches {
 public:
  ScreenBatches(const EncoderOptions& options, GrowingCharset& charset, LossReport& losses,
                std::vector<ScreenSink> sinks);

  /// It lasts until a row of a later piece has been handed on.
  const Piece* keep(Piece piece) { return &pieces_.emplace_back(std::move(piece)); }

  void add_row(const TextRow& row, RowSource source);

  /// Those of the screen that is not full yet.
  std::span<const TextRow> open_rows() const;

  /// Starts on the screens that are full. With one sink, they are handed on at once.
  void send();

  /// Waits until all that was sent has been handed on.
  void flush();

  /// Hands on all that is left.
  void finish();

 private:
  struct Batch {
    ScreenSink sink;
    std::vector<TextRow> rows = {};  ///< Those of a screen that is not full yet come last.
    std::vector<RowSource> sources = {};
    std::size_t screens = 0;
    std::size_t screens_before = 0;
    std::shared_ptr<const CompiledCharset> charset = {};
    std::future<std::vector<std::size_t>> news = {};  ///< The screens to report on.
  };

  std::size_t screen_rows() const { return options_.size ? options_.size->rows : 1; }

  Batch* after(Batch* batch) { return batch == &ring_.back() ? ring_.data() : batch + 1; }

  void end_screen();
  void end_batch(Batch& sent);
  void report_and_drop(Batch& encoded, const std::vector<std::size_t>& news);
  std::vector<std::size_t> encode_all(const Batch& sent, const Reported& reported) const;
  ScreenText encode(const Batch& sent, std::size_t index, EncodedScreen& screen) const;

  const EncoderOptions& options_;
  GrowingCharset& charset_;
  LossReport& losses_;
  std::deque<Piece> pieces_;
  std::size_t screens_ended_ = 0;
  Batch* open_ = nullptr;    ///< The one that is being filled.
  std::vector<Batch> ring_;  ///< Last, as its end waits for the threads that use the rest.
};

}  // namespace lcdglyph::detail
