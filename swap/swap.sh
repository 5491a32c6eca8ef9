#!/bin/sh
# The steps of sds.mk. It runs in the server's src directory.
set -eu
export LC_ALL=C

here=$(dirname "$0")
NM=${NM:-nm}
OBJCOPY=${OBJCOPY:-objcopy}

fail() {
    echo "sds-rs: $*" >&2
    exit 1
}

table() { sh "$here/rows.sh" "$here/versions.txt" "$@"; }

macro() { sed -n "s/^#define $1 \"\\(.*\\)\".*/\\1/p" version.h; }

# Valkey also states the Redis version that it is compatible with.
product=valkey version=$(macro VALKEY_VERSION)
[ -n "$version" ] || product=redis version=$(macro REDIS_VERSION)
row=$(table find "$product" "$version") ||
    fail "$product ${version:-of no version} is not one that the swap knows. It knows" $(table releases)

if table words "$row" | grep -qx keeps_objects; then units='sds util'; else units='sds util object'; fi

# symbols TYPES NM_ARGUMENTS...: the sorted names whose type letter is among TYPES.
symbols() {
    types=$1
    shift
    "$NM" "$@" | awk -v types="^[$types]\$" 'NF == 3 && $2 ~ types { print $3 }' | sort -u
}

# The lines of standard input that are, or are not, among the lines of $1.
among() { grep -Fx -e "$1" || [ $? = 1 ]; }
except() { grep -Fxv -e "$1" || [ $? = 1 ]; }

offered() { symbols A-Z -g "$here/$row.o"; }

# The names that a unit defines and the library offers.
replaced_in() { symbols A-Zi -g "sds-rs-$1.o" | among "$(offered)"; }
replaced() { for unit in $units; do replaced_in "$unit"; done; }

# weaken UNIT CC...: compiles a unit so that its replaced functions lose to ours at link time.
#
# A compiler may not inline a weak function into its callers, or assume what it does. Under LTO,
# GCC does both for these: the symbols would point at the library while the C still ran.
weaken() {
    unit=$1 object=sds-rs-$1.o
    shift
    pragmas=$(mktemp)
    trap 'rm -f "$pragmas" "$object"' EXIT

    "$@" -O0 -g0 -w -fno-lto -c "$unit.c" -o "$object"
    names=$(replaced_in "$unit")
    [ -n "$names" ] || fail "$unit.c defines none of the functions that it should"
    if [ "$unit" = sds ]; then
        unknown=$(symbols TWi -g "$object" | except "$names" | except sdsTest)
        [ -z "$unknown" ] || fail "sds.c has functions that this library lacks:" $unknown
    fi

    # An ifunc cannot be declared weak. It is never inlined either, so it is weakened afterwards.
    indirect=$(symbols i "$object" | among "$names")
    echo "$names" | except "$indirect" | sed 's/^/#pragma weak /' > "$pragmas"
    "$@" -fno-lto -include "$pragmas" -c "$unit.c" -o "$object"

    if readelf -SW "$object" | grep -q -e '\.gnu\.lto_' -e '\.llvm\.lto'; then
        fail "$unit.c was compiled for LTO, which would inline the C that is being replaced"
    fi
    strong=$(echo "$names" | except "$indirect" | except "$(symbols VW "$object")")
    [ -z "$strong" ] || fail "the C of these would still run, as they did not become weak:" $strong
    for name in $indirect; do "$OBJCOPY" --weaken-symbol="$name" "$object"; done
    trap 'rm -f "$pragmas"' EXIT
}

# glue NAME CC...: compiles one of our C files with the tree's flags.
glue() {
    name=$1
    shift
    case $units in *object) set -- "$@" -DSDS_HOST_OBJECTS ;; esac
    "$@" $(table words "$row" | sed -n 's/^glue:/-DSDS_HOST_/p') -c "$here/$name.c" -o "sds-rs-$name.o"
}

# Hides the names that this tree does not define, so that the server exports what it did before.
library() {
    # fold.c takes this name, and calls the library by another.
    if table words "$row" | grep -qx glue:HEADER_SIZE; then
        set -- --redefine-sym sdsHdrSize=sds_rs_header_size --keep-global-symbol=sds_rs_header_size
    fi
    "$OBJCOPY" "$@" $(replaced | sed 's/^/--keep-global-symbol=/') "$here/$row.o" sds-rs-library.o
}

# The replaced names that PROGRAM does not take from the library. The C definitions are all weak,
# and a second strong one would not link, so a strong symbol is ours.
left_in_c() {
    names=$(replaced)
    [ -n "$names" ] || fail "nothing was replaced"
    ours=$({ symbols TDR -g "$1"; symbols TDR -D "$1"; } 2> /dev/null | among "$names")
    echo "$names" | except "$ours"
}

# Stock C has strong symbols too, but no glue.
has_glue() { { "$NM" "$1"; "$NM" -D "$1"; } 2> /dev/null | grep -q ' sds_host_crash$'; }

stock() { for program; do has_glue "$program" || echo "$program"; done; }

check() {
    for program; do
        has_glue "$program" || fail "$program was linked without the library"
        left=$(left_in_c "$program")
        [ -z "$left" ] || fail "$program would still run the C of:" $left
    done
}

# link CC...: runs a link command with the swap's objects in place of the tree's, if it has sds.o.
link() {
    case " $* " in *" sds.o "*) ;; *) exec "$@" ;; esac
    program= previous=
    for word; do
        shift
        [ "$previous" != -o ] || program=$word
        previous=$word
        case $word in
            sds-rs-*) continue ;;
            sds.o) set -- "$@" sds-rs-library.o sds-rs-host.o sds-rs-fold.o ;;
            zmalloc.o) word=sds-rs-heap.o ;;
        esac
        for unit in $units; do [ "$word" != "$unit.o" ] || word=sds-rs-$word; done
        set -- "$@" "$word"
    done
    "$@"
    sh "$0" check "$program" || { rm -f "$program" && exit 1; }

    echo "sds-rs: $program ($product $version, row $row) runs in Rust:"
    for unit in $units; do
        echo "$unit.c:" $(replaced_in "$unit") | fold -s -w 92 | sed 's/ *$//; 1s/^/  /; 2,$s/^/      /'
    done
    case $units in *object) ;; *) echo "  object.c stays in C: this version embeds keys in its objects." ;; esac
}

step=$1
shift
case $step in
    row) echo "$row" ;;
    units) echo "$units" ;;
    weaken | glue | library | link | stock | check) "$step" "$@" ;;
    *) fail "no step named $step" ;;
esac
