# How the project's own host code is compiled.

# lcdglyph_add_folder(<target> <folder>)
# Adds the .cpp files of one folder to a target. In a unity build each folder is one
# translation unit, so file-local names must be unique within their folder.
function(lcdglyph_add_folder target folder)
  get_filename_component(folder "${folder}" ABSOLUTE)
  get_filename_component(group "${folder}" NAME)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
endfunction()

# lcdglyph_compile_options(<target>)
function(lcdglyph_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/libglyph")
  # No fused multiply-add: fitted glyphs must be the same on every processor.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         -Wno-missing-field-initializers -ffp-contract=off)
  if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    # Or no large file could be opened, and on some file systems none at all.
    target_compile_definitions(${target} PRIVATE _FILE_OFFSET_BITS=64)
  endif()
  if(fmt_VERSION VERSION_GREATER_EQUAL 12.2)
    # Keeps fmt::format in <fmt/core.h>, which is the light header of older versions.
    target_compile_definitions(${target} PRIVATE FMT_DEPRECATED_HEAVY_CORE)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    # Both are false alarms inside std::string when optimising.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized)
  endif()
  if(LCDGLYPH_STRICT)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(LCDGLYPH_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined
                           -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()
