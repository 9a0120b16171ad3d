# What `cmake --install` and CPack deliver.

include(CMakePackageConfigHelpers)

# Under share/, where a cross build of any architecture looks too.
set(package_dir "${CMAKE_INSTALL_DATADIR}/cmake/lcdglyph")

install(DIRECTORY libglyph/firmware/lcdglyph generated/lcdglyph TYPE INCLUDE)
# A cross compiler must not be pointed at /usr/include, so it gets the same headers elsewhere.
set(cross_include_dir "${CMAKE_INSTALL_DATADIR}/lcdglyph/include")
install(DIRECTORY libglyph/firmware/lcdglyph generated/lcdglyph DESTINATION "${cross_include_dir}")
set(c_dir "${CMAKE_INSTALL_DATADIR}/lcdglyph/c")
install(DIRECTORY libglyph/c/lcdglyph DESTINATION "${c_dir}")
install(FILES libglyph/c/lcdglyph.cpp DESTINATION "${c_dir}")
install(TARGETS lcdglyph_firmware EXPORT firmware)
install(EXPORT firmware NAMESPACE lcdglyph:: DESTINATION "${package_dir}")

if(LCDGLYPH_HOST)
  install(TARGETS lcdglyph EXPORT command)
  install(EXPORT command NAMESPACE lcdglyph:: DESTINATION "${package_dir}")
  install(TARGETS lcdglyph_host EXPORT host INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  install(EXPORT host NAMESPACE lcdglyph:: DESTINATION "${package_dir}")
  install(DIRECTORY libglyph/host/include/lcdglyph TYPE INCLUDE)
  install(FILES "${PROJECT_BINARY_DIR}/tools/lcdglyph.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${PROJECT_BINARY_DIR}/tools/lcdglyph.bash" RENAME lcdglyph
          DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endif()

configure_package_config_file(cmake/lcdglyphConfig.cmake.in lcdglyphConfig.cmake
                              INSTALL_DESTINATION "${package_dir}"
                              PATH_VARS cross_include_dir c_dir)
write_basic_package_version_file(lcdglyphConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/LcdglyphGenerate.cmake cmake/LcdglyphC.cmake
              "${PROJECT_BINARY_DIR}/lcdglyphConfig.cmake"
              "${PROJECT_BINARY_DIR}/lcdglyphConfigVersion.cmake" DESTINATION "${package_dir}")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN draw EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lcdglyph developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfreetype-dev, libicu-dev, libfmt-dev, libtomlplusplus-dev")
include(CPack)
