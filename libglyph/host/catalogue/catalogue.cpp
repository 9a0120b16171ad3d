#include "host/catalogue/catalogue.hpp"

#include <fmt/core.h>

#include "host/base/fences.hpp"
#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/catalogue/language_label.hpp"

namespace lcdglyph::detail {
namespace {

/// What a PO file's header declares, read before the file can be decoded.
std::string declared_charset(std::string_view bytes) {
  constexpr std::string_view key = "charset=";
  const std::size_t start = std::min(bytes.find("\"Content-Type:"), bytes.size());
  const std::string line = ascii_lower(bytes.substr(start, bytes.find("\\n", start) - start));
  const std::size_t at = line.find(key);
  if (at == std::string::npos) return "";
  std::string name = line.substr(at + key.size());
  name.resize(std::min(name.find_first_of(" ;\"\r\n"), name.size()));
  // Templates say CHARSET, and files that began in English often still say ASCII.
  const bool says_nothing = name == "charset" || name.ends_with("ascii") || name.starts_with("utf");
  return says_nothing ? "" : name;
}

}  // namespace

std::optional<std::string> language_of_file(const std::string& file,
                                            const CatalogueOptions& options) {
  if (!options.language.empty()) return options.language;
  const std::string stem = file_stem(file);
  if (auto language = coded_language(stem)) return language;
  for (std::size_t at = 0; (at = stem.find_first_of("._-", at)) != std::string::npos;) {
    if (auto language = coded_language(std::string_view(stem).substr(++at))) return language;
  }
  std::filesystem::path folder = to_path(file).parent_path();
  if (folder.filename() == "LC_MESSAGES") folder = folder.parent_path();
  if (auto language = coded_language(path_text(folder.filename()))) return language;
  return find_language(stem);
}

std::string required_language(const std::string& file, const CatalogueOptions& options) {
  if (auto language = language_of_file(file, options)) return *language;
  throw Error(
      {file},
      "this catalogue names no Language; give it one in the project file, as in language = \"pl\"");
}

Catalogue decode_catalogue(std::string_view bytes, const std::string& file,
                           const CatalogueOptions& options, Diagnostics& warnings) {
  const std::string extension = file_extension(file);
  const bool is_po = extension == ".po" || extension == ".pot";
  const bool is_json = extension == ".json";
  if (!is_po && !is_json && extension != ".csv" && extension != ".tsv" && extension != ".txt") {
    throw Error({file},
                "a catalogue is a .po, .pot, .csv, .tsv, .txt or .json file; save it as one");
  }
  const std::string declared = is_po ? declared_charset(bytes) : "";
  Encoding encoding{options.encoding, "give this catalogue encoding = \"{}\" in the project file"};
  if (encoding.name.empty()) {
    encoding.name = declared.empty() ? options.fallback_encoding : declared;
    encoding.yields_to_utf8 = true;
  }
  Source source = clean_text(file, bytes, encoding);
  if (is_fenced(source)) source = without_fences(source);
  return (is_po ? parse_po : is_json ? parse_json_catalogue : parse_csv)(source, options, warnings);
}

}  // namespace lcdglyph::detail
