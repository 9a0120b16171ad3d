# lcdglyph_generate(<target> PROJECT <file.toml> [OUTPUT <header>] [FORMAT cpp|c])
#
# Makes a header from a project file before <target> is built, and again whenever that file or
# anything it names changes. The header is <project's name>.hpp unless OUTPUT says otherwise, and
# <target> includes it by that name. <target> also gets lcdglyph::firmware. With FORMAT c, the
# header is <project's name>.h, and the library lcdglyph::c.
#
# The command is LCDGLYPH_COMMAND if that is set; else the one of this package or build; else
# the one on the PATH. It always runs on the host, also when cross-compiling.

function(lcdglyph_generate target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "PROJECT;OUTPUT;FORMAT" "")
  if(NOT arg_PROJECT OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: lcdglyph_generate(<target> PROJECT <file.toml> [OUTPUT <header>] "
                        "[FORMAT cpp|c])")
  endif()
  get_filename_component(project "${arg_PROJECT}" ABSOLUTE)
  set(library lcdglyph::firmware)
  set(extension hpp)
  if(arg_FORMAT STREQUAL c)
    set(library lcdglyph::c)
    set(extension h)
  endif()
  if(arg_FORMAT)
    set(format --format "${arg_FORMAT}")
  else()
    set(format "")
  endif()
  if(NOT arg_OUTPUT)
    get_filename_component(name "${project}" NAME_WLE)
    set(arg_OUTPUT "${name}.${extension}")
  endif()
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/lcdglyph-generated/${target}")
  get_filename_component(header "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${folder}")
  get_filename_component(header_folder "${header}" DIRECTORY)
  if(IS_ABSOLUTE "${arg_OUTPUT}")
    set(folder "${header_folder}")
  endif()

  if(NOT LCDGLYPH_COMMAND AND TARGET lcdglyph::lcdglyph)
    set(command "$<TARGET_FILE:lcdglyph::lcdglyph>")
  else()
    find_program(LCDGLYPH_COMMAND lcdglyph NO_CMAKE_FIND_ROOT_PATH DOC "The host's lcdglyph")
    if(NOT LCDGLYPH_COMMAND)
      message(FATAL_ERROR "lcdglyph_generate needs the lcdglyph command of this computer. "
                          "Install it, or set LCDGLYPH_COMMAND to its path.")
    endif()
    set(command "${LCDGLYPH_COMMAND}")
  endif()

  # An unchanged header keeps its date. Ninja knows what that means; Make would try for ever.
  set(mark_as_made "")
  if(NOT CMAKE_GENERATOR MATCHES Ninja)
    set(mark_as_made COMMAND "${CMAKE_COMMAND}" -E touch "${header}")
  endif()
  add_custom_command(OUTPUT "${header}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${header_folder}"
    COMMAND "${command}" generate "${project}" ${format} -o "${header}" --depfile "${header}.d"
    ${mark_as_made}
    DEPENDS "${project}" "${command}"
    DEPFILE "${header}.d"
    COMMENT "Generating ${arg_OUTPUT}" VERBATIM)

  # Through a target of its own, so that <target> may come from another folder.
  string(MAKE_C_IDENTIFIER "${target}_${arg_OUTPUT}" step)
  add_custom_target(${step} DEPENDS "${header}")
  add_dependencies(${target} ${step})
  get_target_property(type ${target} TYPE)
  if(NOT type STREQUAL INTERFACE_LIBRARY)
    set_property(TARGET ${target} APPEND PROPERTY INCLUDE_DIRECTORIES "${folder}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
  endif()
  set_property(TARGET ${target} APPEND PROPERTY
               INTERFACE_INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${folder}>")
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${library})
endfunction()
