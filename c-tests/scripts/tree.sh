# What the swap's suites share: a copy of the swap that knows only the tree in c-tests/tree.
. c-tests/scripts/common.sh

tree=$scratch/tree
kit=$scratch/kit
strings='sdsnewlen sdsgrowzero sdsRemoveFreeSpace sdsfree'
numbers='parse sdigits10 digits10 zzlStrtod a_wrong_score'
objects='createStringObject dupStringObject collateStringObjects'

swap() { "$kit/sds-swap" "$@"; }
build() { fresh_make -s -C "$tree/src" "$@" > "$scratch/said"; }
said() { grep -qF -e "$1" "$scratch/said" || { echo "expected \"$1\" in:" && cat "$scratch/said" && false; }; }

# runs_in_c NAMES [PROGRAM]
runs_in_c() {
    ran=$("${2-$tree/src/test-server}")
    same "$1" "$(echo $ran)"
}

# edit SED_SCRIPT FILES...: it is a failure if no file changes.
edit() (
    script=$1
    shift
    cd "$tree/src"
    before=$(cat "$@")
    sed -i "$script" "$@"
    [ "$before" != "$(cat "$@")" ]
)

# plant ROW: makes a new tree with the code that is recorded for that row.
plant() {
    rm -rf "$tree"
    cp -r c-tests/tree "$tree"
    cp c-tests/host/*.h c-tests/host/alone/*.c include/*.h "$tree/src"
    cp c-tests/host/state.c "$tree/src"
    edit '/^#define USE_JEMALLOC/d' zmalloc.h
    edit '1i #define SDS_HOST_VALKEY_STRTOD_N' parsers.c
    mkdir "$tree/deps"
    for name in sds.h server.h zmalloc.c; do
        echo '#error "a dependency has a file of this name too"' > "$tree/deps/$name"
    done

    version=$(echo "$1" | awk -F '[-.]' '{ print 100 * $2 + $3 }')
    edit "s/FLAVOUR 0/FLAVOUR $version/" sds.c
    case $1 in valkey-*) valkey=1 ;; *) valkey=0 ;; esac
    [ $valkey = 0 ] || edit 's/^    int refcount;/unsigned hasexpire : 1, hasembkey : 1, hasembval : 1, refcount : 29;/' robj.h
    printf '#define %s\n' SDS_PLAIN_NAMES "HOST_VALKEY $valkey" "HOST_VERSION $version" > "$tree/host.h"
    echo '#define REDIS_VERSION "255.255.255"' > "$tree/src/version.h"
}

# switched_on [ROW]
switched_on() {
    plant "${1-redis-7.2}"
    swap on "$tree" > /dev/null
}

# For a test that changes the swap's own files.
own_kit() {
    rm -rf "$scratch/own" && cp -r "$kit" "$scratch/own"
    kit=$scratch/own
}

quick_build() { build OPTIMIZATION=-O0 test-server "$@"; }

# changed SED_SCRIPT FILES...: the change comes after `on`, as a pull does.
changed() {
    switched_on
    edit "$@"
    quick_build
}

glue_has() { grep -q "^#define SDS_HOST_$1 " "$tree/src/.sds-rs/test-server/host.c"; }
glue_lacks() { if glue_has "$1"; then echo "SDS_HOST_$1 is defined" && false; fi; }

# Everything runs in Rust, with every short cut.
loses_nothing() {
    runs_in_c ''
    said ', 0 stay in C.'
    glue_lacks PLAIN_HEAP
}

cp -r build/swap "$kit"
: > "$kit/fingerprints.txt"
echo 'switch SDS_PLAIN_NAMES HOST_VALKEY HOST_VERSION' >> "$kit/rules.txt"
for row in redis-7.2 valkey-9.1; do
    plant $row
    swap record $row "$tree" > /dev/null
done
