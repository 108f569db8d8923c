# The vintgfx command.
file(GLOB tool_sources CONFIGURE_DEPENDS tools/vintgfx/*.c)
add_executable(vintgfx_command ${tool_sources})
set_target_properties(vintgfx_command PROPERTIES OUTPUT_NAME vintgfx)

# Loading five shared libraries takes longer than rendering a plot.
set(static_flags -static-pie -lpng ${deflate_flag} -lz -lm)
if(VINTGFX_STATIC_COMMAND AND VINTGFX_PNG AND CMAKE_SYSTEM_NAME STREQUAL Linux
   AND NOT CMAKE_CROSSCOMPILING AND NOT "${VINTGFX_SANITIZE}${CMAKE_C_FLAGS}" MATCHES "address|thread|sanitize|undefined")
    include(CheckCSourceRuns)
    set(CMAKE_REQUIRED_LIBRARIES ${static_flags})
    check_c_source_runs("#include <png.h>\nint main(void) { return !png_access_version_number(); }"
                        VINTGFX_CAN_LINK_STATICALLY)
    unset(CMAKE_REQUIRED_LIBRARIES)
    set(link_statically ${VINTGFX_CAN_LINK_STATICALLY})
endif()

if(link_statically)
    target_sources(vintgfx_command PRIVATE $<TARGET_OBJECTS:vintgfx_objects>)
    target_include_directories(vintgfx_command PRIVATE ${internal_includes})
    target_compile_definitions(vintgfx_command PRIVATE ${library_definitions})
    target_link_libraries(vintgfx_command PRIVATE ${static_flags})
    set_target_properties(vintgfx_command PROPERTIES POSITION_INDEPENDENT_CODE ON)
else()
    target_link_libraries(vintgfx_command PRIVATE vintgfx_internal)
endif()
