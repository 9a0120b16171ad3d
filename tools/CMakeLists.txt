add_library(lcdglyph_commands OBJECT)
lcdglyph_compile_options(lcdglyph_commands)
lcdglyph_add_folder(lcdglyph_commands command)
target_compile_definitions(lcdglyph_commands PUBLIC LCDGLYPH_VERSION="${PROJECT_VERSION}")
target_include_directories(lcdglyph_commands PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(lcdglyph_commands PUBLIC lcdglyph::host fmt::fmt PRIVATE CLI11::CLI11)

add_executable(lcdglyph main.cpp)
add_executable(lcdglyph::lcdglyph ALIAS lcdglyph)
lcdglyph_compile_options(lcdglyph)
set_target_properties(lcdglyph PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(lcdglyph PRIVATE lcdglyph_commands)

# The man page and the shell completion, from the same definitions as --help.
add_executable(lcdglyph_manual)
lcdglyph_compile_options(lcdglyph_manual)
lcdglyph_add_folder(lcdglyph_manual manual)
target_link_libraries(lcdglyph_manual PRIVATE lcdglyph_commands)
add_custom_command(OUTPUT lcdglyph.1 lcdglyph.bash
  COMMAND lcdglyph_manual lcdglyph.1 lcdglyph.bash DEPENDS lcdglyph_manual VERBATIM)
add_custom_target(lcdglyph_man_page ALL DEPENDS lcdglyph.1 lcdglyph.bash)
