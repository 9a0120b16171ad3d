include(LcdglyphC)
lcdglyph_add_c_library("${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/libglyph/firmware"
                       "${PROJECT_SOURCE_DIR}/generated")
