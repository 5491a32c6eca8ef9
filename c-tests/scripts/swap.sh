# The swap's fragment, on the small tree in c-tests/tree.
. c-tests/scripts/common.sh

tree=$scratch/src

# plant PRODUCT VERSION: makes a new tree that calls itself that release.
plant() {
    rm -rf "$tree"
    mkdir -p "$tree/deps"
    for name in sds.h server.h zmalloc.c; do
        echo '#error "a dependency has a file of this name too"' > "$tree/deps/$name"
    done
    cp c-tests/tree/* c-tests/host/*.h c-tests/host/state.c c-tests/host/alone/* include/*.h "$tree"
    echo "#define REDIS_VERSION \"$2\"" > "$tree/version.h"
    valkey=0
    if [ "$1" = valkey ]; then
        valkey=1
        printf '#define VALKEY_VERSION "%s"\n#define REDIS_VERSION "7.2.4"\n' "$2" > "$tree/version.h"
    fi
    flags="HOST_FLAGS=-DHOST_VALKEY=$valkey -DHOST_VERSION=$(echo "$2" | awk -F . '{ print 100 * $1 + $2 }')"
}

stock() { fresh_make -s -C "$tree" "$flags" "$@"; }
swapped() { stock -f Makefile -f "$top/swap/sds.mk" "$@"; }
runs() { same "$1" "$("$tree/server")"; }

a_clean_tree() {
    plant "$1" "$2"
    swapped > "$scratch/said"
    runs "Rust Rust $4"
    same '' "$(nm -u "$tree/server" | grep sds_host)"
    grep -q "$1 $2, row $3" "$scratch/said"
    grep -Eq 'sds.c:( sdsHdrSize)? sdsfromlonglong' "$scratch/said"
    [ "$4" = Rust ] || grep -q 'object.c stays in C' "$scratch/said"
}

a_constant_header_size_folds() {
    plant valkey 9.1.0
    swapped > /dev/null
    objdump --disassemble=size_of_a_known_header "$tree/server" > "$scratch/code"
    grep -q '<size_of_a_known_header>:' "$scratch/code"
    same '' "$(grep -e sdsHdrSize -e sds_rs_header_size "$scratch/code")"
    same '' "$(nm -D "$tree/server" | grep sds_rs_header_size)"

    # Like Valkey's cli, this program exports nothing.
    rm "$tree/server"
    swapped FINAL_LDFLAGS='-O2 -flto' > /dev/null
    runs 'Rust Rust C'
}

there_and_back() {
    plant redis 7.2.6
    for _ in 1 2; do
        stock
        runs 'C C C'
        swapped
        runs 'Rust Rust Rust'
        same '' "$(swapped)"
        rm "$tree/server"
    done
}

unknown_releases() {
    for release in 'redis 6.2.10' 'redis 7.0.8' 'redis 8.2.0' 'redis 255.255.255' 'valkey 9.2.0' 'valkey 9.1.0-rc1'; do
        plant $release
        fails_with "$release is not one that the swap knows" swapped
    done
}

never_silently_c() {
    plant redis 7.2.6
    fails_with 'after its own makefile' stock -f "$top/swap/sds.mk" -f Makefile

    # A makefile that links by a command of its own.
    fails_with 'linked without the library' swapped LINK="sh -c '$CC -flto -o server main.o sds.o util.o object.o' --"

    # A compiler that insists on LTO, or that ignores the pragmas.
    plant redis 7.2.6
    printf '%s "$@" -flto\n' "$CC" > "$scratch/always-lto"
    fails_with 'sds-rs: sds.c' swapped CC="sh $scratch/always-lto"
    cat > "$scratch/no-pragmas" << EOF
for word; do shift; [ "\${skips-}" = -include ] && set -- "\$@" /dev/null || set -- "\$@" "\$word"; skips=\$word; done
$CC "\$@"
EOF
    fails_with 'did not become weak' swapped CC="sh $scratch/no-pragmas"

    plant redis 7.2.6
    echo 'void sdsFromTheFuture(void) {}' >> "$tree/sds.c"
    fails_with 'this library lacks: sdsFromTheFuture' swapped
    [ ! -e "$tree/server" ]
}

check "Redis 6.2" a_clean_tree redis 6.2.11 redis-6.2 Rust
check "Redis 7.2" a_clean_tree redis 7.2.6 redis-7.2 Rust
check "Redis 8.6" a_clean_tree redis 8.6.2 redis-8.6 C
check "Valkey 8.0" a_clean_tree valkey 8.0.1 valkey-8.0 Rust
check "Valkey 9.1" a_clean_tree valkey 9.1.0 valkey-9 C
check "a constant header size costs no call" a_constant_header_size_folds
check "a tree that was built, and undoing" there_and_back
check "unknown releases are refused" unknown_releases
check "the C never stays silently" never_silently_c
finish
