// A text of any length, cut into screens and encoded as it arrives.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "host/base/source.hpp"
#include "host/text/capitals_trial.hpp"
#include "host/text/typesetter.hpp"

namespace lcdglyph::detail {

struct EncoderOptions {
  std::optional<Size> size;  ///< Without one, each line is a screen of one row.
  Align align = Align::left;
  Align right_to_left_align = Align::right;
  Overflow overflow = Overflow::clip;
  RespellOptions respell = {};
  bool strict = false;                ///< What falls below `cgram`, or off the edge, is an error.
  bool line_feeds_part_rows = false;  ///< In the output, so that the code 0A must be reported.
  std::function<Rewritten(std::string_view)> expand = {};  ///< Puts {names} in place.
  OptionSpeller spell = spell_setting;
  const CompiledCharset* charset = nullptr;  ///< In place of one that is made for the text.
  std::string way_to_capitals = {};          ///< The option to advise, if there is one.
};

class Encoder {
 public:
  using ScreenHandler = std::function<void(const EncodedScreen&)>;

  Encoder(Ladders& ladders, EncoderOptions options, ScreenHandler handler);

  /// Takes whole lines, and hands on each screen that they complete.
  void feed(Source lines);

  /// Hands on a last screen that is not full.
  void finish();

  /// What there is to report since the last call. A character is reported once for each rung
  /// that it falls to.
  Diagnostics take_diagnostics();

 private:
  /// A piece of the input, kept for as long as rows point into it.
  struct Piece {
    Source typed;
    std::optional<Rewritten> expanded = {};

    std::string_view written() const { return expanded ? expanded->text : typed.text; }

    /// Where a part of `written` was typed.
    Place place(std::string_view part) const;
  };

  struct WaitingLine {
    std::shared_ptr<const Piece> piece;
    Line line;
  };

  /// What a row points into. It has no `line` unless the typesetter made it.
  struct RowSource {
    std::shared_ptr<const Piece> piece;
    std::shared_ptr<const WaitingLine> line = {};
    std::unique_ptr<const SetRow> set = {};
  };

  void learn(std::string_view text);
  void add_line(const std::shared_ptr<const Piece>& piece, std::string_view line);
  void add_row(const std::shared_ptr<const Piece>& piece, const TextRow& row);
  void add_line_to_set(const std::shared_ptr<const Piece>& piece, std::string_view line);
  bool set_page(bool is_last);
  void add_set_row(const std::shared_ptr<const WaitingLine>& line, SetRow row);
  RowSource& next_source();
  void end_row(const TextRow& row);
  void end_screen();

  void report_clipped(const Piece& piece, std::string_view where, std::string_view kept,
                      std::string_view clipped);
  void report_degraded(std::size_t row);
  void report_character(const Shown& shown, std::size_t row, std::string_view typed);
  void report_word(const Piece& piece, const SetLetter& letter);
  void advise_capitals();
  void report_line_feed(const Piece& piece, const EncodedRow& row);
  void report(Severity severity, const Piece& piece, std::string_view where,
              const std::function<std::string()>& message);
  Severity severity_of_loss() const {
    return options_.strict ? Severity::error : Severity::warning;
  }

  Ladders& ladders_;
  EncoderOptions options_;
  ScreenHandler handler_;

  std::vector<bool> seen_;  ///< By code point.
  GrowingCharset charset_;

  Typesetter typesetter_;
  bool typesets_ = false;  ///< From the first piece that needs it, as it is slower.
  std::deque<std::shared_ptr<WaitingLine>> waiting_;

  std::vector<TextRow> rows_;
  std::vector<RowSource> sources_;  ///< One for each row.
  EncodedScreen screen_;

  std::vector<bool> reported_;  ///< By code point and rung.
  std::set<std::string, std::less<>> reported_words_;
  bool line_feed_reported_ = false;
  CapitalsTrial capitals_;
  std::size_t diagnostic_count_ = 0;
  Diagnostics diagnostics_;
};

}  // namespace lcdglyph::detail
