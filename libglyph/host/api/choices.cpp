#include "host/api/choices.hpp"

#include "host/base/data.hpp"
#include "host/emit/headers.hpp"
#include "host/emit/reports.hpp"
#include "host/emit/screen_formats.hpp"
#include "host/format/formats.hpp"
#include "host/preview/drawing.hpp"
#include "host/preview/palette.hpp"
#include "host/rom_files/rom_export.hpp"

namespace lcdglyph::detail::choices {
namespace {

template <class Table>
OutputFormats listed(const Table& table) {
  return {std::begin(table), std::end(table)};
}

}  // namespace

OutputFormats screen_formats() { return listed(detail::screen_formats()); }
OutputFormats picture_formats() { return listed(detail::picture_formats()); }
OutputFormats pattern_formats() { return listed(detail::pattern_formats()); }
OutputFormats rom_formats() { return listed(detail::rom_formats()); }
OutputFormats header_formats() { return listed(detail::header_formats); }
OutputFormats report_formats() { return listed(detail::report_formats); }

std::vector<std::string> glass_colours() { return palette_names(); }

std::vector<std::string> charsets() { return data_names("charsets"); }
std::vector<std::string> letter_cases() { return case_names(); }

std::vector<std::string> module_names() {
  std::vector<std::string> names;
  for (const Module& module : modules()) names.push_back(module.names.front());
  return names;
}

}  // namespace lcdglyph::detail::choices
