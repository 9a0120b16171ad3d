// The identifiers by which a program asks for its strings.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "host/catalogue/message.hpp"
#include "host/charset/romanizer.hpp"

namespace lcdglyph::detail {

/// Names the messages that have no name, after a comment or their first words. All that would
/// share a name get a suffix from their text, so that a name never passes to another string.
void name_messages(std::vector<Message>& messages);

/// `; did you mean "hello"?` for what is a slip for the name of a message; or else nothing.
std::string string_name_advice(std::string_view typed, const std::vector<Message>& messages);

/// The identifiers of one scope, for names that the user chose.
class GivenNames {
 public:
  /// Throws if two names give one identifier.
  std::string add(const std::string& name, const Place& place);

 private:
  Romanizer romanizer_{""};
  std::map<std::string, Phrase> taken_;
};

/// A number that tells texts apart, the same on every machine.
std::uint32_t fingerprint(std::string_view text);

/// "menu.toml:14".
std::string line_name(const Place& place);

}  // namespace lcdglyph::detail
