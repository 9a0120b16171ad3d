# A libFuzzer target for each parser. `tools/dev fuzz` builds and runs them; in any other build
# they are only compiled, so that they keep up with the code.

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT LCDGLYPH_FUZZ)
  add_library(fuzz_targets OBJECT ${sources})
  lcdglyph_compile_options(fuzz_targets)
  target_compile_options(fuzz_targets PRIVATE -O0)
  target_link_libraries(fuzz_targets PRIVATE lcdglyph::host)
  set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD OFF)
  return()
endif()

target_compile_options(lcdglyph_host PRIVATE -fsanitize=fuzzer-no-link)
add_custom_target(fuzzers)
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(fuzz_${name} "${source}")
  lcdglyph_compile_options(fuzz_${name})
  target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE lcdglyph::host)
  add_dependencies(fuzzers fuzz_${name})
endforeach()
