#include "host/project/naming.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
#include "host/base/source_text.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t longest_derived_name = 40;

/// "меню" gives "menyu" rather than a row of code points.
std::string readable_identifier(const std::string& name, const Romanizer& romanizer) {
  if (length(name) == name.size()) return identifier(name);
  return identifier(romanizer.text(name).text);
}

std::string derived_name(const Message& message, const Romanizer& romanizer) {
  const std::string words =
      !message.hint.empty() ? message.hint : message.context + ' ' + message.source.front().text;
  const std::string whole = ascii_lower(readable_identifier(words, romanizer));
  std::string name;
  for (const std::string_view word : split_words(whole, "_")) {
    if (message.hint.empty() && !name.empty() && name.size() + word.size() >= longest_derived_name)
      break;
    name.append(name.empty() ? "" : "_").append(word);
  }
  return identifier(name);
}

}  // namespace

/// FNV-1a.
std::uint32_t fingerprint(std::string_view text) {
  std::uint32_t hash = 0x811C9DC5;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x01000193;
  return hash;
}

void name_messages(std::vector<Message>& messages) {
  const Romanizer romanizer("");
  std::vector<std::string> wanted;
  std::unordered_map<std::string, int> takers;
  for (const Message& message : messages) {
    wanted.push_back(message.name.empty() ? derived_name(message, romanizer)
                                          : readable_identifier(message.name, romanizer));
    ++takers[wanted.back()];
  }
  for (std::size_t i = 0; i < messages.size(); ++i) {
    if (!messages[i].name.empty()) continue;
    messages[i].name = takers[wanted[i]] == 1
                           ? wanted[i]
                           : identifier(fmt::format("{}_{:08x}", wanted[i],
                                                    fingerprint(messages[i].context + '\4' +
                                                                messages[i].source.front().text)));
  }
}

std::string string_name_advice(std::string_view typed, const std::vector<Message>& messages) {
  constexpr std::size_t longest_compared = 64;  // Comparing takes longer the longer a name is.
  std::vector<std::string> names;
  for (const Message& each : messages) {
    if (!each.name.empty() && each.name.size() <= longest_compared) names.push_back(each.name);
  }
  const auto nearest = nearest_name(typed, names);
  return nearest ? "; did you mean " + in_quotes(*nearest) + '?' : "";
}

std::string GivenNames::add(const std::string& name, const Place& place) {
  const auto [entry, is_new] =
      taken_.try_emplace(readable_identifier(name, romanizer_), Phrase{name, place});
  if (is_new) return entry->first;
  throw Error(place, fmt::format("{} and {} at {} would both be {} in the header; rename one",
                                 in_quotes(name), in_quotes(entry->second.text),
                                 line_name(entry->second.place), entry->first));
}

std::string line_name(const Place& place) { return fmt::format("{}:{}", place.file, place.line); }

}  // namespace lcdglyph::detail
