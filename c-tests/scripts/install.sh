# Installs into a scratch directory, and uses that copy as a newcomer would.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh
. c-tests/scripts/source.sh

prefix=$scratch/prefix
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
binary_output='embstr "caf\xc3\xa9\x00\xff\r\n"'
objects_output='type 0, int, stamp 0, refcount 1: "-42"
type 0, embstr, stamp 0, refcount 1: "café\u0000\r\n"'

install_copy() { fresh_make -s CARGO=false PROFILES="$SDS_TEST_PROFILES" "$@"; }

stages_and_uninstalls() {
    set -- DESTDIR="$scratch/stage" PREFIX=/usr LIBDIR=/usr/lib64
    install_copy install "$@"
    for file in libsds.so libsds.so.1 libsdsrs.so.1 libsds_nonshared.a libsds.a sds/swap/sds.mk ../bin/sds-swap \
        cmake/sds/sds-config.cmake ../include/robj.h ../include/sds_extra.h; do
        [ -f "$scratch/stage/usr/lib64/$file" ]
    done
    only jemalloc grep -q 'Jason Evans' "$scratch/stage/usr/share/doc/sds-rs/LICENSE.jemalloc"
    grep -q '^Libs.private:.* -ldl' "$scratch/stage/usr/lib64/pkgconfig/sds.pc"
    grep -qxF "libdir=\${prefix}/lib64" "$scratch/stage/usr/lib64/pkgconfig/sds.pc"
    # The line tables that a user's own CFLAGS may give the profiles are not counted.
    if ! readelf -S "$scratch"/stage/usr/lib64/sds/swap/*.o | grep -q debug_line; then
        size=$(du -sb "$scratch/stage" | cut -f 1)
        echo "The install takes $size bytes."
        only libc [ "$size" -le 20000000 ]
    fi
    install_copy uninstall "$@"
    prints '' find "$scratch/stage" ! -type d
}

only_the_libraries() {
    set -- DESTDIR="$scratch/it's & more" PREFIX=/opt
    install_copy install-lib "$@"
    [ -f "$scratch/it's & more/opt/lib/libsds.a" ]
    prints '' find "$scratch/it's & more" -name '*swap*'
    install_copy uninstall "$@"
    prints '' find "$scratch/it's & more" ! -type d
}

# DESTDIR keeps this from running ldconfig.
installs() {
    install_copy install DESTDIR=/ PREFIX="$prefix"
    install_copy install DESTDIR=/ PREFIX="$prefix" SYMBOL_PREFIX=my_
}

is_the_demo() { "$1" | grep -q '42 apples .* raw'; }

# with_package PACKAGE ARGUMENTS...: compiles with the flags that pkg-config gives.
with_package() {
    flags=$(pkg-config --cflags --libs ${linkage:+"$linkage"} "$1")
    shift
    # shellcheck disable=SC2086 # It is a list of words.
    $CC -Wall -Wextra -Werror "$@" $flags
}

with_pkg_config() {
    needs pkg-config
    with_package sds examples/demo.c -o "$scratch/demo"
    is_the_demo "$scratch/demo"
    linkage=--static with_package sds -static examples/demo.c -o "$scratch/demo"
    is_the_demo "$scratch/demo"
    [ -f "$(pkg-config --variable=swap sds)" ]
}

after_a_move() {
    needs pkg-config
    cp -r "$prefix" "$scratch/moved"
    export PKG_CONFIG_PATH="$scratch/moved/lib/pkgconfig"
    same "-I$scratch/moved/include -L$scratch/moved/lib -lsds" "$(pkg-config --define-prefix --cflags --libs sds | xargs)"
    same "$scratch/moved/lib/sds/swap/sds.mk" "$(pkg-config --define-prefix --variable=swap sds)"
}

a_small_program() {
    needs pkg-config cmake meson ninja
    cp -r c-tests/joining/meson "$scratch/small" && cd "$scratch/small"
    readme c > hello.c
    with_package sds-static hello.c -o hello
    sed -i "s/'sds'/'sds-static'/" meson.build
    meson setup meson && meson compile -C meson
    printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(hello C)' 'find_package(sds REQUIRED)' \
        'add_executable(hello hello.c)' 'target_link_libraries(hello sds::static)' > CMakeLists.txt
    cmake -B cmake -DCMAKE_PREFIX_PATH="$prefix" && cmake --build cmake
    for program in ./hello meson/hello cmake/hello; do
        is_the_example env -u LD_LIBRARY_PATH $program
        is_small $program
    done
}

# finds yes|no VERSION [POINTER_SIZE]
finds() {
    mkdir -p "$scratch/finds"
    printf '%s\n' 'cmake_minimum_required(VERSION 3.19)' 'project(finds NONE)' "set(CMAKE_SIZEOF_VOID_P ${3-})" \
        "find_package(sds $2 QUIET)" 'if(sds_FOUND)' 'message(yes)' 'else()' 'message(no)' 'endif()' > "$scratch/finds/CMakeLists.txt"
    rm -rf "$scratch/finds/build"
    cmake -S "$scratch/finds" -B "$scratch/finds/build" -DCMAKE_PREFIX_PATH="$prefix" 2>&1 | grep -x "$1"
}

cmakes_versions() {
    needs cmake pkg-config
    version=$(pkg-config --modversion sds) size=$(($(getconf LONG_BIT) / 8))
    for wanted in '' 1.0 "$version EXACT" '1.0...<2' "1.0...$version" 0.9...3; do finds yes "$wanted" $size; done
    for wanted in 2.0 1.99 '1.0 EXACT' '1.0...<1.2' "1.0...<$version" 1.99...2; do finds no "$wanted" $size; done
    finds no 1.0 $((12 - size))
}

the_swap_command() {
    needs redis-check-rdb
    cd "$scratch"
    OPERATIONS=50000 "$prefix/bin/sds-swap" verify redis-check-rdb | grep -q 'agrees .* over 50000 operations'
}

with_cmake() {
    needs cmake
    cmake -S examples/cmake -B "$scratch/cmake" -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_C_FLAGS='-Wall -Wextra -Werror'
    cmake --build "$scratch/cmake"
    is_the_demo "$scratch/cmake/demo"
    is_the_demo "$scratch/cmake/demo_static"
}

from_cpp() {
    needs "$CXX"
    $CXX -std=c++17 -Wall -Wextra -Werror examples/binary.cpp -I"$prefix/include" -L"$prefix/lib" -lsds -o "$scratch/binary"
    same "$binary_output" "$("$scratch/binary")"
}

from_python() {
    python3 -c 'import cffi' || skip "it needs Python with cffi"
    same "$binary_output" "$(python3 examples/binary.py "$prefix/include/sds_ffi.h")"
}

from_go() {
    needs go pkg-config
    prints '' gofmt -l examples
    # Go's cache does not notice a changed header.
    same "$objects_output
cannot allocate memory, and the string is still 7" "$(GOCACHE=$scratch/go go run examples/objects.go)"
    # cgo refuses a linker flag that is not on its list.
    sed 's/pkg-config: sds/pkg-config: --static sds/' examples/objects.go > "$scratch/static.go"
    GOCACHE=$scratch/go go run "$scratch/static.go" > /dev/null
}

from_node() {
    node -e 'require("koffi")' || skip "it needs Node with koffi"
    same "$objects_output
ENOMEM, and the string is still 7" "$(node examples/objects.js)"
}

from_luajit() {
    needs luajit
    same "$binary_output" "$(luajit examples/binary.lua "$prefix/include/sds_ffi.h")"
}

# With the dependencies that test-rust uses.
from_rust() {
    same "$binary_output" "$(cargo run --quiet --locked --target-dir target/tests --target "$(rustc --print host-tuple)" \
        --config 'profile.dev.panic="unwind"' --package sds-rs --features std,c-abi --example binary)"
}

# in_a_module PACKAGE
in_a_module() {
    needs pkg-config
    with_package "$1" -shared -fPIC examples/module.c -o "$scratch/quote.so"
    start_redis --enable-module-command yes --loadmodule "$scratch/quote.so"

    cli() { redis-cli -s "$socket" "$@"; }
    same '"a b" "\x00\xff"' "$(printf '\0\377' | cli -x quote 'a b')"
    # The server's binary has its own functions under the plain names; the module must not use those.
    nm -Du "$scratch/quote.so" | sed 's/.* //; s/@.*//' | sort > "$scratch/imports"
    grep -q . "$scratch/imports"
    plain_names | prints '' comm -12 - "$scratch/imports"
    same OK "$(cli module unload quote)"
    same OK "$(cli module load "$scratch/quote.so")"
    same '"x"' "$(cli quote x)"
}

