// The lists of numbers in a C, C++ or Python program, whatever they are for.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

/// What a program says before a list. The views point into the `Source`.
struct Declaration {
  std::string_view name;     ///< Of the variable, macro or dictionary key. May be empty.
  std::string_view comment;  ///< The comment above it.
  std::size_t size = 0;      ///< The last of its dimensions; 0 if none is given as a number.
  int dimensions = 0;
  bool holds_bytes = true;  ///< False for a type such as int or float.
  bool uploaded = false;    ///< It stands in a call of createChar or the like.
};

/// Why a list is no pattern.
struct Fault {
  std::string_view at;
  std::string message;
};

struct NumberList {
  Declaration declaration;
  std::string_view start;
  std::size_t items = 0;
  std::vector<std::uint8_t> rows;  ///< The items, unless there is a fault.
  std::optional<Fault> fault;
  bool has_number = false;
  bool has_binary = false;
  bool has_hex = false;
  bool nested = false;  ///< It is an item of another list.
};

struct NumberLists {
  std::vector<NumberList> lists;        ///< The innermost lists, in order.
  std::set<std::string_view> uploaded;  ///< The names in calls of createChar or the like.
};

/// Throws only at brackets or comments that are not closed, and at the limits.
NumberLists find_number_lists(const Source& source);

}  // namespace lcdglyph::detail
