// Gathering the strings of a project file and of its catalogues into one list.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "host/catalogue/catalogue.hpp"
#include "host/project/project.hpp"

namespace lcdglyph::detail {

/// An entry with a name is the message of that name. One without translates every message that
/// has its context and source text, or else is a new message.
class Merger {
 public:
  /// Fills the project's messages and languages.
  explicit Merger(Project& project) : project_(project) {}

  /// Throws if it translates what is translated already, differently.
  void add(Catalogue catalogue, const Place& named_at);

  /// Names the messages that have no name.
  void finish();

 private:
  void add_languages(const Catalogue& catalogue, const Place& named_at);
  void add_message(Message entry);
  void merge(const Message& entry, Message& known);

  Project& project_;
  std::unordered_map<std::string, std::size_t> by_name_;
  std::unordered_map<std::string, std::vector<std::size_t>> by_source_;
  std::map<std::string, Place> rule_places_;
  std::size_t own_count_ = 0;  ///< How many messages are the project file's.
  bool is_first_ = true;
};

}  // namespace lcdglyph::detail
