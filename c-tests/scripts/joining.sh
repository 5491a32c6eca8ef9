# Projects outside this tree take the library as their users would, and run the README's example.
# Each is configured again and again in one directory, so that its Rust is compiled once.
. c-tests/scripts/common.sh
. c-tests/scripts/source.sh

# enter_project KIND: in a directory with a space, which make cannot have in a name.
enter_project() {
    publish
    [ -d "$scratch/a $1 project" ] || cp -r "$top/c-tests/joining/$1" "$scratch/a $1 project"
    cd "$scratch/a $1 project"
    readme c > hello.c
}

# The file that a debugger would name for a function of a library or a program.
file_of() { addr2line -e "$1" "$(nm "$1" | awk '$3 == "sdsrs_sdsnew" { print $1 }')"; }

# Text that is special to make, to the shell, or to both.
awkward_path="\$ORIGIN/../lib (x86)/[it's] #1;\$(a)"

# with_cmake C_FLAGS SHARED_LINKER_FLAGS
with_cmake() {
    needs cmake addr2line
    enter_project cmake
    cmake -B build -DSDS_URL="file://$repository" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS="$WARNINGS $1" \
        -DCMAKE_SHARED_LINKER_FLAGS="$2"
    cmake --build build
    is_the_example build/hello
    is_the_example build/hello_static
}
by_cmake=build/_deps/sds-build/makeDebug/libsdsrs.so.1

cmake_builds() {
    with_cmake -fvisibility=hidden ''
    is_untouched build/_deps/sds-src
    for file in build/hello_static $by_cmake; do file_of "$file" | grep '/src/.*\.rs:[1-9]'; done
    is_small build/hello_static
    built=$(ls -l --full-time build/hello build/hello_static)
    cmake --build build
    same "$built" "$(ls -l --full-time build/hello build/hello_static)"
}

cmake_installs() {
    with_cmake -fvisibility=hidden ''
    cmake --install build --prefix "$scratch/cmake"
    mv build away
    trap 'mv away build' EXIT
    readelf -d "$scratch/cmake/bin/hello" | grep libsdsrs
    is_the_example "$scratch/cmake/bin/hello"
}

cmake_keeps_flags() {
    with_cmake '-DCALL="f(a, b)" -ffast-math -fno-pie -no-pie' "\"-Wl,-rpath,$awkward_path\""
    same "$awkward_path" "$(run_path_of $by_cmake)"
    lacks set_fast_math nm $by_cmake
}

cmake_with_static() {
    with_cmake -static ''
    fails_with 'not a dynamic' ldd build/hello
}

# with_meson OPTION...
with_meson() {
    needs meson ninja addr2line
    enter_project meson
    mkdir -p subprojects
    printf '%s\n' '[wrap-git]' "url = file://$repository" 'revision = main' '[provide]' 'dependency_names = sds' > subprojects/sds.wrap
    [ -d build ] || PKG_CONFIG_LIBDIR=/nowhere meson setup build --buildtype=release --prefix="$scratch/meson" --libdir=lib \
        --force-fallback-for=sds
    meson configure build -Dc_args= -Dc_link_args= "$@"
    meson install -C build
    is_the_example build/hello
    is_the_example "$scratch/meson/bin/hello"
}
by_meson=build/subprojects/sds/libsdsrs.so.1

meson_builds() {
    with_meson
    is_untouched subprojects/sds
    readelf -d build/hello | grep libsdsrs
    file_of $by_meson | grep -v '\.rs:'
}

meson_keeps_flags() {
    with_meson -Dc_args="['-DCALL=f(a, \"\\\\n\")', '-DAT=a[0]']" -Dc_link_args="[\"-Wl,-rpath,$awkward_path\"]"
    same "$awkward_path" "$(run_path_of $by_meson)"
}

meson_with_the_archive() {
    with_meson -Dsds:default_library=static
    lacks libsds readelf -d build/hello
    is_small build/hello
}

cmake_says_what_to_run() {
    needs cmake
    fails_with 'Cannot run no-cargo' cmake -S "$top" -B "$scratch/stops" -DSDS_MAKE_VARIABLES=CARGO=no-cargo
}

check "CMake: a missing tool" cmake_says_what_to_run
check CMake cmake_builds
check "CMake: an installed program finds the library" cmake_installs
check "CMake: flags arrive as they are" cmake_keeps_flags
check "CMake: -static" cmake_with_static
check Meson meson_builds
check "Meson: flags arrive as they are" meson_keeps_flags
check "Meson: the archive" meson_with_the_archive
finish
