// The lists of numbers in a program, whatever they are for, and what the program does with them.
#pragma once

#include <cstdint>
#include <lcdglyph/cell.hpp>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"
#include "host/format/expression.hpp"

namespace lcdglyph::detail {

/// Of a 5x8 pattern, which is what nearly every program holds.
constexpr std::size_t short_rows = row_count(Cell::dots_5x8);

/// What a program says before a list. The views point into the `Source`.
struct Declaration {
  std::string_view name = {};  ///< Of the variable, macro, label or key. May be empty.
  std::size_t offset = 0;      ///< The same for all lists of one table; 0 for `frames[1] = ...`.
  std::size_t size = 0;        ///< The last of its dimensions; 0 if that is not known.
  int dimensions = 0;
  bool holds_bytes = true;  ///< False for a type such as int or float.
  bool uploaded = false;    ///< It is handed to createChar or the like.
};

/// Why a list is no pattern.
struct Fault {
  std::size_t offset = 0;
  std::string message;
};

/// How a number is written. `dots` is five binary digits, or a row of text art.
enum class Notation { decimal, hex, binary, dots };

struct NumberList {
  Declaration declaration;
  std::size_t offset = 0;
  bool nested = false;  ///< It is an item of another list.
  std::size_t items = 0;
  std::vector<std::uint8_t> rows = {};    ///< The items that are bytes.
  Notation notation = Notation::decimal;  ///< The most telling among them.
  std::optional<Fault> fault = {};        ///< The first item that is no byte.
  std::optional<Fault> high_bits = {};    ///< The first that is over 31.

  void add(Constant value, Notation written_in, std::string_view text, std::size_t at);
  void add_fault(std::size_t at, std::string message);
};

/// How often a name stands in a program, its declaration included.
struct Mentions {
  int all = 0;
  int indexed = 0;      ///< With a subscript.
  bool filled = false;  ///< Its items are assigned, or copied in.
};

struct Program {
  std::vector<NumberList> lists;  ///< The innermost lists, in order.
  std::map<std::string_view, Mentions> mentions = {};
  /// What is uploaded, but is worked out only when the program runs.
  std::vector<Declaration> computed = {};
  bool has_code = false;  ///< It is more than data.
  bool uploads = false;   ///< It calls createChar or the like.
};

/// Whether a name says "char", "glyph" or "symbol".
bool names_a_character(std::string_view name);

/// C, C++, Python and other languages with brackets; or the rows of one array without them.
Program scan_brackets(const Source& source);

/// The data of an assembler program, if that is what this is.
std::optional<Program> scan_assembler(const Source& source);

/// BASCOM's `Deflcdchar` statements, if there are any.
std::optional<Program> scan_bascom(const Source& source);

}  // namespace lcdglyph::detail