# Each C block of the manual is a program, and a text block right after it is what it prints.
the_manual() {
    mkdir "$scratch/manual"
    awk -v to="$scratch/manual" '
        /^```c$/ { file = to "/" ++count ".c"; follows = 1; next }
        /^```text$/ && follows { file = to "/" count ".txt"; next }
        /^```/ { file = ""; next }
        file { print > file; next }
        /./ { follows = 0 }' README.md docs/*.md
    for source in "$scratch"/manual/*.c; do
        $CC -std=c99 -Wall -Wextra -Werror "$source" -I"$prefix/include" -L"$prefix/lib" -lsds -o "$scratch/example"
        "$scratch/example" | diff "${source%.c}.txt" -
    done
}

check "DESTDIR, LIBDIR and uninstall" stages_and_uninstalls
check "only the libraries" only_the_libraries
check "install without cargo" installs
check pkg-config with_pkg_config
check "a prefix that was moved" after_a_move
only libc check "a small program on the archive, with no flag" a_small_program
check "the versions that CMake accepts" cmakes_versions
check "sds-swap verify" the_swap_command
check CMake with_cmake
check C++ from_cpp
check Python from_python
check Go from_go
check Node from_node
check LuaJIT from_luajit
check Rust from_rust
check "a Redis module" in_a_module sds
check "a Redis module with a prefix" in_a_module my_sds
check "the manual's examples" the_manual
finish
