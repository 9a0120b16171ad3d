// From TOML to settings: the one file that knows toml++.
#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>
#include <tuple>

#include "host/base/quoting.hpp"
#include "host/project/setting.hpp"

namespace lcdglyph::detail {
namespace {

/// The offset of the last byte of the string or comment that starts at `start`.
std::size_t end_of_token(std::string_view text, std::size_t start) {
  const char opener = text[start];
  const std::string triple(3, opener);
  const bool is_long = opener != '#' && text.substr(start).starts_with(triple);
  for (std::size_t i = start + (is_long ? 3 : 1); i < text.size(); ++i) {
    if (opener == '"' && text[i] == '\\') {
      ++i;
    } else if (is_long && text.substr(i).starts_with(triple)) {
      return std::min(text.find_first_not_of(opener, i), text.size()) - 1;
    } else if (!is_long && (text[i] == '\n' || (text[i] == opener && opener != '#'))) {
      return text[i] == '\n' ? i - 1 : i;
    }
  }
  return text.size();
}

/// toml++ recurses once for each part of a dotted key and spends some hundred bytes on each
/// value, so both are counted before it starts. It also mishandles most characters beyond ASCII
/// where it looks for white space, so those are refused here.
void vet_toml(const Source& source) {
  const std::string_view text = source.text;
  int brackets = 0;
  int dots = 0;
  int values = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto is_one_of = [&](std::string_view symbols) {
      return symbols.find(text[i]) != std::string_view::npos ? 1 : 0;
    };
    brackets = std::max(0, brackets + is_one_of("[{") - is_one_of("]}"));
    dots = is_one_of("\n,=") != 0 ? 0 : dots + is_one_of(".");
    values += is_one_of("=,[.");
    if (brackets + dots > limits::setting_nesting) {
      throw Error(source.place(i),
                  fmt::format("nested deeper than the limit of {}", limits::setting_nesting));
    }
    if (values > limits::settings) {
      throw Error(source.place(i),
                  fmt::format("more than the limit of {} keys and values", limits::settings));
    }
    if (static_cast<unsigned char>(text[i]) >= 0x80) {
      throw Error(source.place(i), describe(to_utf32(text.substr(i, 4)).front()) +
                                       " must be inside straight quotation marks, even in a key");
    }
    if (is_one_of("\"'#") != 0) i = end_of_token(text, i);
  }
}

Place place_of(const toml::source_region& region, const std::string& file) {
  return {file, static_cast<int>(region.begin.line), static_cast<int>(region.begin.column)};
}

Setting to_setting(const toml::node& node, const std::string& key, const Place& key_place) {
  using Kind = Setting::Kind;
  Setting setting{Kind::other, key, key_place, place_of(node.source(), key_place.file)};
  if (const auto* table = node.as_table()) {
    setting.kind = Kind::table;
    setting.items.reserve(table->size());
    for (const auto& [name, value] : *table) {
      setting.items.push_back(
          to_setting(value, nfc(name.str()), place_of(name.source(), key_place.file)));
    }
    std::ranges::sort(setting.items, {}, [](const Setting& each) {
      return std::tuple(each.key_place.line, each.key_place.column);
    });
  } else if (const auto* array = node.as_array()) {
    setting.kind = Kind::list;
    setting.items.reserve(array->size());
    for (const toml::node& item : *array) setting.items.push_back(to_setting(item, key, key_place));
  } else if (node.is_string()) {
    setting.kind = Kind::text;
    setting.value = nfc(node.as_string()->get());
  } else if (node.is_integer()) {
    setting.kind = Kind::number;
    setting.value = node.as_integer()->get();
  } else if (node.is_boolean()) {
    setting.kind = Kind::flag;
    setting.value = node.as_boolean()->get();
  }
  return setting;
}

}  // namespace

Setting parse_toml(const Source& source) {
  vet_toml(source);
  try {
    return to_setting(toml::parse(source.text), "", {source.name});
  } catch (const toml::parse_error& error) {
    std::string message(error.description());
    if (message.starts_with("Error while parsing ")) {
      message.replace(0, message.find(": "), "bad TOML");
    }
    if (message.find("escape") != std::string::npos)
      message += "; in 'single quotes' a backslash is text";
    throw Error(place_of(error.source(), source.name), message);
  }
}

}  // namespace lcdglyph::detail
