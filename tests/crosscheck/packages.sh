#!/usr/bin/env bash
# Installs the library in every way that it is offered, outside the checkout, and draws with it.
# needs: git dpkg-dev file pngcheck man-db
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
program=$VINTGFX_SOURCE/examples/plot.c
export CMAKE_BUILD_PARALLEL_LEVEL=2

"$VINTGFX_BUILD/examples/plot" png expected.png
pngcheck -q expected.png

# usage: draws WAY PROGRAM
draws() {
    "$2" png drawn.png
    cmp expected.png drawn.png
    rm drawn.png
    echo "$1: draws"
}

# usage: with_pkg_config WAY PREFIX
with_pkg_config() {
    local folder flags
    folder=$(dirname "$(find "$2" -name vintgfx.pc)")
    read -ra flags <<<"$(PKG_CONFIG_PATH=$folder pkg-config --cflags --libs vintgfx)"
    cc "$program" "${flags[@]}" -lm -Wl,-rpath,"$folder/.." -o shared
    [[ $(readelf -d shared) == *'[libvintgfx.so.1]'* ]]
    draws "$1, shared" ./shared
    read -ra flags <<<"$(PKG_CONFIG_PATH=$folder pkg-config --static --cflags --libs vintgfx)"
    cc -static "$program" "${flags[@]}" -o static
    draws "$1, static" ./static
    [[ $("$2/bin/vintgfx" --version) == vintgfx* ]]
    [[ $(MANPATH=$2/share/man man vintgfx) == *render* ]]
}

# usage: with_cmake WAY LINES [OPTION...]
with_cmake() {
    mkdir "$1"
    cat >"$1/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.21)
project(user C)
$2
add_executable(static "$program")
target_link_libraries(static vintgfx::vintgfx)
add_executable(shared "$program")
target_link_libraries(shared vintgfx::shared m)
END
    cmake -S "$1" -B "$1/build" "${@:3}" >/dev/null 2>&1
    cmake --build "$1/build" >/dev/null
    draws "$1, static" "$1/build/static"
    draws "$1, shared" "$1/build/shared"
}

cmake --install "$VINTGFX_BUILD" --prefix "$work/installed" >/dev/null
with_pkg_config "cmake --install" "$work/installed"
with_cmake find_package "find_package(vintgfx 1 REQUIRED)" -DCMAKE_PREFIX_PATH="$work/installed"

if grep -rE '[";: ]/(usr|lib|opt|home|tmp)|'"$VINTGFX_SOURCE" "$work"/installed/lib*/cmake; then
    echo "the exported CMake target holds an absolute path" >&2
    exit 1
fi
[[ $(readelf -d "$work/installed/bin/vintgfx") == *'[libvintgfx.so.1]'* ]]

cpack --config "$VINTGFX_BUILD/CPackConfig.cmake" -B packages >/dev/null
mkdir tarball
tar -xzf packages/*.tar.gz -C tarball --strip-components 1
with_pkg_config tarball "$work/tarball"
[[ $(dpkg-deb -f packages/*.deb Depends) == *libpng* ]]
dpkg-deb -x packages/*.deb deb
with_pkg_config .deb "$work/deb/usr"

with_cmake FetchContent "include(FetchContent)
FetchContent_Declare(vintgfx GIT_REPOSITORY \"file://$VINTGFX_SOURCE\"
                     GIT_TAG $(git -C "$VINTGFX_SOURCE" rev-parse HEAD))
FetchContent_MakeAvailable(vintgfx)"
if grep -q '^CMOCKA_' FetchContent/build/CMakeCache.txt; then
    echo "FetchContent looked for cmocka" >&2
    exit 1
fi

# usage: installs_only LIBRARY OPTION...    Reuses the objects that FetchContent has compiled.
installs_only() {
    rm -rf only
    cmake -S FetchContent -B FetchContent/build -DVINTGFX_INSTALL=ON "${@:2}" >/dev/null
    cmake --build FetchContent/build >/dev/null
    cmake --install FetchContent/build --prefix only >/dev/null
    [[ $(find only -name 'libvintgfx.a' -printf %f -o -name 'libvintgfx.so' -printf %f) == "$1" ]]
    only/bin/vintgfx draw - -d png -o only.png <<<'10 iplot 9,9,1'
    pngcheck -q only.png
    echo "${*:2}: installs $1 alone"
}

installs_only libvintgfx.so -DBUILD_SHARED_LIBS=ON
installs_only libvintgfx.a -DBUILD_SHARED_LIBS=OFF -DVINTGFX_LIBDEFLATE=OFF
[[ $(readelf -d only/bin/vintgfx) != *deflate* ]]
