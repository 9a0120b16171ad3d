# The Arduino and PlatformIO library: this folder, with the firmware and the ready-made charsets.

configure_file(library.properties.in library.properties @ONLY)
configure_file(library.json.in library.json @ONLY)

set(zip "${PROJECT_BINARY_DIR}/LcdGlyph.zip")
set(firmware "${PROJECT_SOURCE_DIR}/libglyph/firmware/lcdglyph")
set(charsets "${PROJECT_SOURCE_DIR}/generated/lcdglyph/charsets")
set(top_files "${CMAKE_CURRENT_BINARY_DIR}/library.properties"
              "${CMAKE_CURRENT_BINARY_DIR}/library.json" "${PROJECT_SOURCE_DIR}/LICENSE")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* examples/* "${firmware}/*" "${charsets}/*")

set(copy_folder "${CMAKE_COMMAND}" -E copy_directory)
add_custom_command(OUTPUT "${zip}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf LcdGlyph
  COMMAND ${copy_folder} "${CMAKE_CURRENT_SOURCE_DIR}/examples" LcdGlyph/examples
  COMMAND ${copy_folder} "${CMAKE_CURRENT_SOURCE_DIR}/src" LcdGlyph/src
  COMMAND ${copy_folder} "${firmware}" LcdGlyph/src/lcdglyph
  COMMAND ${copy_folder} "${charsets}" LcdGlyph/src/lcdglyph/charsets
  COMMAND "${CMAKE_COMMAND}" -E copy ${top_files} LcdGlyph
  COMMAND "${CMAKE_COMMAND}" -E tar cf "${zip}" --format=zip LcdGlyph
  DEPENDS ${sources} ${top_files}
  COMMENT "Packing LcdGlyph.zip" VERBATIM)
add_custom_target(arduino-zip DEPENDS "${zip}")
