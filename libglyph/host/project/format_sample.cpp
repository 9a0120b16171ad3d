#include "host/project/format_sample.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "host/catalogue/placeholders.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

FormatSample::FormatSample(std::string_view format) {
  const char* done = format.data();
  for (const std::string_view placeholder : placeholders_in(format)) {
    text_.append(done, placeholder.data());
    done = placeholder.data() + placeholder.size();
    const std::string value = with_sample_values(placeholder);
    if (value.starts_with('%')) {
      text_ += value;
      continue;
    }
    // A sign or a point would be parted from its number in right-to-left text.
    fields_.push_back({placeholder, text_.size(), text_.size() + value.size()});
    text_.append(value.size(), value.starts_with('x') ? 'x' : '0');
  }
  text_.append(done, format.data() + format.size());
}

const FormatSample::Field* FormatSample::field_of(const Letter& letter) const {
  const std::size_t offset = letter.typed.data() - text_.data();
  const auto field = std::ranges::upper_bound(fields_, offset, {}, &Field::end);
  return field != fields_.end() && field->begin <= offset ? &*field : nullptr;
}

std::string FormatSample::format_of(std::span<const SetRow> rows) const {
  std::string format;
  std::set<const Field*> written;
  for (const SetRow& row : rows) {
    if (&row != rows.data()) format += '\n';
    for (const SetLetter& letter : row.letters) {
      if (const Field* field = field_of(letter)) {
        if (written.insert(field).second) format += field->placeholder;
      } else {
        format += letter.character == U'%' ? "%%" : to_utf8(letter.character);
      }
    }
  }
  return format;
}

std::optional<std::string> FormatSample::fault_of(std::span<const SetRow> rows) const {
  const Field* last = nullptr;
  for (const SetRow& row : rows) {
    for (const SetLetter& letter : row.letters) {
      const Field* field = field_of(letter);
      if (field == nullptr || field->placeholder.find('$') != std::string_view::npos) continue;
      if (last != nullptr && field < last) {
        return fmt::format(
            "{} and {} change places when it runs from right to left, so printf would fill each "
            "with the other's value; number them, as in %1$d (not on AVR), or make two strings",
            field->placeholder, last->placeholder);
      }
      last = field;
    }
  }
  return std::nullopt;
}

}  // namespace lcdglyph::detail
