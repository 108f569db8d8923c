# Every fuzz_NAME.c is a libFuzzer target. tests/crosscheck/fuzz.sh builds and runs them.
if(NOT CMAKE_C_COMPILER_ID MATCHES "Clang" OR NOT VINTGFX_SANITIZE MATCHES "address")
    message(FATAL_ERROR "VINTGFX_FUZZ needs clang and VINTGFX_SANITIZE=address,undefined")
endif()

# Tracing comparisons costs a call for each pixel. The seeds supply the magic values instead.
target_compile_options(vintgfx_objects PRIVATE
    -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth,indirect-calls)

add_library(fuzz_support STATIC calls.c checks.c input.c models.c pictures.c)
target_link_libraries(fuzz_support PUBLIC vintgfx_internal)

add_executable(write_seeds write_seeds.c)
target_link_libraries(write_seeds PRIVATE fuzz_support)

add_custom_target(fuzzers DEPENDS write_seeds)
file(GLOB sources CONFIGURE_DEPENDS fuzz_*.c)
foreach(source IN LISTS sources)
    get_filename_component(target ${source} NAME_WE)
    add_executable(${target} ${source} recycle.c)
    target_link_libraries(${target} PRIVATE fuzz_support -fsanitize=fuzzer
                          -Wl,--wrap=calloc,--wrap=free)
    add_dependencies(fuzzers ${target})
endforeach()
