#include "host/project/catalogue_merger.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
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

/// With `is_own`, the limits of `known` are the project file's and win; otherwise the tightest do.
void merge_message(const Message& entry, Message& known, bool is_own) {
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
  if (!is_own || !known.room.columns)
    known.room.columns = tighter(known.room.columns, entry.room.columns);
  if (!is_own || !known.room.rows) known.room.rows = tighter(known.room.rows, entry.room.rows);
  if (!known.is_format) known.is_format = entry.is_format;
  if (known.hint.empty()) known.hint = entry.hint;
}

}  // namespace

CatalogueMerger::CatalogueMerger(Project& project, Catalogue own, Diagnostics& warnings)
    : project_(project), warnings_(warnings) {
  add(std::move(own), {project.file});
  own_count_ = project.messages.size();
}

void CatalogueMerger::add(Catalogue catalogue, const Place& named_at) {
  add_languages(catalogue, named_at);
  for (Message& entry : catalogue.messages) {
    catalogue.by_key ? by_key_.push_back(std::move(entry)) : add_message(std::move(entry));
  }
  check_phrase_count(by_key_.size(), named_at);
  check_phrase_count(project_.messages.size() * project_.languages.size(), named_at);
}

void CatalogueMerger::add_languages(const Catalogue& catalogue, const Place& named_at) {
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
  check_count(languages.size(), limits::languages, "languages", named_at);
}

/// A key is a string's name or else its source text. The source language's file may bring new
/// strings, and so may any file if nothing else has brought one.
void CatalogueMerger::add_by_key() {
  const std::string source_language = project_.languages.front().tag;
  const auto is_source = [&](const Message& entry) {
    return entry.translations.contains(source_language);
  };
  std::stable_partition(by_key_.begin(), by_key_.end(), is_source);
  const bool keys_are_texts = project_.messages.empty() && std::ranges::none_of(by_key_, is_source);
  for (Message& entry : by_key_) {
    if (!by_name_.contains(entry.name)) {
      entry.source = {{entry.name, entry.place}};
      const bool is_own_text =
          is_source(entry) && same_words(entry.source, entry.translations.at(source_language));
      if (keys_are_texts || is_own_text || by_source_.contains(source_key(entry))) {
        entry.name.clear();
      } else if (is_source(entry)) {
        entry.source = entry.translations.extract(source_language).mapped();
      } else {
        warnings_.push_back(
            {Severity::warning, entry.place,
             fmt::format("{} is left out: the source language, {}, has no such string",
                         in_quotes(entry.name), source_language)});
        continue;
      }
    }
    add_message(std::move(entry));
  }
  check_phrase_count(project_.messages.size() * project_.languages.size(), {project_.file});
}

void CatalogueMerger::add_message(Message entry) {
  std::vector<Message>& messages = project_.messages;
  if (const auto named = by_name_.find(entry.name); named != by_name_.end()) {
    return merge_into(named->second, entry);
  }
  if (entry.source.empty()) throw lacks_source(entry);
  SameSource& group = by_source_[source_key(entry)];
  std::vector<std::size_t>& alike = group.messages;
  if (entry.name.empty() && !alike.empty()) return add_to_all(std::move(entry), group);
  if (!entry.name.empty()) by_name_[entry.name] = messages.size();
  if (alike.size() == 1 && messages[alike.front()].name.empty()) {
    by_name_[entry.name] = alike.front();
    messages[alike.front()].name = entry.name;
    return merge_into(alike.front(), entry);
  }
  check_message_count(messages.size() + 1, entry.place);
  alike.push_back(messages.size());
  messages.push_back(std::move(entry));
}

void CatalogueMerger::add_to_all(Message entry, SameSource& alike) {
  if (alike.messages.size() == 1) return merge_into(alike.messages.front(), entry);
  alike.reach = alike.messages.size();
  if (alike.gathered) return merge_message(entry, *alike.gathered, false);
  alike.gathered = std::make_unique<Message>(std::move(entry));
  gathering_.push_back(&alike);
}

void CatalogueMerger::merge_into(std::size_t index, const Message& entry) {
  merge_message(entry, project_.messages[index], index < own_count_);
}

Error CatalogueMerger::lacks_source(const Message& entry) const {
  const std::string fault = "has no text in the source language, " + project_.languages.front().tag;
  if (project_.messages.empty()) {
    return {entry.place,
            fmt::format("this string {}; source_language in [text] chooses another", fault)};
  }
  if (entry.name.empty()) return {entry.place, "this string " + fault};
  return {entry.place,
          fmt::format("no string is called {}, and this one {}{}", in_quotes(entry.name), fault,
                      string_name_advice(entry.name, project_.messages))};
}

void CatalogueMerger::finish() {
  add_by_key();
  for (const SameSource* alike : gathering_) {
    for (const std::size_t index : std::span(alike->messages).first(alike->reach)) {
      merge_into(index, *alike->gathered);
    }
  }
  // A catalogue's limits were written for some display, and may be too generous for this one.
  if (const auto size = project_.display.size) {
    for (Message& message : std::span(project_.messages).subspan(own_count_)) {
      message.room.columns = tighter(message.room.columns, size->columns);
    }
  }
  name_messages(project_.messages);
}

}  // namespace lcdglyph::detail
