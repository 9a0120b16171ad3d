// Telling what an encoder has cut off or degraded, each thing once.
#pragma once

#include <set>

#include "host/text/capitals_trial.hpp"
#include "host/text/encoder_options.hpp"
#include "host/text/row_source.hpp"

namespace lcdglyph::detail {

/// What needs no more saying. With a copy, another thread can pass over the screens that are no
/// news.
struct Reported {
  std::size_t count = 0;
  std::vector<std::uint8_t> rungs = {};  ///< A bit for each, by code point.
  bool line_feed = false;
  bool capitals = false;

  /// If so, `LossReport::add` would do nothing.
  bool covers(const EncodedScreen& screen, const ScreenText& text) const;
};

/// All that it is given must outlive it.
class LossReport {
 public:
  LossReport(Ladders& ladders, const EncoderOptions& options, const Typesetter& typesetter);

  /// Takes screens in their order, as the engine saw them. A character is reported once for each
  /// rung that it falls to.
  void add(EncodedScreen& screen, const ScreenText& text);

  const Reported& reported() const { return reported_; }
  Diagnostics take_diagnostics() { return std::exchange(diagnostics_, {}); }

 private:
  void add_clipped(const Charset& charset, const TextRow& row, const RowSource& source);
  void add_degraded(const EncodedScreen& screen, std::size_t row, const RowSource& source);
  void add_character(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                     const Piece& piece, std::string_view typed);
  void add_word(const Piece& piece, const SetLetter& letter);
  void add_line_feed(const Piece& piece, const EncodedRow& row);
  void advise_capitals(const EncodedScreen& screen, const ScreenText& text);
  void report(const Piece& piece, std::string_view where,
              const std::function<std::string()>& message);

  Ladders& ladders_;
  const EncoderOptions& options_;
  const Typesetter& typesetter_;
  CapitalsTrial capitals_;
  Reported reported_;
  std::set<std::string, std::less<>> reported_words_;
  Diagnostics diagnostics_;
};

}  // namespace lcdglyph::detail
