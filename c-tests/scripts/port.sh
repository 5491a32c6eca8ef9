# What must hold on every platform, though its programs may not run here: the libraries show only
# our names, and an installed copy links. LLVM's tools read every format.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

RUN=$SDS_TEST_RUN
prefix=$scratch/prefix
export PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig" WINEPATH="$prefix/bin"
exe='' underscore=''
case $FORMAT in
    pe) exe=.exe ;;
    macho) underscore=_ ;;
esac

# Without what a linker or a compiler adds, which no C program could define.
defined() {
    llvm-nm --defined-only --extern-only "$@" | awk 'NF == 3 && $2 != "A" { sub(/@.*/, "", $3); print $3 }' |
        sed "s/^$underscore//" | grep -v -e '^__' -e '^\.' -e '^_mh_' -e '^$' | sort
}

# in_shared NAME
in_shared() {
    case $FORMAT in
        elf) defined -D "$prefix/lib/lib$1"*.so.1 ;;
        macho) defined "$prefix/lib/lib$1.dylib" ;;
        pe) llvm-readobj --coff-exports "$prefix/bin/lib$1-1.dll" | sed -n 's/^ *Name: \(.\)/\1/p' | sort ;;
    esac
}

# Outside ELF, the archive's two objects call each other by names of our own.
# shows NAME PREFIX NAMES
shows() {
    needs llvm-nm
    glue=$([ "$FORMAT" = elf ] && echo ^sds_stub_ || echo "^$2sds_\(rs\|shim\)_")
    same "$3" "$(defined "$prefix/lib/lib$1.a" | grep -v "$glue")"
    [ "$FORMAT" = wasm ] || same "$3" "$(in_shared "$1")"
}

install_copy() { "$MAKE" -s PROFILES= BUILD="$BUILD" DESTDIR=/ PREFIX="$prefix" "$@"; }

is_the_demo() {
    case $SYSTEM in darwin | freebsd) [ "$(uname -s | tr '[:upper:]' '[:lower:]')" = "$SYSTEM" ] || return 0 ;; esac
    $RUN "$1" | grep -q '42 apples .* raw'
}

# A linker may report damage in an object, and still succeed.
# shellcheck disable=SC2086 # They are lists of words.
link_demo() { prints '' with_errors $CC $CFLAGS $WARNINGS examples/demo.c "$@" -o "$scratch/demo$exe"; }

# links NAME
# shellcheck disable=SC2046 # pkg-config gives lists of words.
links() {
    needs pkg-config
    [ "$FORMAT" != elf ] || set -- "$1" -Wl,-rpath,"$prefix/lib"
    name=$1
    shift
    link_demo $(pkg-config --cflags --libs "$name") "$@"
    is_the_demo "$scratch/demo$exe"
    link_demo $(pkg-config --cflags --libs "$name-static")
    is_the_demo "$scratch/demo$exe"
}

names_itself() {
    needs llvm-objdump
    case $FORMAT in
        elf) llvm-objdump -p "$prefix/lib/libsds.so.1" | grep 'SONAME *libsds.so.1$' ;;
        macho) llvm-objdump --macho --dylib-id "$prefix/lib/libsds.dylib" | grep -x @rpath/libsds.1.dylib ;;
        pe) same 'KERNEL32.dll msvcrt.dll' "$(llvm-objdump -p "$prefix/bin/libsds-1.dll" | sed -n 's/.*DLL Name: //p' | xargs)" ;;
    esac
}

with_a_prefix() {
    install_copy install SYMBOL_PREFIX=my_
    shows my_sds my_ "$(prefixed_symbols my_)"
    links my_sds
    install_copy uninstall SYMBOL_PREFIX=my_
}

uninstalls() {
    install_copy uninstall
    prints '' find "$prefix" ! -type d
}

check install install_copy install
check "only our names are exported" shows sds '' "$({ all_symbols && plain_names; } | sort)"
check "programs link" links sds
if [ "$FORMAT" != wasm ]; then
    check "the shared library's name and needs" names_itself
    check "a prefixed copy" with_a_prefix
fi
check uninstall uninstalls
finish
