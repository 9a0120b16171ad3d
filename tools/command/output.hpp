// Where results go, and in which format.
#pragma once

#include <lcdglyph/host/pattern.hpp>

#include "command.hpp"
#include "host/base/output_format.hpp"
#include "host/system/output.hpp"

namespace lcdglyph::detail {

/// Knows the inputs of this run, and its unfinished output.
OutputGuard& output_guard();

Option output_option();

/// --format and -o.
Options output_options(const OutputFormats& formats);

/// The file that -o names, or "-".
std::filesystem::path output_path(const Arguments& arguments);

/// What --format names, or else what the name after -o says. Throws if that says something else.
std::string chosen_format(const Arguments& arguments, const OutputFormats& formats);

/// For a result that is only ever text.
void check_text_output(const Arguments& arguments);

/// -o for a picture of a display, and its format: in colour on a terminal.
Option picture_option();
std::string chosen_picture_format(const Arguments& arguments);

void write_result(const Arguments& arguments, std::string_view bytes);

/// Codes that the format has no room for go to standard error.
void write_patterns(const Arguments& arguments, const host::Patterns& patterns,
                    const host::CellCodes& codes = {});

}  // namespace lcdglyph::detail
