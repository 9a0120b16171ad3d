# A project that gets lcdglyph in the way that WAY names. The tests copy it out of the checkout.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(WAY STREQUAL package)
  find_package(lcdglyph 0.1 REQUIRED)
elseif(WAY STREQUAL subdirectory)
  add_subdirectory("${FROM}" lcdglyph)
else()
  include(FetchContent)
  FetchContent_Declare(lcdglyph GIT_REPOSITORY "${FROM}" GIT_TAG main)
  FetchContent_MakeAvailable(lcdglyph)
endif()

add_executable(ready_made ready_made.cpp)
target_link_libraries(ready_made PRIVATE lcdglyph::firmware)

if(GENERATE)
  add_executable(generated generated.cpp)
  lcdglyph_generate(generated PROJECT menu.toml)
endif()

if(TARGET lcdglyph::host)
  add_executable(hosted hosted.cpp)
  target_link_libraries(hosted PRIVATE lcdglyph::host)
endif()
