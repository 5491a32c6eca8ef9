# Builds under the settings that users and packagers have.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh
. c-tests/scripts/source.sh
unset LD_LIBRARY_PATH

says_what_to_run() {
    set -- fresh_make lib BUILD="$scratch/none"
    fails_with 'rustup default stable' "$@" CARGO=no-cargo RUSTC=no-rustc
    # A Rust that has no target but its own.
    fails_with 'Run: rustup target add' "$@" TARGET="$(rustc --print host-tuple)" RUSTFLAGS="--sysroot $scratch"
    fails_with 'Set CC to match' "$@" TARGET=wasm32-wasip1 CC="$CC"
    fails_with 'There is no server profile redis-1.0' "$@" PROFILES=redis-1.0
    fails_with 'special to make' fresh_make clean BUILD="$scratch/no*"

    printf '%s\n' '#!/bin/sh' 'rustc "$@" | sed "s/^rustc 1\.[0-9.]*/rustc 1.84.1/"' > "$scratch/old-rustc"
    chmod +x "$scratch/old-rustc"
    "$@" RUSTC="$scratch/old-rustc" > "$scratch/said" 2>&1 && return 1
    grep 'needs Rust 1.85, and .* is 1.84.1' "$scratch/said"
    same 1 "$(wc -l < "$scratch/said")"
}

# enter_clone: one that git would give CRLF, in a directory that has files of the user's.
enter_clone() {
    publish
    if [ ! -d "$scratch/project" ]; then
        for directory in include test obj cargo target flags; do
            mkdir -p "$scratch/project/$directory" && echo mine > "$scratch/project/$directory/file"
        done
        echo mine | tee "$scratch/project/demo" "$scratch/project/malloc" > "$scratch/project/libmore_sds.a"
        git clone -q -c core.autocrlf=true "$repository" "$scratch/project/sds-rs"
        users_files > "$scratch/users-files"
    fi
    cd "$scratch/project/sds-rs"
}
users_files() { find "$scratch/project" -name .git -prune -o -print | sort; }

# A wrapper and flags hold, and the rest would each break the build if it did.
as_configured() {
    printf '%s\n' '#!/bin/sh' "echo \"\$*\" >> '$scratch/wrapped'" 'exec "$@"' > "$scratch/wrapper"
    chmod +x "$scratch/wrapper"
    CARGO_BUILD_TARGET=wasm32-unknown-unknown CARGO_TARGET_DIR=elsewhere CARGO_BUILD_BUILD_DIR=elsewhere \
        CARGO_BUILD_RUSTC=no-rustc CARGO_PROFILE_RELEASE_PANIC=unwind CARGO_PROFILE_RELEASE_LTO=off \
        CARGO_PROFILE_RELEASE_OPT_LEVEL=1 RUSTC_WRAPPER=$scratch/wrapper RUSTFLAGS='-C force-frame-pointers' "$@"
}

with_crlf() {
    enter_clone
    lacks 'i/lf *w/crlf' git ls-files --eol
    as_configured fresh_make -s demo BUILD=.. | grep '42 apples'
}

with_cargos_configuration() {
    enter_clone
    as_configured fresh_make -s lib BUILD=..
    grep -e '--crate-name sds .*opt-level=1.*force-frame-pointers' "$scratch/wrapped"
    is_untouched .
}

cleans() {
    enter_clone
    as_configured fresh_make -s lib BUILD=.. SYMBOL_PREFIX=my_
    [ -f ../libmy_sds.a ]
    for directory in .. . "$scratch/project/include"; do fresh_make clean BUILD="$directory"; done
    users_files | diff "$scratch/users-files" -
}

# Debian 12's start-up files have no mark, so this looks at the objects before those join them.
keeps_the_shadow_stack() {
    [ "$(uname -m)" = x86_64 ] || return 0
    echo 'int main(void) { sdsfree(sdsnew("")); return digits10(1); }' |
        $CC -fcf-protection -DSDS_PLAIN_NAMES -include include/robj.h -c -x c - -o "$scratch/main.o"
    for library in libsds.a:SHSTK 'libsds_nonshared.a:IBT, SHSTK'; do
        ld -r "$scratch/main.o" "build/${library%:*}" -o "$scratch/all.o"
        nm "$scratch/all.o" | grep ' W digits10'
        readelf -n "$scratch/all.o" | grep "x86 feature: ${library#*:}"
    done
}

# passes_the_c_tests FLAG LIBRARY...
passes_the_c_tests() {
    directory=$(mktemp -d "$scratch/XXXXXX")
    (cd "$directory" && $CC -std=gnu11 -Wall -Wextra -Werror -O1 -fPIC "$1" -I"$top/include" -c "$top"/c-tests/api/*.c "$top/c-tests/harness.c")
    shift
    for library; do
        $CC "$directory"/*.o "$library" -pthread -ldl -lm -o "$directory/tests"
        "$directory/tests"
    done
}

cargo_alone() {
    set -- cargo build --quiet --locked --release --target-dir "$scratch/cargo"
    if [ "$(rustc --version | cut -d . -f 2)" -lt 88 ]; then
        fails_with "Run \`make lib\`" "$@"
        return
    fi
    "$@"
    set -- "$scratch/cargo/release/libsds.so" "$scratch/cargo/release/libsds.a"
    same "$(defined -D build/libsds.so.1 build/libsdsrs.so.1)" "$(defined -D "$1")"
    needs_only_the_c_library "$1"
    passes_the_c_tests -USDS_PLAIN_NAMES "$@"
    passes_the_c_tests -DSDS_PLAIN_NAMES "$@"
}

as_debian_builds() {
    needs dpkg-buildflags
    eval "$(DEB_BUILD_MAINT_OPTIONS='hardening=+all optimize=+lto' dpkg-buildflags --export=sh)"
    case $CFLAGS in *-flto*) ;; *) skip "this dpkg has no LTO" ;; esac
    work=$scratch/debian/sds-rs-
    fresh_make -s BUILD="$scratch/debian" PROFILES=redis-7.2 lib demo "${work}swap/redis-7.2.so" "${work}swap/diff.so" test-hosts
    passes_the_c_tests -USDS_PLAIN_NAMES "$scratch/debian/libsds.a"
    nm -Du "$scratch/debian/libsdsrs.so.1" | grep -e __stack_chk_fail
    nm -Du "$scratch/debian/libsdsrs.so.1" | grep -e __vsnprintf_chk
    cat "$scratch"/debian/libsds* "$work"swap/* > "$scratch/all"
    same 0 "$(grep -caF "$top" "$scratch/all")"
}

check "a missing tool, or an old Rust" says_what_to_run
check "a clone with core.autocrlf" with_crlf
check "the user's cargo configuration" with_cargos_configuration
check "clean removes only what was built" cleans
check -fcf-protection keeps_the_shadow_stack
check "cargo's own libraries" cargo_alone
check "dpkg-buildflags, with all hardening and LTO" as_debian_builds
finish
