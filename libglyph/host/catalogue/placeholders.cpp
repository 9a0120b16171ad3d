#include "host/catalogue/placeholders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <vector>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/message.hpp"

namespace lcdglyph::detail {
namespace {

/// A greater width counts as this, which is too much for any string already.
constexpr int widest_placeholder = limits::phrase_bytes + 1;
constexpr std::string_view decimal_digits = "0123456789";

/// %[position$][flags][width][.precision][size]conversion
struct Placeholder {
  std::string_view text;
  int position = 0;
  std::string_view flags;
  int width = 0;
  std::optional<int> precision;
  int stars = 0;  ///< A width or a precision that is an argument.
  std::string_view size;
  char conversion = 0;  ///< 0 if it is malformed.
};

std::string_view take_run(std::string_view& text, std::string_view symbols) {
  const std::string_view run = text.substr(0, text.find_first_not_of(symbols));
  text.remove_prefix(run.size());
  return run;
}

int take_amount(std::string_view& text, int& stars) {
  if (text.starts_with('*')) {
    text.remove_prefix(1);
    ++stars;
    return 0;
  }
  const std::string_view digits = take_run(text, decimal_digits);
  return digits.empty()
             ? 0
             : std::min(parse_int(digits).value_or(widest_placeholder), widest_placeholder);
}

/// `text` starts with '%'.
Placeholder read_placeholder(std::string_view text) {
  Placeholder found;
  std::string_view rest = text.substr(1);
  std::string_view ahead = rest;
  const int position = parse_int(take_run(ahead, decimal_digits)).value_or(0);
  if (position > 0 && ahead.starts_with('$')) {
    found.position = position;
    rest = ahead.substr(1);
  }
  found.flags = take_run(rest, "-+ #0");
  found.width = take_amount(rest, found.stars);
  if (rest.starts_with('.')) {
    rest.remove_prefix(1);
    found.precision = take_amount(rest, found.stars);
  }
  found.size = take_run(rest, "hljztL");
  found.text = text.substr(0, text.size() - rest.size());
  // %S is avr-libc's string in flash. %n is left out: no translation may write to memory.
  const std::string_view conversions = found.text == "%" ? "%diuoxXfFeEgGcsSp" : "diuoxXfFeEgGcsSp";
  if (!rest.empty() && conversions.find(rest.front()) != std::string_view::npos) {
    found.conversion = rest.front();
    found.text = text.substr(0, found.text.size() + 1);
  }
  return found;
}

std::vector<Placeholder> placeholders_of(std::string_view text) {
  std::vector<Placeholder> all;
  for (auto at = text.find('%'); at != std::string_view::npos; at = text.find('%', at)) {
    at += all.emplace_back(read_placeholder(text.substr(at))).text.size();
  }
  return all;
}

bool converts(const Placeholder& placeholder, std::string_view conversions) {
  return conversions.find(placeholder.conversion) != std::string_view::npos;
}

std::string sample_value(const Placeholder& placeholder) {
  if (placeholder.conversion == '%') return "%";
  if (placeholder.conversion == 0) return std::string(placeholder.text);
  if (converts(placeholder, "csS")) {
    std::string letters(std::max({1, placeholder.width, placeholder.precision.value_or(0)}), 'x');
    return letters;
  }
  std::string number = "0";
  if (converts(placeholder, "fFeE")) {
    const int decimals = placeholder.precision.value_or(6);
    if (decimals > 0) number += '.' + std::string(decimals, '0');
    if (converts(placeholder, "eE")) number += "e+00";
  } else if (!converts(placeholder, "gG")) {
    number.assign(std::max(1, placeholder.precision.value_or(1)), '0');
  }
  const std::string sign = placeholder.flags.find_first_of("+ ") != std::string::npos ? "+" : "";
  const auto padding = placeholder.width - std::ssize(sign) - std::ssize(number);
  return sign + std::string(std::max<std::ptrdiff_t>(0, padding), '0') + number;
}

/// Equal for placeholders that take the same arguments.
std::string argument_type(const Placeholder& placeholder) {
  const std::string stars(placeholder.stars, '*');
  if (converts(placeholder, "fFeEgG")) return stars + (placeholder.size == "L" ? "Lf" : "f");
  const char kind = converts(placeholder, "di")     ? 'd'
                    : converts(placeholder, "uoxX") ? 'u'
                                                    : placeholder.conversion;
  return stars + std::string(placeholder.size) + kind;
}

struct Signature {
  std::map<int, Placeholder> arguments;  ///< By position, from 1.
  std::optional<std::string> fault;
};

Signature signature_of(std::string_view format) {
  Signature signature;
  int unnumbered = 0;
  bool numbered = false;
  for (const Placeholder& each : placeholders_of(format)) {
    if (each.conversion == '%') continue;
    if (each.conversion == 0) {
      const std::string_view rest = format.substr(each.text.data() - format.data());
      return {{}, in_quotes(rest) + " does not start with a placeholder; a percent sign is %%"};
    }
    numbered = numbered || each.position != 0;
    const int position = each.position != 0 ? each.position : ++unnumbered;
    if (numbered && unnumbered != 0) return {{}, "number all placeholders, as in %1$d, or none"};
    const Placeholder& first = signature.arguments.emplace(position, each).first->second;
    if (argument_type(first) != argument_type(each)) {
      return {{}, fmt::format("{} and {} disagree about one argument", first.text, each.text)};
    }
  }
  if (numbered && signature.arguments.rbegin()->first != std::ssize(signature.arguments)) {
    signature.fault = "the numbered placeholders leave out an argument";
  }
  return signature;
}

}  // namespace

bool looks_like_format(std::string_view text) {
  const std::vector<Placeholder> all = placeholders_of(text);
  return std::any_of(all.begin(), all.end(), [&](const Placeholder& each) {
    // In prose a percent sign is followed by a space, or joins a number to a word: "100%done".
    const std::size_t at = each.text.data() - text.data();
    const bool after_number = at > 0 && decimal_digits.find(text[at - 1]) != std::string::npos;
    const std::string_view next = text.substr(at + each.text.size(), 1);
    const bool runs_into_word = after_number && each.text.size() == 2 && next >= "a" && next <= "z";
    return each.conversion != 0 && each.flags.find(' ') == std::string::npos && !runs_into_word;
  });
}

std::vector<std::string_view> placeholders_in(std::string_view format) {
  std::vector<std::string_view> all;
  for (const Placeholder& each : placeholders_of(format)) all.push_back(each.text);
  return all;
}

std::string with_sample_values(std::string_view format) {
  std::string filled;
  const char* done = format.data();
  for (const Placeholder& each : placeholders_of(format)) {
    filled.append(done, each.text.data()).append(sample_value(each));
    done = each.text.data() + each.text.size();
  }
  return filled.append(done, format.data() + format.size());
}

std::optional<std::string> placeholder_fault(std::string_view source, std::string_view translation,
                                             bool may_omit) {
  const Signature wanted = signature_of(source);
  const Signature found = signature_of(translation);
  if (found.fault || wanted.fault) return found.fault;
  for (const auto& [position, placeholder] : found.arguments) {
    if (!wanted.arguments.contains(position)) {
      return fmt::format("{} is one placeholder more than {} has", placeholder.text,
                         in_quotes(source));
    }
    const Placeholder& original = wanted.arguments.at(position);
    if (argument_type(original) != argument_type(placeholder)) {
      return fmt::format("{} stands where {} has {}", placeholder.text, in_quotes(source),
                         original.text);
    }
  }
  if (may_omit || found.arguments.size() == wanted.arguments.size()) return std::nullopt;
  return fmt::format("the placeholder {} of {} is left out",
                     wanted.arguments.at(found.arguments.size() + 1).text, in_quotes(source));
}

}  // namespace lcdglyph::detail
