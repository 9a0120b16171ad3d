lcdglyph_add_tests(api .)

# Programs that see only the public headers: the example, and the one in the manual.
set(page "${PROJECT_SOURCE_DIR}/docs/library.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
file(READ "${page}" text)
string(REGEX MATCH "```cpp\n([^`]*)```" text "${text}")
file(CONFIGURE OUTPUT library_tour.cpp CONTENT "#undef NDEBUG\n${CMAKE_MATCH_1}" @ONLY)

add_executable(library_tour "${CMAKE_CURRENT_BINARY_DIR}/library_tour.cpp")
add_executable(best_rom "${PROJECT_SOURCE_DIR}/examples/host_library/best_rom.cpp")
foreach(program library_tour best_rom)
  lcdglyph_compile_options(${program})
  set_target_properties(${program} PROPERTIES INCLUDE_DIRECTORIES "")
  target_compile_options(${program} PRIVATE -O0)
  target_link_libraries(${program} PRIVATE lcdglyph::host)
  add_dependencies(test_api ${program})
endforeach()
