#include "host/api/context.hpp"

#include <algorithm>
#include <set>

#include "host/base/paths.hpp"
#include "host/system/input.hpp"

namespace lcdglyph::detail {
namespace {

namespace fs = std::filesystem;

/// The first part of a file's name below a folder: "." for the folder itself, ".." if outside it.
fs::path step_towards(const File& file, const fs::path& folder) {
  const fs::path rest =
      to_path(file.name).lexically_normal().lexically_relative(folder.lexically_normal());
  return rest.empty() ? ".." : *rest.begin();
}

}  // namespace

File ContextFiles::read(const fs::path& path, std::size_t limit_bytes) const {
  if (context_.on_read) context_.on_read(path);
  if (!context_.files) return {input_name(path), read_bytes(path, limit_bytes)};
  for (const File& file : *context_.files) {
    if (step_towards(file, path) != ".") continue;
    check_file_size(file.name, file.bytes.size(), limit_bytes);
    return file;
  }
  throw Error({path_text(path)}, "cannot read it: it is not among the files that were given");
}

bool ContextFiles::exists(const fs::path& path) const {
  if (!context_.files) return path_exists(path);
  // Folders need not be listed, and ".." may lead through any.
  return path.filename() == ".." || std::ranges::any_of(*context_.files, [&](const File& file) {
           return step_towards(file, path) != "..";
         });
}

std::vector<std::string> ContextFiles::names_in(const fs::path& folder) const {
  if (!context_.files) return folder_entries(folder);
  std::set<std::string> names;
  for (const File& file : *context_.files) names.insert(path_text(step_towards(file, folder)));
  names.erase(".");
  names.erase("..");
  return {names.begin(), names.end()};
}

Encoding main_encoding(const host::Context& context) {
  return {context.encoding, "give " + context.spell_option("encoding", "{0}")};
}

Encoding side_encoding(const host::Context& context) {
  Encoding encoding = main_encoding(context);
  encoding.yields_to_utf8 = true;
  return encoding;
}

}  // namespace lcdglyph::detail

lcdglyph::host::File lcdglyph::host::read_file(const std::filesystem::path& path,
                                               const Context& context) {
  return detail::ContextFiles(context).read(path, detail::limits::binary_file_bytes);
}
