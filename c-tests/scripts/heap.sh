# The built-in heap in a real process: limits, fork, heap checkers, loaders, and jemalloc's settings.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/heap program=$scratch/program

# build SOURCE ARGUMENTS...
build() {
    source=$1
    shift
    compile -O1 -gdwarf-4 "$here/$source" "$@" -pthread -o "$program"
}

# runs SOURCE ARGUMENTS...: with each library.
runs() {
    file=$1
    shift
    for library in build/libsds.a build/libsds.so; do
        build "$file" $library -ldl
        "$program" "$@" || { same 77 $? || return; skip "this machine does not allow it"; }
    done
}

without_retaining() { export SDS_MALLOC_CONF=retain:false && "$@"; }

freed_twice() {
    build twice.c build/libsds.so
    for len in 0 5 40 300 5000 70000 20000000; do
        same 134 "$("$program" $len 2> "$scratch/said" || echo $?)"
        grep 'free: the same block again' "$scratch/said"
    done
}

starts_nothing() {
    lacks 'pthread_(create|key|once)|atfork|tls|open|atexit|getenv|mmap|dlsym' nm -Du build/libsdsrs.so.1
    lacks TLS readelf -lW build/libsdsrs.so.1
}

a_first_string_from_the_loader() {
    export SDS_MALLOC_CONF=background_thread:true
    runs loader.c
    compile -DPLUGIN -shared -fPIC $here/loader.c -o "$scratch/holder.so"
    build loader.c -rdynamic build/libsds.so -ldl
    "$program" "$scratch/holder.so"
}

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
    same 36 "$("$@" "$program" capacity || echo $?)"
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

# glibc's malloc_trim must not be called, or even linked, beside another malloc.
beside_another_malloc() {
    other=$($CC -print-file-name=libjemalloc.a)
    [ -f "$other" ] || skip "it needs the system's jemalloc"
    build release.c -DSTATIC -static build/libsds.a "$other" -lm
    "$program"
    build release.c "$1"
    LD_PRELOAD=${other%.a}.so "$program"
}

gives_back() {
    build resident.c build/libsds.so
    SDS_MALLOC_CONF=${2-} "$program" "$1"
}

settings() {
    build settings.c "$1"
    bad=abort_conf:true,no_such_option:1
    for heap in none own built-in; do
        prints '' with_errors env _RJEM_MALLOC_CONF=$bad MALLOC_CONF=$bad "$program" $heap
    done
    for heap in none own; do prints '' with_errors env SDS_MALLOC_CONF=$bad "$program" $heap; done
    fails_with no_such_option env SDS_MALLOC_CONF=$bad "$program" built-in
    SDS_MALLOC_CONF=stats_print:true "$program" built-in 2>&1 | grep -q 'jemalloc statistics'
}

loads() {
    build dlopen.c -ldl
    "$program" "$1"
    only libc build unload.c -ldl
    only libc "$program" "$1"
}

a_plugin() {
    compile -shared -fPIC $here/plugin.c build/libsds.a -pthread -o "$scratch/plugin.so"
    loads "$scratch/plugin.so"
}

a_module_from_bare_ld() {
    compile -fPIC -c $here/plugin.c -o "$scratch/module.o"
    ld -shared "$scratch/module.o" build/libsds.a -lc -o "$scratch/module.so"
    loads "$scratch/module.so"
}

# The later of two dependencies has its constructor run first.
tls_allocated_early() {
    compile -shared -fPIC $here/early_tls.c -o "$scratch/early.so"
    $CC -shared -Wl,--no-as-needed build/libsds.so.1 "$scratch/early.so" -o "$scratch/both.so"
    loads "$scratch/both.so"
}

another_namespace() {
    getconf GNU_LIBC_VERSION || skip "it needs glibc"
    build namespace.c -ldl
    "$program" build/libsds.so.1
}

# manifest FEATURES LINES...: a package in this directory that depends on ours.
manifest() {
    printf '[dependencies]\nsds-rs = { path = "%s", features = [%s] }\n' "$top" "$1" > Cargo.toml
    shift
    printf '%s\n' '[package]' 'name = "user"' 'edition = "2024"' "$@" >> Cargo.toml
}

# Cargo allows one package that links jemalloc. This one stands in for another tikv-jemalloc-sys.
a_crate_with_its_own_jemalloc() {
    mkdir -p "$scratch/crate/src" && cd "$scratch/crate"
    echo 'fn main() {}' | tee build.rs > src/main.rs
    manifest '"jemalloc"' 'links = "jemalloc"'
    fails_with 'links to the native library' cargo generate-lockfile --offline
    manifest '' 'links = "jemalloc"'
    cargo generate-lockfile --offline
}

a_rust_cdylib() {
    mkdir "$scratch/cdylib"
    (
        cd "$scratch/cdylib"
        cp "$top/Cargo.lock" .
        manifest "$(only jemalloc echo '"jemalloc"')" '[lib]' 'crate-type = ["cdylib"]' \
            "path = \"$top/$here/module.rs\""
        JEMALLOC_OVERRIDE=$top/build/obj/libjemalloc_pic.a RUSTFLAGS='-D warnings' \
            RUSTC_WORKSPACE_WRAPPER=$(command -v clippy-driver || true) cargo build --quiet --offline --target-dir "$top/target/cdylib"
    )
    build dlopen.c -ldl
    "$program" target/cdylib/debug/libuser.so
}

only libc check "it starts nothing" starts_nothing
only libc check "a thread with a small stack" runs guest.c small-stack
only libc check "open forbidden by seccomp" runs guest.c seccomp
only libc check mlockall runs guest.c mlockall
only libc check "the last round of key destructors" runs guest.c destructor
only libc check "a string of 100 MiB" runs large.c peak 105
only libc check "a limit on address space" runs large.c limit 500
only libc check "a string freed twice" freed_twice
only jemalloc check "a string of 100 MiB" runs large.c peak 360
# Half the limit, less a size class: only by the luck of its address does a block grow where it is.
only jemalloc check "a limit on address space" without_retaining runs large.c limit 200
check "a large string takes the pages of the last" runs large.c reuse 7
check "many large strings" runs large.c many 8
check "a first string from the loader" a_first_string_from_the_loader
check "fork handlers that use a string" for_both forks string
check "fork handlers that take the program's mutex" for_both forks mutex
check "fork while the heap starts" for_both forks none
check "valgrind sees strings" for_both under_valgrind
check "ASan sees strings" for_both under_asan
check sdsReleaseMemory gives_back release
check "sdsReleaseMemory beside another malloc" for_both beside_another_malloc
only jemalloc check "the background thread" gives_back idle background_thread:true,dirty_decay_ms:200
check "threads that exit leave nothing" gives_back threads
only jemalloc check "jemalloc's settings" for_both settings
check "dlopen and dlclose" loads build/libsds.so.1
check "a plug-in that holds the archive" a_plugin
check "a module linked by ld alone" a_module_from_bare_ld
check "thread storage that was allocated early" tls_allocated_early
check dlmopen another_namespace
check "a crate with its own jemalloc" a_crate_with_its_own_jemalloc
check "a Rust cdylib that is unloaded" a_rust_cdylib
finish
