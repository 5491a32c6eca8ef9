# Linux and FreeBSD, where the first definition of a name takes the calls of the whole process.
#
#   libsdsrs.so.1        the library, with only its sdsrs_ names
#   libsds_nonshared.a   the plain names, as hidden stubs; see src/c_api/stubs.c
#   libsds.so            a linker script that names those two
#   libsds.a             both in one archive, with every name hidden
#   libsds.so.1          the stubs, visible, for an FFI to load
#
# Cargo makes an archive for each variant, which is then linked into one object that shows only our
# names. ELF alone needs that: the object may hold jemalloc, and a Redis module links it with `ld`
# alone, so without the C compiler's own routines.

LINK_NAME := lib$(NAME).so
SONAME := lib$(or $(SYMBOL_PREFIX:%=%sds),sdsrs).so.$(MAJOR)
REAL_NAME := $(SONAME:.$(MAJOR)=.$(VERSION))
ifeq ($(SYMBOL_PREFIX),)
STUB_ARCHIVE := libsds_nonshared.a
FFI_LIBRARY := libsds.so.$(MAJOR)
endif
# glibc before 2.34 keeps dlsym and threads in libraries of their own.
SYSTEM_LIBS := $(if $(filter jemalloc,$(MALLOC)),-pthread )$(if $(filter linux-%,$(SYSTEM)),-ldl)
GC_SECTIONS := -Wl,--gc-sections

# A program keeps its mark for shadow stacks only if all of its objects have it. The Rust never unwinds,
# switches stacks or touches a return address. It has no landing pads, so it claims no IBT.
ifeq ($(CPU),x86_64)
CF_PROTECTION := $(call if_accepted,-fcf-protection)
SHADOW_STACK := $(if $(CF_PROTECTION),-z shstk)
endif

# A linker that serves -m32 as well has to be told. lld keeps a group whose names become local, and
# llvm-objcopy then makes it an ordinary one.
JOIN = $(LD) -r $(SHADOW_STACK) $(if $(filter i686,$(CPU)),-m elf_i386)
UNGROUP = $(if $(shell $(LD) --help | grep -e --force-group-allocation),--force-group-allocation)
# On RISC-V, GNU ld would leave the unwind tables of what it dropped, and spoil a program's own.
PRUNE := $(if $(filter riscv64,$(CPU)),,--gc-sections)

# Some packagers' tools cannot read compressed debug information, so only our own flags give it.
compress_debug = $(if $(filter file,$(origin CFLAGS)),$(OBJCOPY) --compress-debug-sections $@)

# $(call link_object,FEATURES,NAMES[,LD_FLAGS,OBJCOPY_FLAGS]). Rust's runtime, its copies of libm and
# jemalloc all become local, and the imports of code that was dropped go too.
define link_object
	@mkdir -p $(@D)
	$(call compile,$1)
	@$(JOIN) $(PRUNE) $(UNGROUP) $(addprefix -u ,$2) $3 $(OBJ)/shim$(if $(filter SDS_SERVER_PROFILE=%,$(RUST_ENV)),-server).o $(CARGO_OUT)/libsds.a -o $@
	@$(OBJCOPY) $(if $(LINE_TABLES),,--strip-debug) --remove-section=.llvmbc --remove-section=.llvmcmd $4 \
	    $(addprefix --keep-global-symbol=,$2) $@
	@for name in $2; do echo $$name; done | sort -u > $(CARGO_OUT)/wanted-names
	@$(NM) -g --defined-only $@ | sed 's/.* //' | sort | diff $(CARGO_OUT)/wanted-names -
	@$(NM) -u $@ | sed 's/.* //' > $(CARGO_OUT)/imported-names
	@$(OBJCOPY) --strip-unneeded-symbols=$(CARGO_OUT)/imported-names $@
endef

# src/platform/standalone/jemalloc/private.rs has the wrappers, and stands in for the constructor. With
# LTO, jemalloc would not be machine code yet, and its configure script takes a warning for a no.
$(OBJ)/jemalloc.o: private RUST_ENV = CPPFLAGS= LDFLAGS= \
    CFLAGS=$(call quote,$(if $(filter-out file,$(origin CFLAGS))$(PREFIX_MAP),$(JEMALLOC_CFLAGS)))
JEMALLOC_CFLAGS = $(shell printf '%s ' $(filter-out -flto% -Werror%,$(LIBRARY_CFLAGS)))
$(OBJ)/jemalloc.o: $(RUST_SOURCES) exports.txt
	$(call link_object,jemalloc,$(SYMBOLS), \
	    $(addprefix --wrap=,pthread_atfork atexit secure_getenv readlink dlsym),--remove-section=.init_array)

