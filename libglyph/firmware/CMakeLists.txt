add_library(lcdglyph_firmware INTERFACE)
add_library(lcdglyph::firmware ALIAS lcdglyph_firmware)
set_target_properties(lcdglyph_firmware PROPERTIES EXPORT_NAME firmware)
target_compile_features(lcdglyph_firmware INTERFACE cxx_std_11)
target_include_directories(lcdglyph_firmware INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>"
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/generated>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
