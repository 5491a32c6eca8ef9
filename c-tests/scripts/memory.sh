# The C tests again, under tools that see what they cannot.
. c-tests/scripts/common.sh

under_valgrind() {
    needs valgrind
    # Valgrind has neither 80-bit numbers nor rounding modes.
    valgrind -q --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=definite,indirect \
        --show-leak-kinds=definite,indirect --partial-loads-ok=no build/test/libc --except real_fpu
}

under_helgrind() {
    needs valgrind
    # It knows nothing of atomics, nor of the C library's locks on a stream and on its unwinder.
    valgrind -q --tool=helgrind --error-exitcode=9 build/test/libc --except real_fpu race_to_install share_a_stream cancelled
}

# The library's Rust is instrumented too.
sanitized() {
    echo 'int main(void) { return 0; }' | $CC -fsanitize=address,undefined -x c - -o "$scratch/probe" ||
        skip "$CC has no sanitizers"
    fresh_make -s build/test/sanitized
    # Their own allocator can deadlock in the child of a fork among threads.
    build/test/sanitized --except forking
}

under_msan() {
    needs clang
    echo 'int main(void) { return 0; }' | clang -fsanitize=memory -x c - -o "$scratch/probe" ||
        skip "clang has no MemorySanitizer"
    fresh_make -s build/test/msan
    # Its own data fills a small stack.
    build/test/msan --except forking little_stack
}

without_avx2() {
    needs qemu-x86_64
    qemu-x86_64 -cpu qemu64 build/test/libc guard_pages sources_inside bytes_are_bytes
}

check valgrind under_valgrind
check Helgrind under_helgrind
check "ASan and UBSan" sanitized
check MSan under_msan
[ "$(uname -m)" != x86_64 ] || check "a CPU without AVX2" without_avx2
finish
