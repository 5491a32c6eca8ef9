# Linux and FreeBSD. Cargo makes an archive for each variant, which is then sealed into one object
# that shows only our names. ELF alone needs that: its names are weak or have aliases, it may hold
# jemalloc, and a Redis module links it with `ld` alone, so without the C compiler's own routines.

LINK_NAME := lib$(NAME).so
SONAME := $(LINK_NAME).$(MAJOR)
REAL_NAME := $(LINK_NAME).$(VERSION)
# glibc before 2.34 keeps dlsym and threads in libraries of their own.
SYSTEM_LIBS := $(if $(filter jemalloc,$(MALLOC)),-pthread )$(if $(filter linux-%,$(SYSTEM)),-ldl)

# Rust defines these four of the `own` family. The others are aliases.
WRITTEN_OUT := $(addprefix sdsrs_,SDS_NOINIT sdsrange sdsIncrLen sdssplitlen)
ALIASED = $(patsubst sdsrs_%,%,$(filter-out $(WRITTEN_OUT),$(call names,own)))

# A linker that serves -m32 as well has to be told. lld keeps a group whose names become local, and
# llvm-objcopy then makes it an ordinary one.
JOIN = $(LD) -r $(if $(filter i686,$(CPU)),-m elf_i386)
UNGROUP = $(if $(shell $(LD) --help | grep -e --force-group-allocation),--force-group-allocation)
# On RISC-V, GNU ld would leave the unwind tables of what it dropped, and spoil a program's own.
PRUNE := $(if $(filter riscv64,$(CPU)),,--gc-sections)

# $(call seal,FEATURES,NAMES[,LD_FLAGS,OBJCOPY_FLAGS]). Rust's runtime, its copies of libm and
# jemalloc all become local, and the imports of code that was dropped go too.
define seal
	@mkdir -p $(@D)
	$(call compile,$1)
	@$(JOIN) $(PRUNE) $(UNGROUP) $(addprefix -u ,$2) $3 $(OBJ)/shim.o $(CARGO_OUT)/libsds.a -o $@
	@$(OBJCOPY) $(if $(LINE_TABLES),,--strip-debug) --remove-section=.llvmbc --remove-section=.llvmcmd $4 \
	    $(addprefix --keep-global-symbol=,$2) $@
	@for name in $2; do echo $$name; done | sort -u > $(OBJ)/wanted-names
	@$(NM) -g --defined-only $@ | sed 's/.* //' | sort | diff $(OBJ)/wanted-names -
	@$(NM) -u $@ | sed 's/.* //' > $(OBJ)/imported-names
	@$(OBJCOPY) --strip-unneeded-symbols=$(OBJ)/imported-names $@
endef

# src/platform/standalone/jemalloc/private.rs has the wrappers, and stands in for the constructor.
$(OBJ)/jemalloc-sealed.o: $(RUST_SOURCES) exports.txt
	$(call seal,jemalloc,$(STANDALONE_NAMES) $(WRITTEN_OUT), \
	    $(addprefix --wrap=,pthread_atfork atexit secure_getenv readlink dlsym),--remove-section=.init_array)

$(OBJ)/portable-sealed.o: export SDS_TEST_PORTABLE = 1
$(OBJ)/libc-sealed.o $(OBJ)/portable-sealed.o: $(RUST_SOURCES) exports.txt
	$(call seal,,$(STANDALONE_NAMES) $(WRITTEN_OUT))

# Each function takes its second name, so that our own calls cannot be captured either, and gets
# the plain one back as an alias. Only neighbour/search.rs still refers to plain names.
$(addprefix $(OBJ)/,jemalloc.o libc.o portable.o): %.o: %-sealed.o
	@$(OBJCOPY) $(foreach name,$(ALIASED),--redefine-sym=$(name)=sdsrs_$(name)) \
	    $(foreach name,sdsnewlen sdsfree sds_malloc,--redefine-sym=sds_rs_linked_$(name)=$(name)) $< $*-renamed.o
	@$(JOIN) $(foreach name,$(ALIASED),--defsym=$(name)=sdsrs_$(name)) $*-renamed.o -o $@

ifeq ($(SYMBOL_PREFIX),)
$(OBJ)/sds.o: $(OBJ)/$(MALLOC).o $(BUILD)/malloc
	@cp $< $@
else
$(OBJ)/$(NAME).o: $(OBJ)/$(MALLOC)-sealed.o $(BUILD)/malloc
	@$(OBJCOPY) $(foreach name,$(STANDALONE_NAMES),--redefine-sym=$(name)=$(SYMBOL_PREFIX)$(name)) \
	    $(addprefix --localize-symbol=,$(WRITTEN_OUT)) $< $@
endif

# The names of util.c and object.c are weak, so that a program's own definitions win. So are the
# plain names of sds.c, so that hiredis's archive links in either order.
WEAK_NAMES = $(addprefix $(SYMBOL_PREFIX),$(call names,field $(UTIL_FAMILIES))) \
    $(addprefix sdsrs_,$(call names,object)) $(call names,string)
$(ARCHIVE): $(OBJ)/$(NAME).o
	@$(OBJCOPY) $(addprefix --weaken-symbol=,$(WEAK_NAMES)) $< $(OBJ)/lib$(NAME).o
	@rm -f $@
	$(AR) rcsD $@ $(OBJ)/lib$(NAME).o

# Zig's linker lacks this flag. The few calls between our exports then go through the loader's table.
SYMBOLIC_FLAG := -Wl,-Bsymbolic-functions
SYMBOLIC = $(shell $(CC) $(SYMBOLIC_FLAG) -w -E -x c /dev/null > /dev/null 2>&1 && echo $(SYMBOLIC_FLAG))
$(BUILD)/$(LINK_NAME): $(OBJ)/$(NAME).o mk/version-script.awk
	@awk -v prefix=$(SYMBOL_PREFIX) -f mk/version-script.awk exports.txt > $(OBJ)/$(NAME).map
	$(link_shared) -shared $< $(SYSTEM_LIBS) -o $@ \
	    -Wl,-soname,$(SONAME),--version-script=$(OBJ)/$(NAME).map \
	    $(SYMBOLIC) -Wl,--gc-sections,-z,relro,-z,now $(if $(filter -fsanitize=%,$(CFLAGS)),,-z defs)
	@ln -sf $(@F) $(BUILD)/$(SONAME)