$(OBJ)/portable.o: private RUST_ENV = SDS_TEST_PORTABLE=1
$(OBJ)/instrumented.o: private RUST_ENV = RUSTC_BOOTSTRAP=sds
$(OBJ)/instrumented.o: private RUSTC_FLAGS += -Zsanitizer=address -Zexternal-clangrt -C llvm-args=-asan-globals=0
$(OBJ)/libc.o $(OBJ)/portable.o $(OBJ)/instrumented.o: $(RUST_SOURCES) exports.txt
	$(call link_object,,$(SYMBOLS))

# A prefixed copy knows itself by `sds_rs_prefixed`; see src/platform/standalone/symbols.rs. Its
# names from util.c and object.c are weak, as the stubs would be.
$(OBJ)/$(NAME).o: $(OBJ)/$(MALLOC).o $(WORK)malloc
	@$(OBJCOPY) $(if $(SYMBOL_PREFIX),$(addprefix --redefine-sym=,$(RENAMES) sds_rs_prefixed=abort) \
	    $(addprefix --weaken-symbol=$(SYMBOL_PREFIX),$(call names,field $(UTIL_FAMILIES)))) $< $@

# A member for each name, so that a module gets only those that it calls and lacks.
STUBS := $(if $(STUB_ARCHIVE),$(patsubst %,$(OBJ)/stubs/%.o,sds $(OTHER_PLAIN_NAMES)))
$(STUBS): $(OBJ)/stubs/%.o: src/c_api/stubs.c $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(compile_c) -g0 -fno-plt -DSDS_ONE -DONLY_$* $< -o $@

# A symbol is hidden if any object that is linked with it says so.
$(OBJ)/lib$(NAME).o: $(OBJ)/$(NAME).o
	@printf '__asm__(".hidden %s");\n' $(if $(SYMBOL_PREFIX),$(PREFIXED_SYMBOLS),$(SYMBOLS)) | \
	    $(compile_c) -g0 -x c - -o $(OBJ)/$(NAME)-hidden.o
	@$(JOIN) $< $(OBJ)/$(NAME)-hidden.o -o $@
	@$(compress_debug)

$(ARCHIVE): $(OBJ)/lib$(NAME).o
$(ARCHIVE) $(STUB_ARCHIVE:%=$(BUILD)/%): $(STUBS)
	@echo '  AR $@'
	@rm -f $@
	@$(AR) rcsD $@ $^

# $(call link_library,KIND,INPUTS), for a kind of mk/version-script.awk.
define link_library
	@echo '  LD $@'
	@rm -f $@
	@awk -v kind=$1 -v prefix=$(SYMBOL_PREFIX) -f mk/version-script.awk exports.txt > $(OBJ)/$(@F).map
	@$(link_shared) -shared $2 -o $@ -Wl,-soname,$(@F),--version-script=$(OBJ)/$(@F).map \
	    -Wl,--gc-sections,-z,relro,-z,now $(if $(filter -fsanitize=%,$(CFLAGS) $(LDFLAGS)),,-z defs)
	@$(compress_debug)
endef

# Zig's linker lacks this flag. The few calls between our exports then go through the loader's table.
SYMBOLIC_FLAG := -Wl,-Bsymbolic-functions
SYMBOLIC = $(call if_accepted,$(SYMBOLIC_FLAG))
$(BUILD)/$(SONAME): $(OBJ)/$(NAME).o mk/version-script.awk $(OBJ)/LDFLAGS
	$(call link_library,$(if $(SYMBOL_PREFIX),prefixed,symbols),$< $(SYSTEM_LIBS) $(SYMBOLIC))

ifeq ($(SYMBOL_PREFIX),)
$(OBJ)/exported-stubs.o: src/c_api/stubs.c $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(compile_c) -g0 -fno-plt -DSDS_EXPORT $< -o $@
$(BUILD)/$(FFI_LIBRARY): $(OBJ)/exported-stubs.o $(BUILD)/$(SONAME)
	$(call link_library,stubs,$^ -Xlinker -rpath -Xlinker '$$ORIGIN')

$(BUILD)/$(LINK_NAME): $(BUILD)/$(SONAME) $(BUILD)/$(STUB_ARCHIVE)
	@printf '%s\n' '/* GNU ld script */' 'GROUP ( $(STUB_ARCHIVE) $(SONAME) )' > $@
else
$(BUILD)/$(LINK_NAME): $(BUILD)/$(SONAME)
	@ln -sf $(SONAME) $@
endif
