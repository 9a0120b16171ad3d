// Where words end in scripts that are written without spaces, such as Chinese and Thai.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Loads ICU's dictionaries on need.
class WordBreaker {
 public:
  /// The words of a text, which together are all of it.
  std::vector<std::string_view> words(std::string_view text);

 private:
  struct Iterator;
  std::shared_ptr<Iterator> iterator_;
};

}  // namespace lcdglyph::detail
