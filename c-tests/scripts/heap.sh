# The built-in heap in a real process: fork, heap checkers, loaders, and jemalloc's settings.
. c-tests/scripts/common.sh

here=c-tests/heap program=$scratch/program
export LD_LIBRARY_PATH="$top/build"

# build SOURCE ARGUMENTS...
build() {
    source=$1
    shift
    $CC $WARNINGS -O1 -gdwarf-4 -Iinclude "$here/$source" "$@" -pthread -o "$program"
}

for_both() {
    "$@" build/libsds.a
    "$@" build/libsds.so
}

# A test of jemalloc's alone has nothing to say about MALLOC=libc.
with_jemalloc() { [ "$(cat build/malloc)" != jemalloc ] || "$@"; }

forks() {
    build fork.c "$2"
    "$program" "$1"
}

# reports LEAK STALE TOOL...: what the tool says of each fault. It has no other effect.
reports() {
    leak=$1 stale=$2
    shift 2
    fails_with "$leak" "$@" "$program" leak
    fails_with "$stale" "$@" "$program" stale
    "$@" "$program" none
    with_jemalloc same 36 "$("$@" "$program" capacity || echo $?)"
}

under_valgrind() {
    needs valgrind
    build faults.c "$1"
    reports 'definitely lost' 'Invalid read' valgrind -q --error-exitcode=9 --leak-check=full
}

under_asan() {
    echo 'int main(void) { return 0; }' | $CC -fsanitize=address -x c - -o "$program" ||
        skip "$CC has no sanitizers"
    build faults.c -fsanitize=address "$1"
    reports 'detected memory leaks' heap-use-after-free env
}

gives_back() {
    build resident.c build/libsds.so
    SDS_MALLOC_CONF=${2-} "$program" "$1"
}

settings() {
    build settings.c "$1"
    bad=abort_conf:true,no_such_option:1
    for heap in none own built-in; do
        same '' "$(_RJEM_MALLOC_CONF=$bad MALLOC_CONF=$bad "$program" $heap 2>&1 || echo failed)"
    done
    for heap in none own; do same '' "$(SDS_MALLOC_CONF=$bad "$program" $heap 2>&1 || echo failed)"; done
    fails_with no_such_option env SDS_MALLOC_CONF=$bad "$program" built-in
    SDS_MALLOC_CONF=stats_print:true "$program" built-in 2>&1 | grep -q 'jemalloc statistics'
}

loads() {
    build dlopen.c -ldl
    "$program" "$1"
}

a_plugin() {
    $CC -shared -Wl,--whole-archive build/libsds.a -Wl,--no-whole-archive -pthread -o "$scratch/plugin.so"
    loads "$scratch/plugin.so"
}

a_module_from_bare_ld() {
    $CC $WARNINGS -fPIC -Iinclude -c examples/module.c -o "$scratch/module.o"
    ld -shared "$scratch/module.o" build/libsds.a -lc -o "$scratch/module.so"
    loads "$scratch/module.so"
}

# The later of two dependencies has its constructor run first.
tls_allocated_early() {
    $CC $WARNINGS -shared -fPIC $here/early_tls.c -o "$scratch/early.so"
    $CC -shared -Wl,--no-as-needed build/libsds.so "$scratch/early.so" -o "$scratch/both.so"
    loads "$scratch/both.so"
}

another_namespace() {
    getconf GNU_LIBC_VERSION || skip "it needs glibc"
    build namespace.c -ldl
    "$program" build/libsds.so
}

# Cargo allows one package that links jemalloc. This one stands in for another tikv-jemalloc-sys.
a_crate_with_its_own_jemalloc() {
    mkdir -p "$scratch/crate/src" && cd "$scratch/crate"
    echo 'fn main() {}' | tee build.rs > src/main.rs
    manifest() {
        printf '[package]\nname = "own"\nedition = "2024"\nlinks = "jemalloc"\n' > Cargo.toml
        printf '[dependencies]\nsds-rs = { path = "%s", %s }\n' "$top" "$1" >> Cargo.toml
    }
    manifest 'default-features = true'
    fails_with 'links to the native library `jemalloc`' cargo generate-lockfile --offline
    manifest 'default-features = false, features = ["c-abi"]'
    cargo generate-lockfile --offline
}

check "fork handlers that use a string" for_both forks string
check "fork handlers that take the program's mutex" for_both forks mutex
check "fork while the heap starts" for_both forks none
check "valgrind sees strings" for_both under_valgrind
check "ASan sees strings" for_both under_asan
check sdsReleaseMemory gives_back release
check "the background thread" with_jemalloc gives_back idle background_thread:true,dirty_decay_ms:200
check "threads that exit leave nothing" gives_back threads
check "jemalloc's settings" with_jemalloc for_both settings
check "dlopen and dlclose" loads build/libsds.so
check "a plug-in that holds the archive" a_plugin
check "a module linked by ld alone" a_module_from_bare_ld
check "thread storage that was allocated early" tls_allocated_early
check dlmopen another_namespace
check "a crate with its own jemalloc" a_crate_with_its_own_jemalloc
finish
