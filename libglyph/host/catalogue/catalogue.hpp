// A file of translations: gettext's PO, a spreadsheet's CSV, or JSON.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/text_input.hpp"
#include "host/catalogue/message.hpp"
#include "host/catalogue/plural_rule.hpp"

namespace lcdglyph::detail {

struct Catalogue {
  std::vector<std::string> languages;  ///< Tags, whether or not anything is translated yet.
  std::map<std::string, PluralRule> plural_rules;
  std::vector<Message> messages;
  /// It has one language and no source texts. A message's name may be that of a string, or its
  /// text.
  bool by_key = false;
};

struct CatalogueOptions {
  std::string source_language = "en";
  std::string language = {};           ///< Of a file in one language, whatever it says.
  bool fuzzy = false;                  ///< Takes fuzzy translations too.
  std::string encoding = {};           ///< Of this file, whatever it says of itself.
  std::string fallback_encoding = {};  ///< If the file is not UTF-8 and declares nothing.
};

/// Obsolete entries are skipped, and an entry that is fuzzy or empty has no translation.
Catalogue parse_po(const Source& source, const CatalogueOptions& options, Diagnostics& warnings);

/// A row is a message, and a column a language.
Catalogue parse_csv(const Source& source, const CatalogueOptions& options, Diagnostics& warnings);

/// An object of one language, flat or nested. A string's name is the keys that lead to it.
Catalogue parse_json_catalogue(const Source& source, const CatalogueOptions& options,
                               Diagnostics& warnings);

/// The language of a file that has only one and does not say which: as the options give it, or else
/// as its name or its folder does.
std::optional<std::string> language_of_file(const std::string& file,
                                            const CatalogueOptions& options);

/// The same, but throws if nothing gives one.
std::string required_language(const std::string& file, const CatalogueOptions& options);

/// Tells the format from the file's name, and finds the encoding.
Catalogue decode_catalogue(std::string_view bytes, const std::string& file,
                           const CatalogueOptions& options, Diagnostics& warnings);

}  // namespace lcdglyph::detail
