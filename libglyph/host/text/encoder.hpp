// A text of any length, cut into screens and encoded as it arrives.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "host/base/source.hpp"
#include "host/text/capitals_trial.hpp"

namespace lcdglyph::detail {

struct EncoderOptions {
  std::optional<Size> size;  ///< Without one, each line is a screen of one row.
  Align align = Align::left;
  Overflow overflow = Overflow::clip;
  bool romanize = false;              ///< Spell all letters in ASCII first.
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
    std::optional<Rewritten> romanized = {};

    std::string_view written() const { return expanded ? expanded->text : typed.text; }
    std::string_view text() const { return romanized ? romanized->text : written(); }

    /// The part of `written` that a part of `text` stands for.
    std::string_view original(std::string_view part) const;

    /// Where a part of `written` was typed.
    Place place(std::string_view part) const;
  };

  const CompiledCharset& compiled() const {
    return options_.charset != nullptr ? *options_.charset : *compiled_;
  }
  void learn(const Piece& piece);
  void add_line(const std::shared_ptr<const Piece>& piece, std::string_view line);
  void add_row(const std::shared_ptr<const Piece>& piece, const TextRow& row);
  void restore_originals(const Piece& piece, EncodedRow& row) const;
  void report_degraded(const Piece& piece, std::size_t row);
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
  std::set<char32_t> characters_;
  std::optional<CompiledCharset> compiled_;

  std::vector<TextRow> rows_;
  std::vector<std::shared_ptr<const Piece>> pieces_;  ///< One for each row.
  EncodedScreen screen_;

  std::vector<bool> reported_;  ///< By code point and rung.
  std::set<std::string> unsupported_scripts_;
  bool line_feed_reported_ = false;
  CapitalsTrial capitals_;
  std::size_t diagnostic_count_ = 0;
  Diagnostics diagnostics_;
};

}  // namespace lcdglyph::detail
