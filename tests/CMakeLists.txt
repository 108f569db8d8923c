# Every test_NAME.c is a cmocka program, linked with support/ and with the other C files of its own
# folder. Every test_NAME.sh or .py is a script that finds the build in $VINTGFX_BUILD.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

function(vintgfx_register_test file)
    string(REGEX REPLACE "test_([^/]*)\\.[a-z]+$" "\\1" name ${file})
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77 ENVIRONMENT
        "VINTGFX_BUILD=${PROJECT_BINARY_DIR};VINTGFX_SOURCE=${PROJECT_SOURCE_DIR}")
endfunction()

function(vintgfx_helper_library target folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c)
    list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")
    if(sources)
        add_library(${target} STATIC ${sources})
        target_include_directories(${target} PUBLIC .)
        target_link_libraries(${target} PUBLIC ${ARGN})
    else()
        add_library(${target} INTERFACE)
        target_include_directories(${target} INTERFACE .)
        target_link_libraries(${target} INTERFACE ${ARGN})
    endif()
endfunction()

vintgfx_helper_library(support support vintgfx_internal PkgConfig::CMOCKA)

file(GLOB_RECURSE programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c)
foreach(file IN LISTS programs)
    get_filename_component(folder ${file} DIRECTORY)
    string(MAKE_C_IDENTIFIER "helpers_${folder}" helpers)
    if(NOT TARGET ${helpers})
        vintgfx_helper_library(${helpers} ${folder} support)
    endif()
    string(REGEX REPLACE "^(.*)test_([^/]*)\\.c$" "test_\\1\\2" target ${file})
    string(MAKE_C_IDENTIFIER ${target} target)
    add_executable(${target} ${file})
    target_link_libraries(${target} PRIVATE ${helpers})
    vintgfx_register_test(${file} ${target})
endforeach()

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.sh test_*.py)
foreach(file IN LISTS scripts)
    vintgfx_register_test(${file} ${CMAKE_CURRENT_SOURCE_DIR}/${file})
endforeach()

# Programs that the scripts call: programs/NAME.c becomes tests/NAME in the build folder.
file(GLOB helper_programs CONFIGURE_DEPENDS programs/*.c)
foreach(file IN LISTS helper_programs)
    get_filename_component(name ${file} NAME_WE)
    add_executable(${name} ${file})
    target_link_libraries(${name} PRIVATE support)
endforeach()
