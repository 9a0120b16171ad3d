// A text of any length, cut into screens and encoded as it arrives.
//
// Cutting the text and reporting on it must be done in order. But each screen starts from an empty
// CGRAM, so batches of them can be encoded side by side, while the next is being cut. The few
// screens that have something new to report are encoded once more, in their turn.
#pragma once

#include <deque>
#include <future>

#include "host/text/loss_report.hpp"

namespace lcdglyph::detail {

/// Where screens go. A batch is those that one piece of the input completes.
struct ScreenSink {
  std::function<void(const EncodedScreen&)> take;
  std::function<void()> end_batch = [] {};
};

class Encoder {
 public:
  /// Batches go to each of the sinks in turn. If there are several, `take` is called on other
  /// threads; `end_batch` is always called on this one, in the order of the text.
  Encoder(Ladders& ladders, EncoderOptions options, std::vector<ScreenSink> sinks);

  /// Takes whole lines. With one sink, the screens that they complete are handed on at once.
  void feed(Source lines);

  /// Waits until all whole screens have been handed on.
  void flush();

  /// The same, for a last screen that is not full too.
  void finish();

  /// What there is to report on the batches that have ended since the last call.
  Diagnostics take_diagnostics();

 private:
  struct WaitingLine {
    std::shared_ptr<const Piece> piece;
    std::shared_ptr<Line> line;
  };

  struct Batch {
    ScreenSink sink;
    std::vector<TextRow> rows = {};  ///< Those of a screen that is not full yet come last.
    std::vector<RowSource> sources = {};
    std::size_t screens = 0;
    std::size_t screens_before = 0;
    std::shared_ptr<const CompiledCharset> charset = {};
    EncodedScreen screen = {};
    std::future<std::vector<std::size_t>> news = {};  ///< The screens to report on.
  };

  void learn(std::string_view text);
  void add_line(const std::shared_ptr<const Piece>& piece, std::string_view line);
  void add_line_to_set(const std::shared_ptr<const Piece>& piece, std::string_view line);
  bool set_page(bool is_last);
  void add_row(const TextRow& row, RowSource source);
  void end_screen();

  std::size_t screen_rows() const { return options_.size ? options_.size->rows : 1; }
  Batch& batch(std::size_t later = 0) {
    return batches_[(batches_sent_ + later) % batches_.size()];
  }
  void send_batch();
  void end_batch(Batch& sent);
  void report_and_drop(Batch& encoded, const std::vector<std::size_t>& news);
  std::vector<std::size_t> encode_all(Batch& sent, const Reported& reported) const;
  ScreenText encode(Batch& sent, std::size_t index) const;

  Ladders& ladders_;
  EncoderOptions options_;
  GrowingCharset charset_;

  Typesetter typesetter_;
  bool typesets_ = false;  ///< From the first piece that needs it, as it is slower.
  std::deque<WaitingLine> waiting_;

  LossReport losses_;
  std::size_t screens_ended_ = 0;
  std::size_t batches_sent_ = 0;
  std::vector<Batch> batches_;  ///< A ring. It comes last, as its end waits for the threads.
};

}  // namespace lcdglyph::detail
