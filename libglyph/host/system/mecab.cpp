#include "host/system/mecab.hpp"

#if __has_include(<dlfcn.h>)
#include <dlfcn.h>
#endif

#include <cstdlib>
#include <memory>

#include "host/base/source.hpp"

namespace lcdglyph::detail {
namespace {

/// The library stays loaded. Null if it is not there.
void* mecab_symbol([[maybe_unused]] const char* name) {
#if __has_include(<dlfcn.h>)
  for (const char* file : {"libmecab.so.2", "libmecab.2.dylib"}) {
    if (void* library = ::dlopen(file, RTLD_LAZY)) return ::dlsym(library, name);
  }
#endif
  return nullptr;
}

/// The IPA dictionary gives a part of speech, three kinds of that, two columns of inflection, the
/// base form, the reading and the pronunciation.
Morpheme morpheme_of(std::size_t size, std::string_view features) {
  constexpr std::size_t reading_column = 7;
  const std::vector<std::string_view> columns = split_words(features, ",");
  Morpheme morpheme{size};
  if (columns.size() > reading_column) morpheme.reading = columns[reading_column];
  for (const std::string_view kind :
       {"助詞,", "助動詞,", "名詞,接尾,", "動詞,接尾,", "形容詞,接尾,"}) {
    if (features.starts_with(kind)) morpheme.bond = Morpheme::Bond::previous;
  }
  if (features.starts_with("接頭詞,")) morpheme.bond = Morpheme::Bond::next;
  return morpheme;
}

class Mecab {
 public:
  /// Debian's own default may be the same dictionary in EUC-JP, so its path comes first.
  Mecab() {
    if (create_ == nullptr || parse_ == nullptr || destroy_ == nullptr) return;
    const bool is_configured = std::getenv("MECABRC") != nullptr;
    if (is_configured || !open("-r /dev/null -d /var/lib/mecab/dic/ipadic-utf8")) open("");
  }

  std::optional<std::vector<Morpheme>> analyse(std::string_view line) const {
    const char* output = tagger_ ? parse_(tagger_.get(), line.data(), line.size()) : nullptr;
    if (output == nullptr) return std::nullopt;
    std::vector<Morpheme> morphemes;
    for (const std::string_view entry : split_lines(output)) {
      const std::size_t tab = entry.rfind('\t');
      const std::size_t start = line.find(entry.substr(0, tab));
      if (tab == std::string_view::npos || start == std::string_view::npos) break;
      if (start != 0) morphemes.push_back({start});  // It passes over blanks.
      morphemes.push_back(morpheme_of(tab, entry.substr(tab + 1)));
      line.remove_prefix(start + tab);
    }
    if (!line.empty()) morphemes.push_back({line.size()});
    return morphemes;
  }

 private:
  // Three functions of mecab.h, where the pointer is to a `mecab_t`.
  using Create = void* (*)(const char* arguments);
  using Parse = const char* (*)(void*, const char* text, std::size_t size);
  using Destroy = void (*)(void*);

  /// Another encoding, or another dictionary's columns, would give wrong readings in silence.
  bool open(const char* arguments) {
    tagger_.reset(create_(arguments));
    const auto trial = analyse("空港");
    if (!trial || trial->front().reading != "クウコウ") tagger_.reset();
    return tagger_ != nullptr;
  }

  Create create_ = reinterpret_cast<Create>(mecab_symbol("mecab_new2"));
  Parse parse_ = reinterpret_cast<Parse>(mecab_symbol("mecab_sparse_tostr2"));
  Destroy destroy_ = reinterpret_cast<Destroy>(mecab_symbol("mecab_destroy"));
  std::unique_ptr<void, Destroy> tagger_{nullptr, destroy_};
};

}  // namespace

Analyser mecab_analyser() {
  return [mecab = std::shared_ptr<const Mecab>()](std::string_view line) mutable {
    if (!mecab) mecab = std::make_shared<const Mecab>();
    return mecab->analyse(line);
  };
}

}  // namespace lcdglyph::detail
