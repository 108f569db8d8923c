# The vintgfx command. It sees the public headers only.
file(GLOB tool_sources CONFIGURE_DEPENDS tools/vintgfx/*.c)
add_executable(vintgfx_command ${tool_sources})
set_target_properties(vintgfx_command PROPERTIES OUTPUT_NAME vintgfx)

if(VINTGFX_STATIC_COMMAND)
    target_sources(vintgfx_command PRIVATE $<TARGET_OBJECTS:vintgfx_objects> ${build_folder_source})
    target_include_directories(vintgfx_command PRIVATE include)
    target_link_libraries(vintgfx_command PRIVATE -static-pie ${static_link_flags})
    set_target_properties(vintgfx_command PROPERTIES POSITION_INDEPENDENT_CODE ON)
else()
    target_link_libraries(vintgfx_command PRIVATE ${command_library})
endif()
