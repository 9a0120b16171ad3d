# A stand-in for ESP-IDF's build, after its documentation: a component's folder is added with these
# variables set, and registers a library.
cmake_minimum_required(VERSION 3.21)
project(esp_idf C CXX)

macro(idf_component_register)
  cmake_parse_arguments(arg "" "" "SRCS;INCLUDE_DIRS" ${ARGN})
  set(COMPONENT_LIB __idf_lcdglyph)
  add_library(${COMPONENT_LIB} STATIC ${arg_SRCS})
  target_include_directories(${COMPONENT_LIB} PUBLIC ${arg_INCLUDE_DIRS})
endmacro()

set(ESP_PLATFORM 1)
set(COMPONENT_DIR "${FROM}")
add_subdirectory("${FROM}" lcdglyph)

add_executable(in_c ../c_consumer/main.c)
lcdglyph_generate(in_c PROJECT ../c_consumer/menu.toml FORMAT c)
