# The tools that build for the target, and how cargo is run.

CARGO ?= cargo
NM ?= nm
OBJCOPY ?= objcopy
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror

# All that is compiled depends on this.
TOOLCHAIN := mk/toolchain.mk
CARGO_OUT := target/release

# $(call compile,FEATURES): makes $(CARGO_OUT)/libsds.a.
# Partial RELRO only makes rustc emit direct calls; the final link still decides the protection.
# Choosing among five headers is quicker with compares than with an indirect jump.
compile = $(CARGO) rustc --quiet --locked --release --lib --target-dir target --crate-type staticlib \
    --no-default-features --features $1 -- --cfg sds_staticlib -C relro-level=partial -C jump-tables=no
