// Trying items on the display with the firmware's engine, and saying what does not fit.
#pragma once

#include "host/project/language_build.hpp"
#include "host/text/capitals_trial.hpp"

namespace lcdglyph::detail {

/// How a rung is to be reported, if at all.
std::optional<Severity> severity_of(How how, const CheckRules& rules);

/// The width at which a text wraps, if its room lets it.
std::optional<int> wrapping_columns(const Room& room, const Display& display);

class FitChecker {
 public:
  FitChecker(const Project& project, Ladders& ladders, const CompiledCharset& compiled,
             bool keep_pages)
      : project_(project),
        ladders_(ladders),
        compiled_(compiled),
        keep_pages_(keep_pages),
        capitals_(ladders) {}

  /// Breaks an item into rows, and checks that they fit.
  void measure(CheckedItem& item) const;

  /// Gives each page of the item the slots to itself, as the engine would.
  void show(CheckedItem& item);

  /// Checks the characters and the budget of one page that is encoded already.
  void judge(CheckedItem& item, const EncodedScreen& page);

  bool capitals_would_help(const EncodedScreen& screen) { return capitals_.would_help(screen); }

  /// The rows that one CGRAM serves.
  std::size_t page_rows(const CheckedItem& item) const;

 private:
  void judge_character(CheckedItem& item, const EncodedScreen& page, std::size_t row,
                       const Shown& shown);
  void judge_budget(CheckedItem& item, const std::string& in_need) const;
  void add_page(CheckedItem& item, const EncodedScreen& page) const;

  const Project& project_;
  Ladders& ladders_;
  const CompiledCharset& compiled_;
  bool keep_pages_;
  EncodedScreen page_;
  CapitalsTrial capitals_;
};

}  // namespace lcdglyph::detail
