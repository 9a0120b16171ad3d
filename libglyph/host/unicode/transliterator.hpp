// ICU's spellings of other scripts in ASCII.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Makes each script's rules on need, as those for all scripts at once take a third of a second.
class Transliterator {
 public:
  /// For a word in one script. A letter that has no spelling in ASCII stays. Han is read as
  /// Chinese.
  std::u32string to_ascii(std::u32string_view word, const std::string& script);

 private:
  struct Rules;
  std::map<std::string, std::shared_ptr<const Rules>> by_script_;
};

}  // namespace lcdglyph::detail
