# Building the libraries. Cargo makes an archive for each variant, which is then sealed into one
# object that shows only our names. All that follows needs only binutils and a C compiler.

## MALLOC=libc|jemalloc   the program's malloc, or a private jemalloc; remembered until it is given again
MALLOC := $(or $(file <build/malloc),libc)
## SYMBOL_PREFIX=my_      build and install libmy_sds, with my_ before every symbol
SYMBOL_PREFIX :=

ifneq ($(filter-out jemalloc libc,$(MALLOC))$(words $(MALLOC)),1)
$(error MALLOC must be jemalloc or libc)
endif

NAME := $(SYMBOL_PREFIX)sds
MAJOR := $(firstword $(subst ., ,$(VERSION)))
SONAME := lib$(NAME).so.$(MAJOR)
HEADERS := include/sds.h include/robj.h include/sds_extra.h include/sds_ffi.h
BUILT_HEADERS := $(if $(SYMBOL_PREFIX),$(HEADERS:include/%=build/include/$(NAME)/%),$(HEADERS))
# glibc before 2.34 keeps dlsym and threads in libraries of their own.
SYSTEM_LIBS := $(if $(filter jemalloc,$(MALLOC)),-pthread )-ldl

RUST_SOURCES := Cargo.toml Cargo.lock build.rs versions.txt mk/library.mk $(TOOLCHAIN) \
    $(wildcard swap/versions.rs) $(shell find src -name '*.rs' -o -name '*.c')

# $(call names,FAMILIES): those families' names in exports.txt.
names = $(shell sed -n $(foreach family,$1,-e 's/^$(family) //p') exports.txt swap/exports.txt)
# What Redis keeps in util.c and object.c, and robj.h declares.
UTIL_FAMILIES := integer float object double glob
STANDALONE_NAMES = $(call names,string accessor setup policy inline field extra $(UTIL_FAMILIES))
# Rust defines these four of the `own` family. The others are aliases.
WRITTEN_OUT := $(addprefix sdsrs_,SDS_NOINIT sdsrange sdsIncrLen sdssplitlen)
ALIASED = $(patsubst sdsrs_%,%,$(filter-out $(WRITTEN_OUT),$(call names,own)))

.PHONY: lib headers

lib: build/lib$(NAME).so build/lib$(NAME).a $(BUILT_HEADERS) ## Build only libsds.so and libsds.a

# $(call seal,FEATURES,NAMES[,LD_FLAGS,OBJCOPY_FLAGS]). Rust's runtime, its copies of libm and
# jemalloc all become local, and the imports of code that was dropped go too.
define seal
	@mkdir -p $(@D)
	$(call compile,$1)
	@$(LD) -r --gc-sections --force-group-allocation $(addprefix --require-defined=,$2) $3 \
	    $(CARGO_OUT)/libsds.a -o $@
	@$(OBJCOPY) --strip-debug --remove-section=.llvmbc --remove-section=.llvmcmd $4 \
	    $(addprefix --keep-global-symbol=,$2) $@
	@$(NM) --defined-only $@ | sed 's/.* //' > build/defined-names
	@$(OBJCOPY) --strip-unneeded --keep-symbols=build/defined-names $@
endef

# src/ground/standalone/jemalloc/private.rs has the wrappers, and stands in for the constructor.
build/obj/jemalloc-sealed.o: $(RUST_SOURCES) exports.txt
	$(call seal,'c-abi jemalloc',$(STANDALONE_NAMES) $(WRITTEN_OUT), \
	    $(addprefix --wrap=,pthread_atfork atexit secure_getenv readlink dlsym),--remove-section=.init_array)

build/obj/portable-sealed.o: export SDS_TEST_PORTABLE = 1
build/obj/libc-sealed.o build/obj/portable-sealed.o: $(RUST_SOURCES) exports.txt
	$(call seal,c-abi,$(STANDALONE_NAMES) $(WRITTEN_OUT))

