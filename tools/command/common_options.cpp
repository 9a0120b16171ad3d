#include "common_options.hpp"

#include <algorithm>

#include "host/base/names.hpp"
#include "host/system/process.hpp"
#include "output.hpp"

namespace lcdglyph::detail {
namespace {

void note_input(const std::filesystem::path& path) {
  auto& inputs = output_guard().inputs;
  if (std::ranges::count(inputs, path) == 0) inputs.push_back(path);
}

}  // namespace

std::string spell_flag(std::string_view name, std::string_view value) {
  std::string flag = "--" + std::string(name);
  return value.empty() || value == "true" ? flag : flag.append(" ").append(value);
}

host::Context context_of(const Arguments& arguments) {
  return {
      .encoding = arguments.text("--encoding"), .on_read = note_input, .spell_option = spell_flag};
}

std::filesystem::path chosen_input(const Arguments& arguments) {
  const bool asked = arguments.has("--input") || arguments.has("TEXT") || arguments.has("HEX");
  if (!asked && is_terminal(stdin)) throw UsageError("give the input as an argument, or -i FILE");
  return arguments.path("--input", "-");
}

Option cell_option() { return {"--cell", "CELL", "Dots in a cell: 5x8 (default) or 5x10"}; }

std::optional<Cell> chosen_cell(const Arguments& arguments) {
  if (!arguments.has("--cell")) return std::nullopt;
  if (const auto cell = parse_cell(arguments.text("--cell"))) return cell;
  throw UsageError(unknown_name("cell size", arguments.text("--cell"), {"5x8", "5x10"}));
}

Option encoding_option() {
  return {"--encoding", "NAME",
          "Encoding of text that is not Unicode, such as windows-1251, koi8-r or shift-jis"};
}

}  // namespace lcdglyph::detail
