// The format "json": {"patterns": [{"name", "text", "cell", "rows"}, ...], "codes": [[...], ...]}.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "host/base/json_error.hpp"
#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"

namespace lcdglyph::detail {
namespace {

using nlohmann::json;

constexpr int deepest_json = 16;
constexpr int most_json_values = 100'000;  ///< In one pattern, or outside them all.

/// Turns each pattern into a `NamedPattern` as it ends, so that the document is never held whole.
class JsonReader {
 public:
  explicit JsonReader(const Source& source) : source_(source) {}

  Patterns read() {
    try {
      std::ignore = json::parse(
          source_.text,
          [this](int depth, auto event, json& value) { return keep(depth, event, value); },
          /*allow_exceptions=*/true, /*ignore_comments=*/true);
    } catch (const json::parse_error& error) {
      throw Error(source_.place(std::max<std::size_t>(error.byte, 1) - 1),
                  json_error(error.what()));
    } catch (const json::exception& error) {
      throw Error({source_.name}, json_error(error.what()));
    }
    return std::move(patterns_);
  }

 private:
  bool keep(int depth, json::parse_event_t event, const json& value) {
    using Event = json::parse_event_t;
    if (depth > deepest_json) refuse(fmt::format("{} levels of nesting", deepest_json));
    if (++values_ > most_json_values) refuse(fmt::format("{} other values", most_json_values));
    if (depth == 1 && event == Event::key) in_patterns_ = value == "patterns";
    if (depth != 2 || !in_patterns_) return true;
    if (event == Event::object_start || event == Event::array_start) return true;
    if (patterns_.size() == limits::patterns) throw Error({source_.name}, too_many_patterns());
    patterns_.push_back({name_of(value), pattern_of(value)});
    values_ = 0;
    return false;
  }

  std::string name_of(const json& item) const {
    for (const char* key : {"name", "text"}) {
      if (!item.contains(key)) continue;
      if (!item[key].is_string()) fail(fmt::format("\"{}\" must be a string", key));
      return nfc(item[key].get<std::string>());
    }
    return numbered_name(patterns_.size());
  }

  Pattern pattern_of(const json& item) const {
    if (!item.contains("rows") || !item["rows"].is_array()) fail("expected {\"rows\": [...]}");
    std::vector<std::uint8_t> rows;
    for (const json& row : item["rows"]) {
      if (!row.is_number_unsigned()) fail(in_quotes(row.dump()) + " is not a number from 0 to 31");
      if (row > row_mask) fail(row_too_wide(row.dump()));
      rows.push_back(row);
    }
    const auto cell = cell_with_rows(rows.size());
    if (!cell) fail(wrong_row_count(rows.size()));
    const json stated = item.value("cell", json(cell_name(*cell)));
    if (!stated.is_string() || parse_cell(stated.get<std::string>()) != cell) {
      fail(fmt::format("its rows make it {}, but its \"cell\" says otherwise", cell_name(*cell)));
    }
    return {*cell, rows};
  }

  [[noreturn]] void fail(const std::string& message) const {
    throw Error({source_.name}, fmt::format("patterns[{}]: {}", patterns_.size(), message));
  }

  [[noreturn]] void refuse(const std::string& limit) const {
    throw Error({source_.name}, "the JSON has more than the limit of " + limit);
  }

  const Source& source_;
  Patterns patterns_;
  bool in_patterns_ = false;
  int values_ = 0;
};

std::string json_list(const std::vector<std::string>& items) {
  return items.empty() ? "[]" : fmt::format("[\n    {}\n  ]", join(items, ",\n    "));
}

std::string json_pattern(const NamedPattern& named) {
  const auto character = parse_code_point(named.name);
  const std::string text = character ? ", \"text\": " + json(to_utf8(*character)).dump() : "";
  return fmt::format(R"({{"name": {}{}, "cell": "{}", "rows": [{}]}})", json(named.name).dump(),
                     text, cell_name(named.pattern.cell()), fmt::join(named.pattern.rows(), ", "));
}

}  // namespace

std::string write_json(const Patterns& patterns, const CellCodes& codes) {
  std::vector<std::string> items;
  for (const NamedPattern& pattern : patterns) items.push_back(json_pattern(pattern));
  std::vector<std::string> rows;
  for (const auto& row : codes) rows.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
  return fmt::format("{{\n  \"patterns\": {}{}\n}}\n", json_list(items),
                     rows.empty() ? "" : ",\n  \"codes\": " + json_list(rows));
}

bool is_json(std::string_view text) {
  const auto has_key = [&](std::string_view key) {
    const std::size_t at = text.find(key);
    return at != std::string_view::npos && trim(text.substr(at + key.size())).starts_with(':');
  };
  return has_key(R"("patterns")") && has_key(R"("rows")");
}

Patterns read_json(const Source& source, const ReadOptions& /*options*/) {
  return JsonReader(source).read();
}

}  // namespace lcdglyph::detail
