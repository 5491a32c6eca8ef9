# Projects outside this tree take the library as their users would, and run the README's example.
. c-tests/scripts/common.sh
unset MAKEFLAGS MAKELEVEL MFLAGS

# readme LANGUAGE: the README's first block in that language.
readme() { awk -v opening="\`\`\`$1" '/^```$/ && inside { exit } inside; $0 == opening { inside = 1 }' "$top/README.md"; }
is_the_example() { same "$(readme text)" "$("$@")"; }

# The tree as it is now, committed or not.
url=file://$scratch/sds-rs
publish() {
    needs git
    mkdir "$scratch/sds-rs"
    tar -c --exclude=./.git --exclude=./build --exclude=target . | tar -x -C "$scratch/sds-rs"
    cd "$scratch/sds-rs"
    git init -q -b main && git add -A
    git -c user.name=test -c user.email=test@example.org commit -qm test
}

# enter_project KIND: in a directory with a space, which make cannot have in a name.
enter_project() {
    cp -r "$top/c-tests/joining/$1" "$scratch/a $1 project"
    cd "$scratch/a $1 project"
    readme c > hello.c
}

is_untouched() { same '' "$(git -C "$1" status --porcelain --ignored | grep -v '\.meson-subproject')"; }

# The file that a debugger would name for a function of a library or a program.
file_of() { addr2line -e "$1" "$(nm "$1" | awk '$3 == "sdsrs_sdsnew" { print $1 }')"; }

with_cmake() {
    needs cmake addr2line
    enter_project cmake
    cmake -B build -DSDS_URL="$url" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS="$WARNINGS -fvisibility=hidden"
    cmake --build build
    is_the_example build/hello
    is_the_example build/hello_static
    is_untouched build/_deps/sds-src
    for file in build/hello_static build/_deps/sds-build/makeDebug/libsdsrs.so.1; do
        file_of "$file" | grep '/src/.*\.rs:[1-9]'
    done
    built=$(ls -l --full-time build/hello build/hello_static)
    cmake --build build
    same "$built" "$(ls -l --full-time build/hello build/hello_static)"
}

with_meson() {
    needs meson ninja addr2line
    enter_project meson
    mkdir subprojects
    printf '%s\n' '[wrap-git]' "url = $url" 'revision = main' '[provide]' 'dependency_names = sds' > subprojects/sds.wrap
    PKG_CONFIG_LIBDIR=/nowhere meson setup build --buildtype=release --prefix="$scratch/meson" --libdir=lib \
        --force-fallback-for=sds
    meson install -C build
    is_the_example build/hello
    is_the_example env LD_LIBRARY_PATH="$scratch/meson/lib" "$scratch/meson/bin/hello"
    is_untouched subprojects/sds
    file_of build/subprojects/sds/libsdsrs.so.1 | grep -v '\.rs:'

    meson configure build -Dsds:default_library=static
    meson compile -C build
    is_the_example build/hello
    same '' "$(readelf -d build/hello | grep libsds)"
}

from_the_binary_archive() {
    needs pkg-config cmake
    $ZIG version || skip "it needs Zig"
    archive=$(fresh_make -s dist-binary BUILD="$scratch/dist" | tail -n 1)
    mkdir "$scratch/anywhere" && cd "$scratch/anywhere"
    tar -xzf "$archive" --strip-components=1
    rm -r "$scratch/dist"
    readme c > hello.c
    ls share/doc/sds-rs/LICENSE share/doc/sds-rs/simdutf8-*.LICENSE-MIT share/doc/sds-rs/rust.*

    # Both libraries link against glibc 2.17, which has no newer symbol to offer.
    export PKG_CONFIG_LIBDIR="$PWD/lib/pkgconfig"
    for library in lib/libsds.so lib/libsds.a; do
        $ZIG cc -target "$(uname -m)-linux-gnu.2.17" -Iinclude hello.c $library -ldl -o hello
        is_the_example env LD_LIBRARY_PATH=lib ./hello
    done

    mkdir tools
    for tool in "${CC%% *}" as ld make sh cmake pkg-config awk env grep uname; do ln -s "$(command -v "$tool")" tools; done
    PATH=$PWD/tools
    fails_with 'not found' cargo
    $CC $WARNINGS hello.c $(pkg-config --cflags --libs sds) -o hello
    is_the_example env LD_LIBRARY_PATH=lib ./hello
    $CC $WARNINGS -static hello.c $(pkg-config --static --cflags --libs sds) -o hello
    is_the_example ./hello
    CC=$CC cmake -S "$top/examples/cmake" -B cmake -DCMAKE_PREFIX_PATH="$PWD"
    cmake --build cmake
    cmake/demo | grep '42 apples'
}

says_what_to_run() {
    needs cmake
    set -- fresh_make lib BUILD="$scratch/none"
    fails_with 'rustup default stable' "$@" CARGO=no-cargo RUSTC=no-rustc
    # A Rust that has no target but its own.
    fails_with 'Run: rustup target add' "$@" TARGET="$(rustc -vV | sed -n 's/^host: //p')" RUSTFLAGS="--sysroot $scratch"
    fails_with 'Set CC to match' "$@" TARGET=wasm32-wasip1 CC="$CC"
    fails_with 'Cannot run no-cargo' cmake -S "$top" -B "$scratch/stops" -DSDS_MAKE_VARIABLES=CARGO=no-cargo
}

check "a repository to take" publish
check "a missing tool" says_what_to_run
check CMake with_cmake
check Meson with_meson
check "the binary archive" from_the_binary_archive
finish
