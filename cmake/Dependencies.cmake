# The libraries of the command and the host library. `lcdglyph_missing` names the Debian packages
# of those that are not found.

set(lcdglyph_missing "")
macro(lcdglyph_need found package)
  if(NOT ${found})
    string(APPEND lcdglyph_missing " ${package}")
  endif()
endmacro()

if(LCDGLYPH_HOST OR (NOT DEFINED LCDGLYPH_HOST AND (PROJECT_IS_TOP_LEVEL OR NOT CMAKE_CROSSCOMPILING)))
  find_package(Threads QUIET)
  find_package(Freetype QUIET)
  find_package(ICU QUIET COMPONENTS uc i18n)
  find_package(fmt QUIET)
  find_package(CLI11 QUIET)
  find_package(tomlplusplus QUIET)
  find_package(nlohmann_json QUIET)
  find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb)

  lcdglyph_need(Threads_FOUND libc6-dev)
  lcdglyph_need(FREETYPE_FOUND libfreetype-dev)
  lcdglyph_need(ICU_FOUND libicu-dev)
  lcdglyph_need(fmt_FOUND libfmt-dev)
  lcdglyph_need(CLI11_FOUND libcli11-dev)
  lcdglyph_need(tomlplusplus_FOUND libtomlplusplus-dev)
  lcdglyph_need(nlohmann_json_FOUND nlohmann-json3-dev)
  lcdglyph_need(STB_INCLUDE_DIR libstb-dev)
endif()

function(lcdglyph_require_dependencies)
  if(lcdglyph_missing)
    message(FATAL_ERROR "lcdglyph needs libraries that were not found. On Debian:\n"
                        "  apt-get install${lcdglyph_missing}\n"
                        "For the firmware headers alone, configure with -DLCDGLYPH_HOST=OFF.")
  endif()
endfunction()
