# The checkout as a component of ESP-IDF: the firmware, its C interface and lcdglyph_generate.

idf_component_register(SRCS libglyph/c/lcdglyph.cpp
                       INCLUDE_DIRS libglyph/c libglyph/firmware generated)

if(NOT CMAKE_BUILD_EARLY_EXPANSION)
  add_library(lcdglyph::firmware ALIAS ${COMPONENT_LIB})
  add_library(lcdglyph::c ALIAS ${COMPONENT_LIB})
  include("${CMAKE_CURRENT_LIST_DIR}/LcdglyphGenerate.cmake")
endif()
