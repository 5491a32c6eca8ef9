# For every format but ELF. Link-time optimisation leaves all the Rust in one object, in which only
# the names that we export are global. So the archive is that and the shim, and nothing is sealed.

OBJECTS := $(OBJ)/$(SYMBOL_PREFIX)rust.o $(OBJ)/$(SYMBOL_PREFIX)shim.o

# It is written among cargo's own files, because cargo does not know of it.
$(OBJ)/rust.o: $(RUST_SOURCES)
	$(call compile,) --emit=obj=$(CARGO_OUT)/sds.o
	@cp $(CARGO_OUT)/sds.o $@

ifneq ($(SYMBOL_PREFIX),)
$(OBJ)/$(NAME).renames: $(OBJ)/rust.o $(OBJ)/shim.o
	@$(NM) -g $^ | sed -n 's/.* [TD] $(UNDERSCORE)\([A-Za-z0-9_]*\)$$/$(UNDERSCORE)\1 $(UNDERSCORE)$(SYMBOL_PREFIX)\1/p' > $@
$(OBJECTS): $(OBJ)/$(SYMBOL_PREFIX)%: $(OBJ)/% $(OBJ)/$(NAME).renames
	@$(OBJCOPY) --redefine-syms=$(OBJ)/$(NAME).renames $< $@
endif

$(ARCHIVE): $(OBJECTS)
	@rm -f $@
	$(AR) rcs $@ $^
