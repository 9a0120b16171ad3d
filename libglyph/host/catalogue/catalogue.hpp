// A file of translations: gettext's PO, or a spreadsheet's CSV.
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
};

struct CatalogueOptions {
  std::string source_language = "en";
  std::string language = {};           ///< Of a PO file, whatever its header says.
  bool fuzzy = false;                  ///< Takes fuzzy translations too.
  std::string encoding = {};           ///< Of this file, whatever it says of itself.
  std::string fallback_encoding = {};  ///< If the file is not UTF-8 and declares nothing.
};

/// Obsolete entries are skipped, and an entry that is fuzzy or empty has no translation.
Catalogue parse_po(const Source& source, const CatalogueOptions& options, Diagnostics& warnings);

/// A row is a message, and a column a language.
Catalogue parse_csv(const Source& source, const CatalogueOptions& options, Diagnostics& warnings);

/// Tells the format from the file's name, and finds the encoding.
Catalogue decode_catalogue(std::string_view bytes, const std::string& file,
                           const CatalogueOptions& options, Diagnostics& warnings);

}  // namespace lcdglyph::detail
