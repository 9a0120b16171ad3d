# The two Arduino and PlatformIO libraries. Each holds the firmware and the ready-made charsets, so
# that either can be installed alone.

set(here "${CMAKE_CURRENT_SOURCE_DIR}")
set(firmware "${PROJECT_SOURCE_DIR}/libglyph/firmware/lcdglyph")
set(charsets "${PROJECT_SOURCE_DIR}/generated/lcdglyph/charsets")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* examples/* drop_in/* "${firmware}/*" "${charsets}/*")

find_package(Python3 QUIET COMPONENTS Interpreter)

# pack_library(<name> <folder with its src and examples> <sentence> <paragraph>)
function(pack_library name folder sentence paragraph)
  file(GLOB headers RELATIVE "${folder}/src" "${folder}/src/Lcd*.h")
  list(JOIN headers "\", \"" headers)
  set(top_files "${PROJECT_SOURCE_DIR}/LICENSE")
  foreach(file IN ITEMS library.properties library.json)
    configure_file(${file}.in ${name}-top/${file} @ONLY)
    list(APPEND top_files "${CMAKE_CURRENT_BINARY_DIR}/${name}-top/${file}")
  endforeach()

  set(zip "${PROJECT_BINARY_DIR}/${name}.zip")
  if(Python3_FOUND)
    set(pack Python3::Interpreter "${PROJECT_SOURCE_DIR}/cmake/zip_folder.py" ${name} "${zip}")
  else()
    set(pack "${CMAKE_COMMAND}" -E tar cf "${zip}" --format=zip ${name})  # Not reproducible.
  endif()
  set(copy_folder "${CMAKE_COMMAND}" -E copy_directory)
  add_custom_command(OUTPUT "${zip}"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf ${name}
    COMMAND ${copy_folder} "${folder}/examples" ${name}/examples
    COMMAND ${copy_folder} "${folder}/src" ${name}/src
    COMMAND ${copy_folder} "${here}/src/lcdglyph" "${firmware}" ${name}/src/lcdglyph
    COMMAND ${copy_folder} "${charsets}" ${name}/src/lcdglyph/charsets
    COMMAND "${CMAKE_COMMAND}" -E copy ${top_files} ${name}
    COMMAND ${pack}
    DEPENDS ${sources} ${top_files}
    COMMENT "Packing ${name}.zip" VERBATIM)
  set(zips ${zips} "${zip}" PARENT_SCOPE)
endfunction()

pack_library(LcdGlyph "${here}"
  "UTF-8 text, icons and bars on HD44780 character displays."
  "Shows any alphabet on any ROM, sends only what changed, and recovers from noise.")
pack_library(LcdGlyphDropIn "${here}/drop_in"
  "LiquidCrystal and LiquidCrystal_I2C, three times as fast and with UTF-8 on request."
  "One more include ports a sketch, and the libraries that it uses.")
add_custom_target(arduino-zip DEPENDS ${zips})
