# lcdglyph_test_needs(<result> <what> <packages> <found>...)
# Sets <result> if every <found> variable is. Otherwise says what is left out and what to install.
function(lcdglyph_test_needs result what packages)
  set(${result} ON PARENT_SCOPE)
  foreach(found IN LISTS ARGN)
    if(NOT ${found})
      set(${result} OFF PARENT_SCOPE)
      if(LCDGLYPH_STRICT)
        message(FATAL_ERROR "For ${what}: apt-get install ${packages}")
      endif()
      message(STATUS "Leaving out ${what}; for them: apt-get install ${packages}")
      return()
    endif()
  endforeach()
endfunction()

find_package(Catch2 QUIET)
lcdglyph_test_needs(have_catch "the tests" catch2 Catch2_FOUND)
if(NOT have_catch)
  return()
endif()

add_library(test_support STATIC)
lcdglyph_compile_options(test_support)
lcdglyph_add_folder(test_support support)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_options(test_support PUBLIC -O0)  # The time goes into compiling, not running.
target_link_libraries(test_support PUBLIC lcdglyph::host Catch2::Catch2 fmt::fmt
                                          nlohmann_json::nlohmann_json)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
  "LCDGLYPH_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";LCDGLYPH_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")

add_custom_target(quick_tests)

# lcdglyph_add_tests(<name> <folder>)
# Makes the program test_<name> from a folder's .cpp files, and the CTest test <name>. One that
# needs no simulator, browser or packaging has the label "quick", and is built by `quick_tests`.
function(lcdglyph_add_tests name folder)
  add_executable(test_${name})
  lcdglyph_compile_options(test_${name})
  lcdglyph_add_folder(test_${name} ${folder})
  target_link_libraries(test_${name} PRIVATE test_support)
  add_dependencies(test_${name} lcdglyph)
  add_test(NAME ${name} COMMAND test_${name})
  if(NOT CMAKE_CURRENT_SOURCE_DIR MATCHES "/tests/(simulators|browser|packaging)(/|$)")
    set_tests_properties(${name} PROPERTIES LABELS quick)
    add_dependencies(quick_tests test_${name})
  endif()
endfunction()

# A folder of tests is found by itself. One that needs more has its own CMakeLists.txt.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true * host/*)
list(FILTER folders EXCLUDE REGEX "/tests/(host|support)$")
foreach(folder IN LISTS folders)
  get_filename_component(name "${folder}" NAME)
  if(EXISTS "${folder}/CMakeLists.txt")
    add_subdirectory("${folder}")
  elseif(IS_DIRECTORY "${folder}")
    lcdglyph_add_tests(${name} "${folder}")
  endif()
endforeach()
