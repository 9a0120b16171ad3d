# The target `charsets` makes the ready-made charsets again from fonts/charsets/. They are checked
# in, so that firmware needs no host build. Their project files list characters rather than
# languages, whose alphabets would change with the version of ICU.

file(GLOB projects CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/fonts/charsets/*.toml")
set(commands "")
foreach(project IN LISTS projects)
  get_filename_component(name "${project}" NAME_WE)
  list(APPEND commands COMMAND lcdglyph generate "${project}"
                       -o "${CMAKE_CURRENT_SOURCE_DIR}/lcdglyph/charsets/${name}.hpp")
endforeach()
add_custom_target(charsets ${commands} COMMENT "Generating the ready-made charsets" VERBATIM)
