#include "host/project/setting.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {
namespace {

[[noreturn]] void wrong_kind(const Setting& setting, std::string_view wanted) {
  throw Error(setting.place, fmt::format("{} takes {}", in_quotes(setting.key), wanted));
}

}  // namespace

const std::string& Setting::text() const {
  if (kind != Kind::text) wrong_kind(*this, "text in quotation marks");
  return std::get<std::string>(value);
}

int Setting::number(int least, int most) const {
  const auto* whole = std::get_if<std::int64_t>(&value);
  if (whole == nullptr || *whole < least || *whole > most) {
    wrong_kind(*this, fmt::format("a whole number from {} to {}", least, most));
  }
  return static_cast<int>(*whole);
}

bool Setting::flag() const {
  if (kind != Kind::flag) wrong_kind(*this, "true or false");
  return std::get<bool>(value);
}

std::span<const Setting> Setting::list() const {
  return kind == Kind::list ? std::span(items) : std::span(this, 1);
}

std::span<const Setting> Setting::entries() const {
  if (kind != Kind::table) wrong_kind(*this, "a table");
  return items;
}

void Setting::allow(const std::vector<std::string>& keys) const {
  if (kind != Kind::table) return;
  for (const Setting& entry : items) {
    if (std::ranges::count(keys, entry.key) != 0) continue;
    throw Error(entry.key_place, unknown_name("key", entry.key, keys));
  }
}

const Setting* Setting::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &Setting::key);
  return kind == Kind::table && found != items.end() ? &*found : nullptr;
}

void Setting::exclude(std::string_view first, std::string_view second) const {
  if (find(first) == nullptr || find(second) == nullptr) return;
  throw Error(find(second)->key_place,
              fmt::format("give \"{}\" or \"{}\", not both", first, second));
}

std::string Setting::text_at(std::string_view name, const std::string& otherwise) const {
  const Setting* found = find(name);
  return found != nullptr ? found->text() : otherwise;
}

std::optional<int> Setting::number_at(std::string_view name, int least, int most) const {
  const Setting* found = find(name);
  return found != nullptr ? std::optional(found->number(least, most)) : std::nullopt;
}

std::optional<bool> Setting::flag_at(std::string_view name) const {
  const Setting* found = find(name);
  return found != nullptr ? std::optional(found->flag()) : std::nullopt;
}

std::span<const Setting> Setting::list_at(std::string_view name) const {
  const Setting* found = find(name);
  return found != nullptr ? found->list() : std::span<const Setting>();
}

const Setting& Setting::table_at(std::string_view name) const {
  static const Setting empty;
  const Setting* found = find(name);
  if (found != nullptr && found->kind != Kind::table) wrong_kind(*found, "a table");
  return found != nullptr ? *found : empty;
}

const Setting& Setting::primary(std::string_view name) const {
  if (kind != Kind::table) return *this;
  if (const Setting* found = find(name)) return *found;
  throw Error(place, fmt::format("{} lacks the key \"{}\"", in_quotes(key), name));
}

}  // namespace lcdglyph::detail
