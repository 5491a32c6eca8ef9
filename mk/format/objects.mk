# For every format but ELF, where a call is bound to its library when it is linked. Link-time
# optimisation leaves all the Rust in one object, in which only the names that we export are global.
# So the library is that, the shim and the stubs.

OBJECTS := $(OBJ)/$(SYMBOL_PREFIX)rust.o $(OBJ)/$(SYMBOL_PREFIX)shim.o $(if $(SYMBOL_PREFIX),,$(OBJ)/stubs.o)

$(OBJ)/stubs.o: src/c_api/stubs.c $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(compile_c) $< -o $@

# It is written among cargo's own files, because cargo does not know of it.
$(OBJ)/rust.o: $(RUST_SOURCES)
	$(call compile,) --emit=obj=$(CARGO_OUT)/sds.o
	@cp $(CARGO_OUT)/sds.o $@

ifneq ($(SYMBOL_PREFIX),)
$(OBJ)/$(NAME).renames: $(OBJ)/rust.o $(OBJ)/shim.o
	@{ printf '%s\n' $(RENAMES); $(NM) -g $^ | sed -n 's/.* T $(UNDERSCORE)\(sds_[a-z0-9_]*\)$$/\1=$(SYMBOL_PREFIX)\1/p'; } | \
	    sed 's/\(.*\)=/$(UNDERSCORE)\1 $(UNDERSCORE)/' > $@
$(OBJECTS): $(OBJ)/$(SYMBOL_PREFIX)%: $(OBJ)/% $(OBJ)/$(NAME).renames
	@$(OBJCOPY) --redefine-syms=$(OBJ)/$(NAME).renames $< $@
endif

$(ARCHIVE): $(OBJECTS)
	@rm -f $@
	$(AR) rcs $@ $^
