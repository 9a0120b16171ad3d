// What the entries of a PO file mean.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/catalogue/catalogue.hpp"
#include "host/catalogue/po_entries.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

bool has_flag(const PoEntry& entry, std::string_view flag) {
  return std::ranges::count(entry.flags, flag) != 0;
}

/// The value of a line such as "Language: pl".
std::string_view header_field(std::string_view header, std::string_view name) {
  while (!header.empty()) {
    const std::string_view line = take_line(header);
    const std::size_t colon = line.find(':');
    if (colon != std::string_view::npos && ascii_lower(trim(line.substr(0, colon))) == name) {
      return trim(line.substr(colon + 1));
    }
  }
  return {};
}

class PoReader {
 public:
  PoReader(const Source& source, const CatalogueOptions& options, Diagnostics& warnings)
      : source_(source), options_(options), warnings_(warnings), language_(options.language) {}

  Catalogue read() {
    read_po_entries(source_, [&](const PoEntry& entry) {
      entry.id->bytes.empty() && !entry.context ? read_header(entry) : read_entry(entry);
    });
    if (header_.place.line == 0 && catalogue_.messages.empty()) {
      throw Error({source_.name}, "the catalogue has no entries");
    }
    if (!language_.empty()) catalogue_.languages = {language_};
    return std::move(catalogue_);
  }

 private:
  void read_header(const PoEntry& entry) {
    if (header_.place.line != 0 || !catalogue_.messages.empty()) {
      throw Error(entry.id->place, "an empty msgid is the header, which comes first and once");
    }
    header_ = entry.translations.front();
    if (valid_utf8_prefix(header_.bytes) < header_.bytes.size()) {
      throw Error(header_.place, "the escapes in the header do not make valid UTF-8");
    }
    const std::string_view language = header_field(header_.bytes, "language");
    if (language_.empty() && !language.empty()) language_ = language_tag(language, header_.place);
  }

  void read_entry(const PoEntry& entry) {
    check_message_count(catalogue_.messages.size() + 1, entry.id->place);
    Message& message = catalogue_.messages.emplace_back();
    message.place = entry.id->place;
    if (entry.context) message.context = phrase(*entry.context).text;
    message.source = {phrase(*entry.id)};
    if (entry.plural_id) message.source.push_back(phrase(*entry.plural_id));
    for (const auto& [text, place] : entry.comments) read_comment(text, place, message);
    if (has_flag(entry, "c-format")) message.is_format = true;
    if (has_flag(entry, "no-c-format")) message.is_format = false;
    if (!is_translated(entry)) return;
    if (entry.plural_id) check_form_count(entry);
    Forms& forms = message.translations[language()];
    for (const PoString& each : entry.translations) forms.push_back(phrase(each));
  }

  static Phrase phrase(const PoString& string) { return make_phrase(string.bytes, string.place); }

  bool is_translated(const PoEntry& entry) {
    if (has_flag(entry, "fuzzy") && !options_.fuzzy) return false;
    const auto& forms = entry.translations;
    const auto is_empty = [](const PoString& each) { return each.bytes.empty(); };
    const auto gap = std::find_if(forms.begin(), forms.end(), is_empty);
    if (gap != forms.end() && !std::all_of(forms.begin(), forms.end(), is_empty)) {
      warnings_.push_back({Severity::warning, gap->place,
                           "this plural form is empty, so the string counts as untranslated"});
    }
    return gap == forms.end();
  }

  /// Templates carry a Plural-Forms that is not filled in, so it is read only when it is needed.
  void check_form_count(const PoEntry& entry) {
    const std::string_view rule = header_field(header_.bytes, "plural-forms");
    if (rule.empty())
      throw Error(entry.plural_id->place, "a plural needs Plural-Forms in the header");
    const int count = catalogue_.plural_rules.try_emplace(language(), rule, header_.place)
                          .first->second.form_count();
    if (std::ssize(entry.translations) != count) {
      throw Error(entry.translations.back().place,
                  fmt::format("Plural-Forms has nplurals={}, but this string has {}", count,
                              entry.translations.size()));
    }
  }

  const std::string& language() {
    if (language_.empty()) language_ = required_language(source_.name, options_);
    return language_;
  }

  const Source& source_;
  const CatalogueOptions& options_;
  Diagnostics& warnings_;
  std::string language_;
  PoString header_;
  Catalogue catalogue_;
};

}  // namespace

Catalogue parse_po(const Source& source, const CatalogueOptions& options, Diagnostics& warnings) {
  return PoReader(source, options, warnings).read();
}

}  // namespace lcdglyph::detail
