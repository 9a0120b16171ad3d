// The syntax of gettext's PO files.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

/// A keyword's strings, joined, with their escapes read.
struct PoString {
  std::string bytes;
  Place place;
};

struct PoEntry {
  std::vector<PoString> comments;  ///< Those for translators, and those by them.
  std::vector<std::string_view> flags;
  std::optional<PoString> context;
  std::optional<PoString> id;
  std::optional<PoString> plural_id;
  std::vector<PoString> translations;
};

/// Hands on each entry that is not obsolete. It has an id and at least one translation.
void read_po_entries(const Source& source, const std::function<void(const PoEntry&)>& take);

}  // namespace lcdglyph::detail
