/* Preprocessed, this names the Rust target that a C compiler builds for. The compiler's own name
 * for it can mislead: -m32 does not change that, and musl-gcc gives that of the gcc that it wraps. */
#include <limits.h>

#if defined(__x86_64__) && !defined(__ILP32__)
cpu "x86_64"
#elif defined(__i386__)
cpu "i686"
#elif defined(__aarch64__) && !defined(__AARCH64EB__)
cpu "aarch64"
#elif defined(__ARMEL__) && __ARM_ARCH >= 7
cpu "armv7"
#elif defined(__ARMEL__)
cpu "arm"
#elif defined(__s390x__)
cpu "s390x"
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
cpu "powerpc64le"
#elif defined(__riscv) && __riscv_xlen == 64
cpu "riscv64gc"
#elif defined(__wasm32__)
cpu "wasm32"
#else
cpu "other"
#endif

#if defined(__linux__) && defined(__GLIBC__)
system "-unknown-linux-gnu"
#elif defined(__linux__) && !defined(__ANDROID__)
system "-unknown-linux-musl"
#elif defined(__MINGW64__)
system "-pc-windows-gnu"
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
system "-apple-darwin"
#elif defined(__FreeBSD__)
system "-unknown-freebsd"
#elif defined(__wasi__)
system "-wasip1"
#else
system "-other"
#endif

#if defined(__ARM_PCS_VFP) && defined(__arm__)
abi "eabihf"
#elif defined(__arm__)
abi "eabi"
#endif
