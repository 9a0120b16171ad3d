// Gathering the strings of a project file and of its catalogues into one list.
#pragma once

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "host/catalogue/catalogue.hpp"
#include "host/project/project.hpp"

namespace lcdglyph::detail {

/// An entry with a name is the message of that name. One without translates every message that
/// has its context and source text, or else is a new message.
class CatalogueMerger {
 public:
  /// Fills the project's messages and languages, starting with the project file's `own`.
  CatalogueMerger(Project& project, Catalogue own, Diagnostics& warnings);

  /// Throws if it translates what is translated already, differently.
  void add(Catalogue catalogue, const Place& named_at);

  /// Completes the messages, and names those that have no name. Throws as `add` does.
  void finish();

 private:
  /// The messages with one context and source text. Entries for several of them are gathered, and
  /// handed out once at the end, or N entries for N messages would take N * N steps.
  struct SameSource {
    std::vector<std::size_t> messages;
    std::unique_ptr<Message> gathered;
    std::size_t reach = 0;  ///< How many of the messages came before those entries.
  };

  void add_languages(const Catalogue& catalogue, const Place& named_at);
  void add_by_key();
  void add_message(Message entry);
  void add_to_all(Message entry, SameSource& alike);
  void merge_into(std::size_t index, const Message& entry);
  Error lacks_source(const Message& entry) const;

  Project& project_;
  Diagnostics& warnings_;
  std::vector<Message> by_key_;  ///< Held back until all source texts are known.
  std::unordered_map<std::string, std::size_t> by_name_;
  std::unordered_map<std::string, SameSource> by_source_;
  std::vector<const SameSource*> gathering_;  ///< In the order of the files.
  std::map<std::string, Place> rule_places_;
  std::size_t own_count_ = 0;  ///< How many messages are the project file's.
};

}  // namespace lcdglyph::detail
