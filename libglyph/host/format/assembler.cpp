// Programs that are read a line at a time: assembler of several dialects, and BASCOM.
#include <charconv>

#include "host/base/names.hpp"
#include "host/format/codecs.hpp"
#include "host/format/program.hpp"

namespace lcdglyph::detail {
namespace {

/// The ways to write a number, in lower case, in the order in which they are tried.
struct NumberSyntax {
  std::string_view prefix;
  std::string_view suffix;
  int radix;
};

constexpr NumberSyntax number_syntaxes[] = {
    {"0x", "", 16}, {"$", "", 16}, {"", "h", 16}, {"&h", "", 16}, {"h'", "'", 16}, {"0b", "", 2},
    {"%", "", 2},   {"", "b", 2},  {"&b", "", 2}, {"b'", "'", 2}, {"d'", "'", 10}, {".", "", 10}};

Constant digits_value(std::string_view digits, int radix) {
  std::uint32_t value = UINT32_MAX;
  const char* end = digits.data() + digits.size();
  if (digits.empty() || std::from_chars(digits.data(), end, value, radix).ptr != end) return {};
  return value;
}

/// `plain_radix` is that of digits with no mark.
std::pair<Constant, Notation> read_number(std::string_view operand, int plain_radix) {
  std::string text = ascii_lower(operand.substr(operand.starts_with('#') ? 1 : 0));
  std::erase(text, '_');
  if (text.size() > 1 && text[1] != '\'' && text.front() >= 'a') return {};  // A name, as "ah".
  for (const auto& [prefix, suffix, radix] : number_syntaxes) {
    if (!text.starts_with(prefix) || !text.ends_with(suffix)) continue;
    const std::string_view digits =
        std::string_view(text).substr(prefix.size(), text.size() - prefix.size() - suffix.size());
    // Where plain digits are hex, "1b" is 27.
    if (plain_radix == 16 && radix == 2 && text.size() <= 3) continue;
    const Notation binary = digits.size() == cell_width ? Notation::dots : Notation::binary;
    if (const Constant value = digits_value(digits, radix)) {
      return {value, radix == 2 ? binary : radix == 16 ? Notation::hex : Notation::decimal};
    }
  }
  return {digits_value(text, plain_radix), plain_radix == 16 ? Notation::hex : Notation::decimal};
}

std::size_t offset_of(std::string_view part, const Source& source) {
  return part.data() - source.text.data();
}

/// A line without its comment: "label: mnemonic operand, operand".
struct AssemblerLine {
  std::string_view label;
  std::string mnemonic;  ///< In lower case.
  std::string_view operands;
};

bool is_data_mnemonic(std::string_view word) {
  return is_among(word, {".db", "db", ".byte", "byte", ".byt", "defb", "dc.b", "fcb", ".fcb", "dcb",
                         "dc8", "dt", "retlw"});
}

bool is_equate(std::string_view word) { return is_among(word, {"equ", ".equ", "=", ".set"}); }

AssemblerLine split_line(std::string_view line) {
  std::string_view rest =
      trim(line.substr(0, std::min({line.find_first_of(";@"), line.find("//"), line.find("/*")})));
  const auto peek = [](std::string_view text) {
    return text.substr(0, text.find_first_of(" \t:"));
  };
  const auto skip = [&](std::size_t size) { rest = trim(rest.substr(size)); };
  AssemblerLine parts;
  const std::string_view first = peek(rest);
  const std::string second = ascii_lower(peek(trim(rest.substr(first.size()))));
  const bool alone_in_first_column = first.size() == rest.size() && first.data() == line.data();
  if (rest.substr(first.size()).starts_with(':') || alone_in_first_column ||
      is_data_mnemonic(second) || is_equate(second)) {
    parts.label = first;
    skip(std::min(rest.find_first_not_of(':', first.size()), rest.size()));
  }
  parts.mnemonic = ascii_lower(peek(rest));
  skip(parts.mnemonic.size());
  parts.operands = rest;
  return parts;
}

/// Microchip's assembler takes plain digits for hex, unless it is told otherwise.
int plain_radix_of(std::string_view text) {
  std::string squeezed = ascii_lower(text);
  std::erase_if(squeezed, [](char symbol) { return symbol == ' ' || symbol == '\t'; });
  const bool microchip = has_any(squeezed, {"movlw", "retlw"}) && !has_any(squeezed, {"psect"});
  return microchip && !has_any(squeezed, {"radixdec", "r=dec", "radix=dec"}) ? 16 : 10;
}

class AssemblerScanner {
 public:
  explicit AssemblerScanner(const Source& source)
      : source_(source), plain_radix_(plain_radix_of(source.text)) {}

