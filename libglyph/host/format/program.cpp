#include "host/format/program.hpp"

#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"

namespace lcdglyph::detail {

bool names_a_character(std::string_view name) {
  return has_any(name, {"char", "glyph", "symb", "simb"}) &&
         !has_any(name, {"charg", "chart", "charset"});
}

void NumberList::add(Constant value, Notation written_in, std::string_view text, std::size_t at) {
  if (!value) return add_fault(at, "cannot work out the row " + in_quotes(text));
  if (*value < INT8_MIN || *value > UINT8_MAX) return add_fault(at, row_too_wide(text));
  ++items;
  rows.push_back(*value);
  notation = std::max(notation, written_in);
  if (rows.back() > row_mask && !high_bits) high_bits = {at, row_too_wide(text)};
}

void NumberList::add_fault(std::size_t at, std::string message) {
  ++items;
  if (!fault) fault = {at, std::move(message)};
}

}  // namespace lcdglyph::detail
