# vintgfx-window, the viewer behind the option `window`. It alone links SDL2.
option(VINTGFX_WINDOW "Build the viewer for live windows, if SDL2 is found" ON)

# The library looks for the viewer from where it lies itself, so an installed tree can be moved.
include(GNUInstallDirs)
file(RELATIVE_PATH library_to_programs ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_BINDIR})
set_property(SOURCE lib/host/window/viewer.c APPEND PROPERTY COMPILE_DEFINITIONS
    VTGI_LIBRARY_TO_PROGRAMS="${library_to_programs}")

if(VINTGFX_WINDOW AND UNIX)
    find_package(SDL2 2.0.18 CONFIG QUIET)
    if(NOT TARGET SDL2::SDL2)
        message(STATUS "SDL2 was not found, so there will be no live windows")
    endif()
endif()
if(VINTGFX_WINDOW AND TARGET SDL2::SDL2)
    file(GLOB window_sources CONFIGURE_DEPENDS tools/window/*.c)
    add_executable(vintgfx_window ${window_sources})
    set_target_properties(vintgfx_window PROPERTIES OUTPUT_NAME vintgfx-window)
    # With its own copy of the PNG writer it runs wherever it is put.
    target_link_libraries(vintgfx_window PRIVATE vintgfx_relocatable SDL2::SDL2)
    if(VINTGFX_INSTALL)
        install(TARGETS vintgfx_window)
    endif()
endif()
