# The C tests again, under tools that see what they cannot.
. c-tests/scripts/common.sh

under_valgrind() {
    needs valgrind
    # Valgrind has neither 80-bit numbers nor rounding modes.
    valgrind -q --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=definite,indirect \
        --show-leak-kinds=definite,indirect --partial-loads-ok=no build/test/libc --except real_fpu
}

sanitized() {
    echo 'int main(void) { return 0; }' | $CC -fsanitize=address,undefined -x c - -o "$scratch/probe" ||
        skip "$CC has no sanitizers"
    fresh_make -s build/test/sanitized
    # Their own allocator can deadlock in the child of a fork among threads.
    build/test/sanitized --except forking
}

without_avx2() {
    needs qemu-x86_64
    qemu-x86_64 -cpu qemu64 build/test/libc guard_pages sources_inside bytes_are_bytes
}

check valgrind under_valgrind
check sanitizers sanitized
[ "$(uname -m)" != x86_64 ] || check "a CPU without AVX2" without_avx2
finish
