# Installing, and the packages that CPack makes.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/vintgfx)

install(TARGETS ${installed_libraries} EXPORT vintgfx)
file(RELATIVE_PATH command_to_library ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
if(NOT VINTGFX_STATIC_COMMAND AND NOT DEFINED CMAKE_INSTALL_RPATH)
    set_target_properties(vintgfx_command PROPERTIES
        INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${command_to_library}")
endif()
install(TARGETS vintgfx_command)
install(DIRECTORY include/vintgfx TYPE INCLUDE)
install(FILES docs/vintgfx.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md CHANGELOG.md CONTRIBUTING.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN vintgfx.1 EXCLUDE)

install(EXPORT vintgfx NAMESPACE vintgfx:: FILE vintgfx-targets.cmake DESTINATION ${package_folder})
configure_file(cmake/vintgfx-config.cmake.in vintgfx-config.cmake @ONLY)
write_basic_package_version_file(vintgfx-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/vintgfx-config.cmake cmake/deflate.cmake
              ${PROJECT_BINARY_DIR}/vintgfx-config-version.cmake DESTINATION ${package_folder})

# Relative to the .pc file, so that it is right for any --prefix and in a tarball.
set(pkgconfig_folder ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH pkgconfig_to_headers ${pkgconfig_folder} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN static_link_flags " " private_flags)
configure_file(cmake/vintgfx.pc.in vintgfx.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/vintgfx.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_PACKAGE_CONTACT "The vintgfx authors")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libpng-dev, libdeflate-dev, libexpat1-dev, libjpeg-dev")
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES /\\.git/ ^${PROJECT_SOURCE_DIR}/build[^/]*/)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
