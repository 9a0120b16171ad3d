if(ESP_PLATFORM AND (CMAKE_BUILD_EARLY_EXPANSION OR COMPONENT_DIR STREQUAL CMAKE_CURRENT_LIST_DIR))
  include("${CMAKE_CURRENT_LIST_DIR}/cmake/EspIdf.cmake")
  return()
endif()

cmake_minimum_required(VERSION 3.21)
project(lcdglyph VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Font and glyph toolchain for HD44780-family character LCDs")

include(CMakeDependentOption)
include(GNUInstallDirs)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")

# Inside another project, the command and the host library are offered if they can be built.
include(Dependencies)
if(PROJECT_IS_TOP_LEVEL OR NOT (CMAKE_CROSSCOMPILING OR lcdglyph_missing))
  set(host_by_default ON)
endif()
option(LCDGLYPH_HOST "Build the command and the host library" ${host_by_default})
cmake_dependent_option(LCDGLYPH_TESTS "Build the tests whose tools are installed"
                       ${PROJECT_IS_TOP_LEVEL} LCDGLYPH_HOST OFF)
option(LCDGLYPH_STRICT "Fail on a compiler warning, or on a test tool that is missing" OFF)
option(LCDGLYPH_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(LCDGLYPH_FUZZ "Build the fuzzers; needs Clang" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_subdirectory(libglyph/firmware)
add_subdirectory(libglyph/c)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(libglyph/arduino)
endif()

if(LCDGLYPH_HOST)
  lcdglyph_require_dependencies()
  include(Compiling)
  if(NOT PROJECT_IS_TOP_LEVEL)
    set(on_demand EXCLUDE_FROM_ALL)
  endif()
  add_subdirectory(libglyph/host ${on_demand})
  add_subdirectory(tools ${on_demand})
  if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(generated)
  endif()
endif()

include(LcdglyphGenerate)
if(PROJECT_IS_TOP_LEVEL)
  include(Install)
endif()

if(LCDGLYPH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
