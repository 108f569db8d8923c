# Programs that the benchmark scripts call. NAME.c becomes tests/bench/NAME in the build folder.
file(GLOB programs CONFIGURE_DEPENDS *.c)
foreach(file IN LISTS programs)
    get_filename_component(name ${file} NAME_WE)
    add_executable(bench_${name} ${file})
    set_target_properties(bench_${name} PROPERTIES OUTPUT_NAME ${name})
    target_link_libraries(bench_${name} PRIVATE vintgfx_internal)
endforeach()

# Speed on the host, through the public API alone.
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET gdlib cairo)
file(GLOB sources CONFIGURE_DEPENDS host/*.c)
add_executable(host_speed ${sources})
target_link_libraries(host_speed PRIVATE vintgfx::vintgfx PkgConfig::PEERS m)
