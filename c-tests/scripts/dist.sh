# The archives of a release: the source, with no network, and the binaries, with no Rust.
. c-tests/scripts/common.sh
. c-tests/scripts/source.sh

# The profile of Debian 12's server. Only 64-bit Linux has a swap.
profile=$([ -n "${SDS_TEST_NO_SWAP-}" ] || echo redis-7.0)

# install_offline ARCHIVE DIRECTORY: without optimisation, which is most of the time and no part of the point.
install_offline() {
    mkdir -p "$2/home"
    tar -xzf "$1" -C "$2"
    env CARGO_HOME="$2/home" CARGO_NET_OFFLINE=true CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off \
        "$MAKE" -s -C "$2"/sds-rs-* install PROFILES="$profile" DESTDIR="$2/stage"
}

from_the_source_archive() {
    [ ! -d vendor ] || skip "this is that archive"
    publish
    archive=$repository/$(fresh_make -s -C "$repository" dist)
    install_offline "$archive" "$scratch/one"
    install_offline "$archive" "$scratch/an other/two"
    diff -r --no-dereference "$scratch/one/stage" "$scratch/an other/two/stage"

    cd "$scratch/one/stage/usr/local"
    [ -z "$profile" ] || bin/sds-swap --help
    readme c | $CC -Iinclude -x c - -x none lib/libsds.a -ldl -o hello
    is_the_example ./hello
}

# shellcheck disable=SC2046,SC2086,SC2123 # pkg-config gives lists of words, and the PATH is to have no Rust.
from_the_binary_archive() {
    needs pkg-config cmake
    $ZIG version || skip "it needs Zig"
    CARGO_PROFILE_RELEASE_LTO=off fresh_make -s dist-binary BUILD="$scratch/dist" PROFILES="$profile" \
        CARGO='cargo --config profile.release.package.sds-swap.opt-level=0'
    mkdir "$scratch/anywhere" && cd "$scratch/anywhere"
    tar -xzf "$scratch"/dist/*.tar.gz --strip-components=1
    rm -r "$scratch/dist"
    readme c > hello.c
    ls share/doc/sds-rs/LICENSE share/doc/sds-rs/simdutf8-*.LICENSE-MIT share/doc/sds-rs/rust.*

    # Both libraries link against glibc 2.17, which has no newer symbol to offer.
    export PKG_CONFIG_LIBDIR="$PWD/lib/pkgconfig"
    for library in -lsds lib/libsds.a; do
        $ZIG cc -target "$(uname -m)-linux-gnu.2.17" -Iinclude hello.c -Llib $library -ldl -o hello
        is_the_example env LD_LIBRARY_PATH=lib ./hello
    done

    mkdir tools
    for tool in "${CC%% *}" as ld make sh cmake pkg-config awk env grep uname; do ln -s "$(command -v "$tool")" tools; done
    (
        PATH=$PWD/tools
        fails_with 'not found' cargo
        $CC $WARNINGS hello.c $(pkg-config --cflags --libs sds) -o hello
        is_the_example env LD_LIBRARY_PATH=lib ./hello
        $CC $WARNINGS -static hello.c $(pkg-config --static --cflags --libs sds) -o hello
        is_the_example ./hello
        CC=$CC cmake -S "$top/examples/cmake" -B cmake -DCMAKE_PREFIX_PATH="$PWD"
        cmake --build cmake
        cmake/demo | grep '42 apples'
    )

    [ -n "$profile" ] || return 0
    ls share/doc/sds-rs/object-*.LICENSE-MIT
    needs redis-check-rdb
    server=$(command -v redis-check-rdb)
    [ "$(bin/sds-swap identify "$server" | cut -d ' ' -f 1)" = "$profile" ] || skip "it needs a Redis 7.0"
    PATH=$PWD/tools OPERATIONS=50000 bin/sds-swap verify "$server" | grep 'agrees .* over 50000 operations'
}

check "the source archive, offline, twice to the same bytes" from_the_source_archive
check "the binary archive" from_the_binary_archive
finish
