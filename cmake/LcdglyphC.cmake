# lcdglyph_add_c_library(<folder> <include folder>...)
#
# Defines lcdglyph::c from the lcdglyph.cpp in <folder>. It is built on need, by the C++ compiler of
# whichever toolchain is in use.

function(lcdglyph_add_c_library folder)
  # Not as system folders: older bare-metal compilers read the headers in those as C.
  add_library(lcdglyph_c_objects STATIC EXCLUDE_FROM_ALL "${folder}/lcdglyph.cpp")
  target_include_directories(lcdglyph_c_objects PRIVATE "${folder}" ${ARGN})
  target_compile_features(lcdglyph_c_objects PRIVATE cxx_std_11)

  # Linked by its file's name, or CMake would bring in the C++ run-time library with it.
  add_library(lcdglyph_c INTERFACE)
  add_library(lcdglyph::c ALIAS lcdglyph_c)
  add_dependencies(lcdglyph_c lcdglyph_c_objects)
  target_include_directories(lcdglyph_c INTERFACE "${folder}")
  target_link_libraries(lcdglyph_c INTERFACE "$<TARGET_FILE:lcdglyph_c_objects>")

  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(lcdglyph_c_objects PRIVATE -fno-exceptions -fno-rtti -ffunction-sections
                           -fdata-sections)
    target_link_options(lcdglyph_c INTERFACE "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-dead_strip,--gc-sections>")
  endif()
endfunction()
