# The library, static and shared, from one set of objects. Sources are found by their folder.
file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS
     lib/core/*.c lib/host/*.c backends/*.c bindings/basic/*.c bindings/gsx/*.c)
list(FILTER library_sources EXCLUDE REGEX "/bindings/[a-z]+/cpm/[^/]*$")
# Each library compiles this one for itself.
set(build_folder_source ${PROJECT_SOURCE_DIR}/lib/host/window/build_folder.c)
list(REMOVE_ITEM library_sources ${build_folder_source})

# A backend or filter registers itself by being there.
function(vintgfx_list_folders macro pattern)
    file(GLOB files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${pattern})
    list(TRANSFORM files REPLACE "^(backends|lib/host/filters)/([^/]+)/.*" " X(\\2)")
    list(JOIN files "" entries)
    set(registry "${registry}#define ${macro}(X)${entries}\n" PARENT_SCOPE)
endfunction()
set(registry "")
vintgfx_list_folders(VTGI_BACKENDS backends/*/host/device.c)
vintgfx_list_folders(VTGI_FILTERS lib/host/filters/*/filter.c)
file(CONFIGURE OUTPUT generated/registry.h CONTENT "${registry}")

set(internal_includes ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/lib
    ${PROJECT_SOURCE_DIR}/backends ${PROJECT_SOURCE_DIR}/bindings ${PROJECT_BINARY_DIR}/generated)

add_library(vintgfx_objects OBJECT ${library_sources})
set_target_properties(vintgfx_objects PROPERTIES
    POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_include_directories(vintgfx_objects PRIVATE ${internal_includes})
target_compile_definitions(vintgfx_objects PRIVATE ${library_definitions})
target_link_libraries(vintgfx_objects PRIVATE ${library_dependencies})
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT WIN32)
    target_compile_options(vintgfx_objects PRIVATE -fno-semantic-interposition)
endif()

# The static library of the build folder knows where the viewer was built. Its twin, which holds no
# such path, is the one to install or to put into a program that will be given away.
add_library(vintgfx STATIC)
add_library(vintgfx_relocatable STATIC)
add_library(vintgfx_shared SHARED)
target_compile_definitions(vintgfx PRIVATE VTGI_BUILD_FOLDER="${PROJECT_BINARY_DIR}")
set_target_properties(vintgfx_relocatable PROPERTIES
    OUTPUT_NAME vintgfx EXPORT_NAME vintgfx ARCHIVE_OUTPUT_DIRECTORY relocatable)
set_target_properties(vintgfx_shared PROPERTIES
    OUTPUT_NAME vintgfx EXPORT_NAME shared
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
foreach(target vintgfx vintgfx_relocatable vintgfx_shared)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:vintgfx_objects> ${build_folder_source})
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
    target_include_directories(${target} INTERFACE
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
endforeach()
target_link_libraries(vintgfx PUBLIC ${library_dependencies})
target_link_libraries(vintgfx_relocatable PUBLIC ${library_dependencies})
target_link_libraries(vintgfx_shared PRIVATE ${library_dependencies} PUBLIC $<$<BOOL:${UNIX}>:m>)
add_library(vintgfx::shared ALIAS vintgfx_shared)

# Both libraries are built and installed, unless BUILD_SHARED_LIBS chooses one.
set(with_static ON)
set(installed_libraries vintgfx vintgfx_shared)
if(BUILD_SHARED_LIBS)
    set(with_static OFF)
    set(installed_libraries vintgfx_shared)
    set_target_properties(vintgfx PROPERTIES EXCLUDE_FROM_ALL ON)
elseif(DEFINED BUILD_SHARED_LIBS)
    set(installed_libraries vintgfx)
    set_target_properties(vintgfx_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
list(GET installed_libraries 0 default_library)
list(GET installed_libraries -1 command_library)
add_library(vintgfx::vintgfx ALIAS ${default_library})
list(TRANSFORM installed_libraries REPLACE "^vintgfx$" vintgfx_relocatable)

# For the tests, which also use the library's private headers.
add_library(vintgfx_internal INTERFACE)
target_include_directories(vintgfx_internal INTERFACE ${internal_includes})
target_compile_definitions(vintgfx_internal INTERFACE ${library_definitions})
target_link_libraries(vintgfx_internal INTERFACE vintgfx)
