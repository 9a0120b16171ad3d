// [readings]: how a project's own words and strings are read, where a dictionary is wrong.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/project/naming.hpp"
#include "host/project/sections.hpp"
#include "host/unicode/japanese.hpp"

namespace lcdglyph::detail {
namespace {

/// The reading takes the place of the string's text in that language.
void read_string_as(const Setting& entry, const Phrase& reading, std::string_view language,
                    Project& project) {
  const auto message = std::ranges::find(project.messages, entry.key, &Message::name);
  if (message == project.messages.end()) {
    throw Error(entry.key_place, in_quotes(entry.key) +
                                     " is neither a word with kanji nor the name of a string" +
                                     string_name_advice(entry.key, project.messages));
  }
  bool is_used = false;
  for (const ProjectLanguage& each : project.languages) {
    if (primary_language(each.tag) != language) continue;
    message->translations[each.tag].assign(message->plural() ? each.plurals.form_count() : 1,
                                           reading);
    is_used = true;
  }
  if (!is_used) throw Error(entry.key_place, fmt::format("no string is in {}", language));
}

}  // namespace

void read_readings(const Setting& table, Project& project) {
  table.allow({"ja", "zh"});
  for (const Setting& language : table.entries()) {
    for (const Setting& entry : language.entries()) {
      const Phrase reading = make_phrase(entry.text(), entry.place);
      if (!has_han(entry.key)) {
        read_string_as(entry, reading, language.key, project);
      } else if (reading.text.empty() || has_han(reading.text) ||
                 reading.text.find('\n') != std::string::npos) {
        throw Error(entry.place, fmt::format("the reading of a word is one line of {}",
                                             language.key == "ja" ? "kana" : "pinyin"));
      } else {
        project.readings[language.key][nfc(entry.key)] = reading.text;
      }
    }
  }
}

}  // namespace lcdglyph::detail