  Program scan() {
    for (std::string_view rest = source_.text; !rest.empty();) {
      const auto [label, mnemonic, operands] = split_line(take_line(rest));
      if (is_equate(mnemonic)) {
        equate(label, split_words(operands, " \t=,"));
        continue;
      }
      if (!label.empty()) start_table({label, offset_of(label, source_)});
      if (is_data_mnemonic(mnemonic)) {
        read_data(operands);
      } else if (!mnemonic.empty()) {
        // A table on a PIC starts with a jump into itself, which leaves it its label.
        if (!lines_.empty()) start_table({});
        program_.has_code |= !mnemonic.starts_with('.');
      }
    }
    start_table({});
    return std::move(program_);
  }

 private:
  /// "NAME equ 31", or ".equ NAME = 31".
  void equate(std::string_view label, const std::vector<std::string_view>& words) {
    if (words.size() != (label.empty() ? 2 : 1)) return;
    constants_[label.empty() ? words.front() : label] =
        read_number(words.back(), plain_radix_).first;
  }

  void read_data(std::string_view operands) {
    if (!operands.empty()) lines_.push_back(split_words(operands, ","));
  }

  /// Ends the table so far. If each of its lines is a whole pattern, each is a list.
  void start_table(const Declaration& next) {
    const bool by_line = std::ranges::all_of(
        lines_, [](const auto& line) { return cell_with_rows(line.size()).has_value(); });
    for (const auto& line : lines_) {
      if (line.empty()) continue;
      if (by_line || program_.lists.size() == finished_) {
        program_.lists.push_back({table_, offset_of(line.front(), source_), by_line});
      }
      for (const std::string_view operand : line) add_operand(trim(operand), program_.lists.back());
    }
    lines_.clear();
    finished_ = program_.lists.size();
    table_ = next;
  }

  void add_operand(std::string_view operand, NumberList& list) const {
    auto [value, notation] = read_number(operand, plain_radix_);
    if (!value && constants_.contains(operand)) value = constants_.at(operand);
    list.add(value, notation, operand, offset_of(operand, source_));
  }

  const Source& source_;
  int plain_radix_;
  Constants constants_;
  Declaration table_;
  std::vector<std::vector<std::string_view>> lines_;  ///< The operands of the table so far.
  std::size_t finished_ = 0;                          ///< Lists of earlier tables.
  Program program_;
};

}  // namespace

std::optional<Program> scan_assembler(const Source& source) {
  if (source.text.find("};") != std::string::npos) return std::nullopt;
  Program program = AssemblerScanner(source).scan();
  const auto has_rows = [](const NumberList& list) { return list.rows.size() > 2 && !list.fault; };
  if (std::ranges::none_of(program.lists, has_rows)) return std::nullopt;
  return program;
}

std::optional<Program> scan_bascom(const Source& source) {
  constexpr std::string_view keyword = "deflcdchar";
  Program program{.has_code = true, .uploads = true};
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (trim(line).starts_with("'(")) rest.remove_prefix(std::min(rest.find("')"), rest.size()));
    for (std::string_view statement : split_words(line.substr(0, line.find('\'')), ":")) {
      statement = trim(statement);
      if (ascii_lower(statement.substr(0, keyword.size())) != keyword) continue;
      const auto operands = split_words(statement.substr(keyword.size()), ", \t");
      if (operands.size() < 2 || operands.front().starts_with('(')) continue;
      const std::size_t offset = offset_of(statement, source);
      NumberList list{{.offset = offset, .uploaded = true}, offset};
      for (const std::string_view operand : std::span(operands).subspan(1)) {
        const auto [value, notation] = read_number(operand, 10);
        list.add(value, notation, operand, offset_of(operand, source));
      }
      // BASCOM's own editor writes 32 for a blank row, and may set all three high bits.
      list.high_bits.reset();
      program.lists.push_back(std::move(list));
    }
  }
  if (program.lists.empty()) return std::nullopt;
  return program;
}

}  // namespace lcdglyph::detail
