// A TOML file as a tree of settings that know their places and say what is wrong with them.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

namespace limits {
constexpr int setting_nesting = 16;
constexpr int settings = 250'000;
}  // namespace limits

/// Each accessor throws if the value is of another kind.
struct Setting {
  enum class Kind { text, number, flag, list, table, other };

  Kind kind = Kind::table;
  std::string key;  ///< Of a list's item, the list's.
  Place key_place;
  Place place;
  std::variant<std::monostate, std::string, std::int64_t, bool> value;
  std::vector<Setting> items;  ///< In the order of the file.

  const std::string& text() const;
  int number(int least, int most) const;
  bool flag() const;

  /// The items of a list; anything else is a list of itself.
  std::span<const Setting> list() const;

  /// The entries of a table whose keys the user chooses.
  std::span<const Setting> entries() const;

  /// Throws if this is a table with a key that is not among these.
  void allow(const std::vector<std::string>& keys) const;

  /// Null if this is not a table, or lacks the key.
  const Setting* find(std::string_view name) const;

  /// Throws if both keys are there.
  void exclude(std::string_view first, std::string_view second) const;

  std::string text_at(std::string_view name, const std::string& otherwise = "") const;
  std::optional<int> number_at(std::string_view name, int least, int most) const;
  std::optional<bool> flag_at(std::string_view name) const;

  /// Empty if the key is absent.
  std::span<const Setting> list_at(std::string_view name) const;
  const Setting& table_at(std::string_view name) const;

  /// The value itself, or in a table the key that it is short for.
  const Setting& primary(std::string_view name) const;
};

Setting parse_toml(const Source& source);

}  // namespace lcdglyph::detail
