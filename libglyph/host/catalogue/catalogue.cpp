#include "host/catalogue/catalogue.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"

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

Catalogue decode_catalogue(std::string_view bytes, const std::string& file,
                           const CatalogueOptions& options, Diagnostics& warnings) {
  const std::string extension = file_extension(file);
  const bool is_po = extension == ".po" || extension == ".pot";
  if (!is_po && extension != ".csv" && extension != ".tsv" && extension != ".txt") {
    throw Error({file}, "a catalogue is a .po, .pot, .csv, .tsv or .txt file; save it as one");
  }
  const std::string declared = is_po ? declared_charset(bytes) : "";
  Encoding encoding{options.encoding, "give this catalogue encoding = \"{}\" in the project file"};
  if (encoding.name.empty()) {
    encoding.name = declared.empty() ? options.fallback_encoding : declared;
    encoding.yields_to_utf8 = true;
  }
  const Source source = clean_text(file, bytes, encoding);
  return is_po ? parse_po(source, options, warnings) : parse_csv(source, options, warnings);
}

}  // namespace lcdglyph::detail
