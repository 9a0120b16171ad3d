#include "host/text/capitals_trial.hpp"

namespace lcdglyph::detail {

bool CapitalsTrial::would_help(const EncodedScreen& screen) {
  if (screen.clean || typed_.letter_case() != Case::typed) return false;
  if (!upper_) {
    LadderOptions options = typed_.options();
    options.letter_case = Case::upper;
    charset_.emplace(upper_.emplace(std::move(options)));
  }
  std::vector<TextRow> rows;
  for (const EncodedRow& row : screen.rows) {
    rows.push_back({row.text});
    for (const char32_t character : to_utf32(row.text)) charset_->add(character);
  }
  encode_screen(charset_->compiled(), rows, screen.size, Align::left, trial_);
  return trial_.clean;
}

}  // namespace lcdglyph::detail
