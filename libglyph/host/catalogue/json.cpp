// A catalogue in JSON, as i18next, browser extensions and most translation services keep one.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "host/base/json_error.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/catalogue.hpp"
#include "host/catalogue/language_label.hpp"

namespace lcdglyph::detail {
namespace {

using nlohmann::json;

constexpr std::size_t deepest_catalogue = 16;

/// A string, with the keys that lead to it.
struct Leaf {
  std::vector<std::string> path;
  std::string text;
  Place place;
};

class LeafCollector : public json::json_sax_t {
 public:
  LeafCollector(const Source& source, Diagnostics& warnings)
      : source_(source),
        warnings_(warnings),
        input_(source.text),
        place_{source.name, source.first_line, 1} {}

  std::vector<Leaf> collect() {
    json::sax_parse(input_, this, json::input_format_t::json, /*strict=*/true,
                    /*ignore_comments=*/true);
    return std::move(leaves_);
  }

  bool string(std::string& text) override {
    start_value();
    check_phrase_count(leaves_.size() + 1, place_);
    Leaf& leaf = leaves_.emplace_back(Leaf{{}, text, place_of_string()});
    for (const Level& level : levels_) leaf.path.push_back(level.key);
    return true;
  }

  bool key(std::string& key) override {
    constexpr std::size_t longest_path = 500;
    levels_.back().key = key;
    std::size_t size = 0;
    for (std::size_t i = 0; i + 1 < levels_.size(); ++i) size += levels_[i].key.size();
    // A value that is no string is reported at its key.
    const Place place = place_of_string();
    if (size > longest_path) throw Error(place, "the keys around this one are too long");
    return true;
  }

  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool null() override { return start_value(); }
  bool boolean(bool /*value*/) override { return no_text(); }
  bool number_integer(std::int64_t /*value*/) override { return no_text(); }
  bool number_unsigned(std::uint64_t /*value*/) override { return no_text(); }
  bool number_float(double /*value*/, const std::string& /*text*/) override { return no_text(); }
  bool binary(json::binary_t& /*value*/) override { return no_text(); }

  bool parse_error(std::size_t byte, const std::string& /*token*/,
                   const json::exception& error) override {
    throw Error(source_.place(std::max<std::size_t>(byte, 1) - 1), json_error(error.what()));
  }

 private:
  struct Level {
    bool is_array = false;
    std::string key = {};  ///< In an array, the index.
    int items = 0;
  };

  bool start_value() {
    if (levels_.empty())
      throw Error(place_, "a catalogue is a JSON object, as in {\"yes\": \"Tak\"}");
    if (levels_.back().is_array) levels_.back().key = std::to_string(levels_.back().items++);
    return true;
  }

  bool open(bool is_array) {
    if (is_array || !levels_.empty()) start_value();
    if (levels_.size() == deepest_catalogue) {
      throw Error(place_, fmt::format("the JSON has more than the limit of {} levels of nesting",
                                      deepest_catalogue));
    }
    levels_.push_back({is_array});
    return true;
  }

  bool close() {
    levels_.pop_back();
    return true;
  }

  bool no_text() {
    constexpr int most_warnings = 20;
    start_value();
    if (++others_ > most_warnings) return true;
    warnings_.push_back({Severity::warning, place_,
                         in_quotes(levels_.back().key) + " is left out: it is not a string"});
    return true;
  }

  /// Of the string that the parser has just read. It counts on from the last one.
  Place place_of_string() {
    const std::string_view text = source_.text;
    std::size_t start =
        static_cast<std::size_t>(input_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in)) - 1;
    do {
      start = text.rfind('"', start - 1);
    } while (text[start - 1] == '\\');
    for (; counted_ < start; ++counted_) {
      if ((text[counted_] & 0xC0) != 0x80) ++place_.column;
      if (text[counted_] == '\n') place_ = {source_.name, place_.line + 1, 1};
    }
    return place_;
  }

  const Source& source_;
  Diagnostics& warnings_;
  std::istringstream input_;
  Place place_;
  std::size_t counted_ = 0;  ///< The offset of `place_`.
  std::vector<Level> levels_;
  std::vector<Leaf> leaves_;
  int others_ = 0;
};

/// `{"pl": {...}}` says its own language.
std::optional<std::string> take_language_key(std::vector<Leaf>& leaves) {
  const std::string key = leaves.front().path.front();
  const auto is_inside = [&](const Leaf& leaf) {
    return leaf.path.size() > 1 && leaf.path[0] == key;
  };
  auto language = coded_language(key);
  if (!language || !std::ranges::all_of(leaves, is_inside)) return std::nullopt;
  for (Leaf& leaf : leaves) leaf.path.erase(leaf.path.begin());
  return language;
}

/// Whether every entry is `"name": {"message": ..., "description": ...}`, as in a browser
/// extension.
bool has_message_objects(const std::vector<Leaf>& leaves) {
  std::map<std::string, bool> has_message;
  for (const auto& [path, text, place] : leaves) {
    const std::string field = path.size() > 1 ? path[1] : "";
    if (field != "message" && field != "description" && field != "placeholders") return false;
    has_message[path.front()] |= field == "message" && path.size() == 2;
  }
  return std::ranges::all_of(has_message, [](const auto& entry) { return entry.second; });
}

}  // namespace

Catalogue parse_json_catalogue(const Source& source, const CatalogueOptions& options,
                               Diagnostics& warnings) {
  std::vector<Leaf> leaves = LeafCollector(source, warnings).collect();
  const auto stated = leaves.empty() ? std::nullopt : take_language_key(leaves);
  std::string language =
      stated && options.language.empty() ? *stated : required_language(source.name, options);
  const bool in_objects = has_message_objects(leaves);
  Catalogue catalogue{.languages = {language}, .by_key = true};
  std::map<std::string, Message> messages;
  std::vector<std::string> names;
  for (const auto& [path, text, place] : leaves) {
    const std::string name = make_phrase(in_objects ? path.front() : join(path, "."), place).text;
    // "@key" holds notes on a key, and "$schema" names the file's format.
    if (name.starts_with('@') || name.starts_with('$') || trim(text).empty()) continue;
    Message& message = messages[name];
    if (in_objects && path[1] == "description") read_comment(text, place, message);
    if (in_objects && path[1] != "message") continue;
    if (!message.name.empty()) {
      warnings.push_back(
          {Severity::warning, place, in_quotes(name) + " is given twice; the last counts"});
    } else {
      check_message_count(names.size() + 1, place);
      names.push_back(name);
    }
    message.name = name;
    message.place = place;
    message.translations[language] = {make_phrase(text, place)};
  }
  for (const std::string& name : names) catalogue.messages.push_back(std::move(messages[name]));
  return catalogue;
}

}  // namespace lcdglyph::detail
