// A text of any length, cut into screens and encoded as it arrives.
#pragma once

#include <deque>

#include "host/text/screen_batches.hpp"

namespace lcdglyph::detail {

class Encoder {
 public:
  Encoder(Ladders& ladders, EncoderOptions options, std::vector<ScreenSink> sinks);

  /// Takes whole lines. With one sink, the screens that they complete are handed on at once.
  void feed(Source lines);

  /// Waits until all whole screens have been handed on.
  void flush() { batches_.flush(); }

  /// The same, for a last screen that is not full too.
  void finish();

  /// What there is to report on the batches that have ended since the last call.
  Diagnostics take_diagnostics();

 private:
  struct WaitingLine {
    const Piece* piece;
    std::shared_ptr<Line> line;
  };

  void learn(std::string_view text);
  void add_line(const Piece* piece, std::string_view line);
  void add_line_to_set(const Piece* piece, std::string_view line);
  bool set_page(bool is_last);

  Ladders& ladders_;
  EncoderOptions options_;
  GrowingCharset charset_;

  Typesetter typesetter_;
  bool typesets_ = false;  ///< From the first piece that needs it, as it is slower.
  std::deque<WaitingLine> waiting_;

  LossReport losses_;
  ScreenBatches batches_;  ///< Last, as its end waits for the threads that use the rest.
};

}  // namespace lcdglyph::detail
