# WASI, which has no shared libraries.

ifneq ($(SYMBOL_PREFIX),)
$(error SYMBOL_PREFIX is not for WASI, because no tool renames the symbols of a WebAssembly object)
endif

# wasi-libc's own printf and strtold stop at a long double.
SYSTEM_LIBS := -lc-printscan-long-double

include mk/format/objects.mk
