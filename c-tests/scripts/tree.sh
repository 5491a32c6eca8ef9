# What the swap's two suites share: a copy of the swap that knows only the tree in c-tests/tree.
. c-tests/scripts/common.sh

tree=$scratch/tree
kit=$scratch/kit
strings='sdsnewlen sdsgrowzero sdsRemoveFreeSpace sdsfree'
numbers='parse sdigits10 digits10 zzlStrtod a_wrong_score'
objects='createStringObject dupStringObject'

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
    printf '#define %s\n' SDS_PLAIN_NAMES "HOST_VALKEY $valkey" "HOST_VERSION $version" > "$tree/host.h"
    echo '#define REDIS_VERSION "255.255.255"' > "$tree/src/version.h"
}

cp -r build/swap "$kit"
: > "$kit/fingerprints.txt"
for row in redis-7.2 valkey-9.1; do
    plant $row
    swap record $row "$tree" > /dev/null
done
