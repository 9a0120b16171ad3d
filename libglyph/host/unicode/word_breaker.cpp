#include "host/unicode/word_breaker.hpp"

#include <unicode/brkiter.h>
#include <unicode/utext.h>

#include <stdexcept>

namespace lcdglyph::detail {

struct WordBreaker::Iterator {
  std::unique_ptr<icu::BreakIterator> breaks;
};

std::vector<std::string_view> WordBreaker::words(std::string_view text) {
  UErrorCode status = U_ZERO_ERROR;
  if (!iterator_) {
    iterator_ = std::make_shared<Iterator>();
    iterator_->breaks.reset(icu::BreakIterator::createWordInstance(icu::Locale::getRoot(), status));
  }
  const icu::LocalUTextPointer bytes(
      utext_openUTF8(nullptr, text.data(), std::ssize(text), &status));
  if (U_FAILURE(status)) throw std::runtime_error(u_errorName(status));
  icu::BreakIterator& breaks = *iterator_->breaks;
  breaks.setText(bytes.getAlias(), status);
  std::vector<std::string_view> found;
  for (std::int32_t start = 0, end = breaks.next(); end != icu::BreakIterator::DONE;
       start = end, end = breaks.next()) {
    found.push_back(text.substr(start, end - start));
  }
  return found;
}

}  // namespace lcdglyph::detail
