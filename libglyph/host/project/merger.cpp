#include "host/project/merger.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/project/naming.hpp"

namespace lcdglyph::detail {
namespace {

std::string source_key(const Message& message) {
  return message.context + '\0' + message.source.front().text;
}

bool same_words(const Forms& first, const Forms& second) {
  return std::ranges::equal(first, second, {}, &Phrase::text, &Phrase::text);
}

std::optional<int> tighter(std::optional<int> first, std::optional<int> second) {
  return first && second ? std::min(first, second) : std::max(first, second);
}

}  // namespace

void Merger::add(Catalogue catalogue, const Place& named_at) {
  add_languages(catalogue, named_at);
  for (Message& entry : catalogue.messages) add_message(std::move(entry));
  if (std::exchange(is_first_, false)) own_count_ = project_.messages.size();
  check_phrase_count(project_.messages.size() * project_.languages.size(), named_at);
}

void Merger::add_languages(const Catalogue& catalogue, const Place& named_at) {
  std::vector<ProjectLanguage>& languages = project_.languages;
  for (const std::string& tag : catalogue.languages) {
    auto language = std::ranges::find(languages, tag, &ProjectLanguage::tag);
    if (language == languages.end()) language = languages.insert(language, {tag});
    if (!catalogue.plural_rules.contains(tag)) continue;
    const PluralRule& rule = catalogue.plural_rules.at(tag);
    const auto [first, is_new] = rule_places_.emplace(tag, named_at);
    if (!is_new && rule != language->plurals) {
      throw Error(named_at, fmt::format("its Plural-Forms differs from that of the catalogue at {}",
                                        line_name(first->second)));
    }
    language->plurals = rule;
  }
  if (languages.size() > limits::languages) {
    throw Error(named_at, fmt::format("more than the limit of {} languages", limits::languages));
  }
}

void Merger::add_message(Message entry) {
  std::vector<Message>& messages = project_.messages;
  if (const auto named = by_name_.find(entry.name); named != by_name_.end()) {
    return merge(entry, messages[named->second]);
  }
  if (entry.source.empty()) {
    throw Error(entry.place, fmt::format("this string has no text in the source language, {}; "
                                         "source_language in [text] chooses another",
                                         project_.languages.front().tag));
  }
  std::vector<std::size_t>& alike = by_source_[source_key(entry)];
  if (entry.name.empty() && !alike.empty()) {
    for (const std::size_t index : alike) merge(entry, messages[index]);
    return;
  }
  if (!entry.name.empty()) by_name_[entry.name] = messages.size();
  if (alike.size() == 1 && messages[alike.front()].name.empty()) {
    by_name_[entry.name] = alike.front();
    messages[alike.front()].name = entry.name;
    return merge(entry, messages[alike.front()]);
  }
  check_message_count(messages.size() + 1, entry.place);
  alike.push_back(messages.size());
  messages.push_back(std::move(entry));
}

void Merger::merge(const Message& entry, Message& known) {
  if (!entry.source.empty() && !same_words(entry.source, known.source)) {
    const bool differs_in_plural = entry.source.front().text == known.source.front().text;
    throw Error(entry.place,
                fmt::format("{} has another {} at {}",
                            in_quotes(differs_in_plural ? entry.source.front().text : entry.name),
                            differs_in_plural ? "plural" : "source text", line_name(known.place)));
  }
  if (entry.source.empty() && known.plural()) {
    throw Error(entry.place, "a plural is translated in a .po file, which has the rule for it");
  }
  for (const auto& [language, forms] : entry.translations) {
    const Forms& first = known.translations.emplace(language, forms).first->second;
    if (same_words(first, forms)) continue;
    throw Error(forms.front().place,
                fmt::format("{} has another translation at {}; a context would tell the two apart",
                            in_quotes(known.source.front().text), line_name(first.front().place)));
  }
  // The project file's limits win, and among catalogues the tightest.
  const bool is_own = &known < project_.messages.data() + own_count_;
  if (!is_own || !known.room.columns)
    known.room.columns = tighter(known.room.columns, entry.room.columns);
  if (!is_own || !known.room.rows) known.room.rows = tighter(known.room.rows, entry.room.rows);
  if (!known.is_format) known.is_format = entry.is_format;
  if (known.hint.empty()) known.hint = entry.hint;
}

void Merger::finish() {
  // A catalogue's limits were written for some display, and may be too generous for this one.
  if (const auto size = project_.display.size) {
    for (Message& message : std::span(project_.messages).subspan(own_count_)) {
      message.room.columns = tighter(message.room.columns, size->columns);
    }
  }
  name_messages(project_.messages);
}

}  // namespace lcdglyph::detail