# Each function takes its second name, so that our own calls cannot be captured either, and gets
# the plain one back as an alias. Only neighbour/search.rs still refers to plain names.
$(addprefix build/obj/,jemalloc.o libc.o portable.o): %.o: %-sealed.o
	@$(OBJCOPY) $(foreach name,$(ALIASED),--redefine-sym=$(name)=sdsrs_$(name)) \
	    $(foreach name,sdsnewlen sdsfree sds_malloc,--redefine-sym=sds_rs_linked_$(name)=$(name)) $< $*-renamed.o
	@$(LD) -r $(foreach name,$(ALIASED),--defsym=$(name)=sdsrs_$(name)) $*-renamed.o -o $@

ifneq ($(MALLOC),$(file <build/malloc))
build/malloc: FORCE
endif
build/malloc:
	@mkdir -p $(@D)
	@echo $(MALLOC) > $@

ifeq ($(SYMBOL_PREFIX),)
build/obj/sds.o: build/obj/$(MALLOC).o build/malloc
	@cp $< $@
else
build/obj/$(NAME).o: build/obj/$(MALLOC)-sealed.o build/malloc
	@$(OBJCOPY) $(foreach name,$(STANDALONE_NAMES),--redefine-sym=$(name)=$(SYMBOL_PREFIX)$(name)) \
	    $(addprefix --localize-symbol=,$(WRITTEN_OUT)) $< $@
endif

# The names of util.c and object.c are weak, so that a program's own definitions win. So are the
# plain names of sds.c, so that hiredis's archive links in either order.
WEAK_NAMES = $(addprefix $(SYMBOL_PREFIX),$(call names,field $(UTIL_FAMILIES))) \
    $(addprefix sdsrs_,$(call names,object)) $(call names,string)
build/lib$(NAME).a: build/obj/$(NAME).o
	@$(OBJCOPY) $(addprefix --weaken-symbol=,$(WEAK_NAMES)) $< build/obj/lib$(NAME).o
	@rm -f $@
	$(AR) rcsD $@ build/obj/lib$(NAME).o

build/lib$(NAME).so: build/obj/$(NAME).o mk/version-script.awk
	@awk -v prefix=$(SYMBOL_PREFIX) -f mk/version-script.awk exports.txt > build/obj/$(NAME).map
	$(CC) -shared $(LDFLAGS) $< $(SYSTEM_LIBS) -o $@ \
	    -Wl,-soname,$(SONAME),--version-script=build/obj/$(NAME).map \
	    -Wl,-Bsymbolic-functions,--gc-sections,-z,defs,-z,relro,-z,now
	@ln -sf $(@F) build/$(SONAME)

# C sees the usual names, which macros turn into the prefixed ones. An FFI has no macros.
build/include/$(NAME)/sds.h: RENAMED = $(call names,string setup)
build/include/$(NAME)/robj.h: RENAMED = $(call names,policy field $(UTIL_FAMILIES))
build/include/$(NAME)/sds_extra.h: RENAMED = $(call names,extra)
build/include/$(NAME)/%.h: include/%.h exports.txt
	@mkdir -p $(@D)
	@sed '/^#define SDS_RS_.*_H$$/s/$$/\n#undef SDS_PLAIN_NAMES\n#define SDS_PLAIN_NAMES$(foreach name,$(RENAMED),\n#define $(name) $(SYMBOL_PREFIX)$(name))/' $< > $@
build/include/$(NAME)/sds_ffi.h: include/sds_ffi.h exports.txt
	@mkdir -p $(@D)
	@sed -E $(foreach name,$(STANDALONE_NAMES),-e 's/\b$(name)\b/$(SYMBOL_PREFIX)&/g') $< > $@

headers: ## Write include/*.h again from the Rust source
	SDS_WRITE_HEADERS=1 $(call host_cargo,test) --no-default-features --test headers
