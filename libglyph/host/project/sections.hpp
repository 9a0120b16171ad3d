// The parts of a project file that are read in files of their own.
#pragma once

#include <filesystem>

#include "host/project/project.hpp"
#include "host/project/setting.hpp"

namespace lcdglyph::detail {

struct ProjectFile {
  Setting root;
  std::filesystem::path folder;
  std::string encoding;  ///< Of the files that are not UTF-8 and declare nothing.

  /// How to read a ROM or a font, should it be text.
  Encoding encoding_of(const std::filesystem::path& path) const;
};

/// fonts, [icons], [glyphs] and [substitutes]. The display must be read already.
void read_artwork(const ProjectFile& file, Project& project, Diagnostics& warnings);

/// [strings], catalogues and [screens]. The source language must be known already.
void read_wording(const ProjectFile& file, Project& project, Diagnostics& warnings);

bool has_translations(const Setting& root);

/// TOML puts a key that follows a [table] into it, which is easily overlooked.
void refuse_top_level_key(const Setting& entry);

/// The characters of a text, or of a list of texts and ranges such as "U+0410-044F".
std::u32string listed_characters(const Setting& setting);

}  // namespace lcdglyph::detail
