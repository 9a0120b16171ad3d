add_library(lcdglyph_host STATIC)
add_library(lcdglyph::host ALIAS lcdglyph_host)
set_target_properties(lcdglyph_host PROPERTIES EXPORT_NAME host POSITION_INDEPENDENT_CODE ON)
lcdglyph_compile_options(lcdglyph_host)

foreach(job api base catalogue charset emit fit font format image pattern preview project rom
            rom_files system text unicode ../model)
  lcdglyph_add_folder(lcdglyph_host ${job})
endforeach()

file(GLOB_RECURSE data CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/fonts/*.txt"
                                         "${PROJECT_SOURCE_DIR}/fonts/*.toml")
set(embed "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake")
add_custom_command(OUTPUT data_files.cpp
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/fonts" -DOUTPUT=data_files.cpp
          -P "${embed}"
  DEPENDS ${data} "${embed}"
  COMMENT "Embedding fonts/" VERBATIM)
target_sources(lcdglyph_host PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/data_files.cpp")
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/data_files.cpp"
  PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)

target_include_directories(lcdglyph_host PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_include_directories(lcdglyph_host SYSTEM PRIVATE "${STB_INCLUDE_DIR}")
target_link_libraries(lcdglyph_host
  PUBLIC lcdglyph::firmware
  PRIVATE Freetype::Freetype ICU::uc ICU::i18n fmt::fmt tomlplusplus::tomlplusplus
          Threads::Threads ${CMAKE_DL_LIBS} "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
