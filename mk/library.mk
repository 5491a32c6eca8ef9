# Building the libraries. Each kind of object file has its own rules and names in mk/format.

## MALLOC=libc|jemalloc   the program's malloc, or a private jemalloc; remembered until it is given again
MALLOC := $(or $(file <$(BUILD)/malloc),libc)
## SYMBOL_PREFIX=my_      build and install libmy_sds, with my_ before every symbol
SYMBOL_PREFIX :=

ifneq ($(filter-out jemalloc libc,$(MALLOC))$(words $(MALLOC)),1)
$(error MALLOC must be jemalloc or libc)
endif

NAME := $(SYMBOL_PREFIX)sds
MAJOR := $(firstword $(subst ., ,$(VERSION)))
OBJ := $(BUILD)/obj
ARCHIVE := $(BUILD)/lib$(NAME).a
HEADERS := include/sds.h include/robj.h include/sds_extra.h include/sds_ffi.h
BUILT_HEADERS := $(if $(SYMBOL_PREFIX),$(HEADERS:include/%=$(BUILD)/include/$(NAME)/%),$(HEADERS))

RUST_SOURCES := Cargo.toml Cargo.lock build.rs versions.txt mk/library.mk mk/format/$(FORMAT).mk \
    $(TOOLCHAIN) $(OBJ)/shim.o $(wildcard swap/versions.rs) $(shell find src -name '*.rs')

# $(call names,FAMILIES): those families' names in exports.txt.
names = $(shell sed -n $(foreach family,$1,-e 's/^$(family) //p') exports.txt swap/exports.txt)
# What Redis keeps in util.c and object.c, and robj.h declares.
UTIL_FAMILIES := integer float object double glob
STANDALONE_NAMES = $(call names,string accessor setup policy inline field extra $(UTIL_FAMILIES))

# A format sets those that it has: the shared library's name for the linker, for the loader and when
# installed, what the archive needs beside it, and what a program needs to find the shared library.
$(foreach name,LINK_NAME SONAME REAL_NAME SYSTEM_LIBS RUN_PATH UNDERSCORE EXE,$(eval $(name) :=))
include mk/format/$(FORMAT).mk
SHARED_LIBRARY := $(LINK_NAME:%=$(BUILD)/%)

.PHONY: lib describe headers

lib: $(SHARED_LIBRARY) $(ARCHIVE) $(BUILT_HEADERS) ## Build only libsds.so and libsds.a

# For CMakeLists.txt and meson.build.
describe: $(BUILT_HEADERS)
	@$(strip $(check_toolchain))printf '%s\n' archive=$(notdir $(ARCHIVE)) link_name=$(LINK_NAME) soname=$(SONAME) \
	    "headers=$$(cd $(<D) && pwd)" 'libraries=$(SYSTEM_LIBS)'

# Make compiles the shim itself, so that cargo needs nothing of the target's but Rust's `core`.
$(OBJ)/shim.o: src/c_api/shim.c $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(CC) -O2 $(CFLAGS) -w -std=c11 -fno-lto -ffunction-sections $(if $(SONAME),-fPIC) -c $< -o $@

link_shared = $(CC) $(CFLAGS) $(LDFLAGS)

ifneq ($(MALLOC),$(file <$(BUILD)/malloc))
$(BUILD)/malloc: FORCE
endif
$(BUILD)/malloc:
	@mkdir -p $(@D)
	@echo $(MALLOC) > $@

# C sees the usual names, which macros turn into the prefixed ones. An FFI has no macros.
$(BUILD)/include/$(NAME)/sds.h: RENAMED = $(call names,string setup)
$(BUILD)/include/$(NAME)/robj.h: RENAMED = $(call names,policy field $(UTIL_FAMILIES))
$(BUILD)/include/$(NAME)/sds_extra.h: RENAMED = $(call names,extra)
$(BUILD)/include/$(NAME)/%.h: include/%.h exports.txt
	@mkdir -p $(@D)
	@awk '{ print } /^#define SDS_RS_.*_H$$/ { print "#undef SDS_PLAIN_NAMES\n#define SDS_PLAIN_NAMES$(foreach \
	    name,$(RENAMED),\n#define $(name) $(SYMBOL_PREFIX)$(name))" }' $< > $@
$(BUILD)/include/$(NAME)/sds_ffi.h: include/sds_ffi.h exports.txt
	@mkdir -p $(@D)
	@sed 's/.*/ & /' $< | sed -E $(foreach name,$(STANDALONE_NAMES), \
	    -e 's/([^[:alnum:]_])($(name)[^[:alnum:]_])/\1$(SYMBOL_PREFIX)\2/g') -e 's/^ (.*) $$/\1/' > $@

headers: ## Write include/*.h again from the Rust source
	SDS_WRITE_HEADERS=1 $(call host_cargo,test) --no-default-features --test headers
