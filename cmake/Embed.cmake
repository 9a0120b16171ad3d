# Script: writes OUTPUT, a C++ file that holds every .txt and .toml file under the folder ROOT.

file(GLOB_RECURSE names RELATIVE "${ROOT}" "${ROOT}/*.txt" "${ROOT}/*.toml")
set(entries "")
foreach(name IN LISTS names)
  file(READ "${ROOT}/${name}" text)
  string(APPEND entries "    {\"${name}\", R\"lcdglyph(${text})lcdglyph\"sv},\n")
endforeach()

file(WRITE "${OUTPUT}" "// Made from fonts/ by cmake/Embed.cmake.
#include \"host/base/data.hpp\"

namespace lcdglyph::detail {
using namespace std::string_view_literals;

std::span<const DataFile> data_files() {
  static constexpr DataFile files[] = {
${entries}  };
  return files;
}
}
")
