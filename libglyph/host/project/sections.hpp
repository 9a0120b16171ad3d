// The parts of a project file that are read in files of their own.
#pragma once

#include "host/project/project.hpp"
#include "host/project/project_file.hpp"

namespace lcdglyph::detail {

/// fonts, [icons], [glyphs] and [substitutes]. The display must be read already.
void read_glyphs(const ProjectFile& file, Project& project, Diagnostics& warnings);

/// [strings], catalogues and [screens]. The source language must be known already.
void read_strings(const ProjectFile& file, Project& project, Diagnostics& warnings);

/// [readings]. The strings must be read already.
void read_readings(const Setting& table, Project& project);

bool has_translations(const Setting& root);

/// Throws if a table with fixed keys has one that belongs above the first table.
void refuse_top_level_keys(const Setting& table);

/// The same for an entry that the user names, if its value too is that of a top-level key. A text
/// that can be `read_as` something else, such as "a string", gets only a warning.
void check_own_name(const Setting& entry, std::string_view read_as, Diagnostics& warnings);

/// The characters of a text, or of a list of texts and ranges such as "U+0410-044F".
std::u32string listed_characters(const Setting& setting);

}  // namespace lcdglyph::detail
