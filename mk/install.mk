# Installing.

## PREFIX=/usr/local      where to install, with BINDIR, LIBDIR and INCLUDEDIR beneath it
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
## DESTDIR=path           a staging directory to install into
## GDBDIR=path            gdb's data directory, for the pretty-printers; PREFIX/share/gdb
# The system's gdb does not look in /usr/local.
GDBDIR ?= $(or $(and $(filter /usr/local,$(DESTDIR)$(PREFIX)),$(shell test -w /usr/share/gdb && echo /usr/share/gdb)),$(PREFIX)/share/gdb)

# A relative LIBDIR, such as lib64, is taken from PREFIX.
libdir := $(if $(filter /%,$(LIBDIR)),,$(PREFIX)/)$(LIBDIR)
# A prefixed library's headers have a directory of their own, so both kinds can be installed.
headerdir := $(INCLUDEDIR)$(if $(SYMBOL_PREFIX),/$(NAME))
cmakedir := $(libdir)/cmake/$(NAME)
swapdir := $(libdir)/sds/swap
docdir := $(PREFIX)/share/doc/$(NAME)-rs
LICENCES := LICENSE $(if $(filter jemalloc,$(MALLOC)),$(OBJ)/LICENSE.jemalloc)
# The swap has a server's own names, so it has no prefixed form.
TAKES_SWAP := $(if $(SYMBOL_PREFIX),,$(CAN_SWAP))
# Windows finds a DLL beside the programs.
loaderdir := $(if $(filter pe,$(FORMAT)),$(BINDIR),$(libdir))
# What sds.pc calls the prefix.
PC_PREFIX :=

# $(call staged,PATH)
staged = $(call quote,$(DESTDIR)$1)
# $(call put,MODE,FILES,DIRECTORY)
put = install -d $(call staged,$3) && install -m $1 $2 $(call staged,$3)

# $(call put_library,SONAME,REAL_NAME)
put_library = install -m 755 $(BUILD)/$1 $(call staged,$(libdir)/$2) && ln -sf $2 $(call staged,$(libdir)/$1)
FFI_REAL_NAME := $(FFI_LIBRARY:.$(MAJOR)=.$(VERSION))

# $(call configure,TEMPLATE,DIRECTORY,NAME)
PROGRAM_FLAGS = $(if $(SONAME),$(RUN_PATH),$(SYSTEM_LIBS))
SWAP_MAKEFILE = $(if $(TAKES_SWAP),$${libdir}/sds/swap/sds.mk)
POINTER_SIZE = $(file <$(OBJ)/pointer-size)
shared_library = $(loaderdir)/$(or $(REAL_NAME),$(SONAME))
configure = install -d $(call staged,$2) && $(foreach name,NAME VERSION MAJOR FORMAT LINK_NAME SONAME STUB_ARCHIVE \
    SYSTEM_LIBS GC_SECTIONS PROGRAM_FLAGS SWAP_MAKEFILE POINTER_SIZE PREFIX PC_PREFIX libdir headerdir shared_library, \
    $(name)=$(call quote,$($(name)))) sh mk/configure.sh mk/$1 > $(call staged,$2/$3) && chmod 644 $(call staged,$2/$3)

.PHONY: install install-lib install-swap uninstall

install: install-lib $(if $(and $(TAKES_SWAP),$(PROFILES)),install-swap) ## Install; after make, this needs no cargo

install-lib: lib ## Install only the libraries and their headers
	$(call put,644,$(ARCHIVE),$(libdir))
ifneq ($(REAL_NAME),)
	$(call put_library,$(SONAME),$(REAL_NAME))
ifneq ($(STUB_ARCHIVE),)
	$(call put_library,$(FFI_LIBRARY),$(FFI_REAL_NAME))
	$(call put,644,$(BUILD)/$(STUB_ARCHIVE) $(SHARED_LIBRARY),$(libdir))
else
	ln -sf $(SONAME) $(call staged,$(libdir)/$(LINK_NAME))
endif
else ifneq ($(SONAME),)
	$(call put,755,$(BUILD)/$(SONAME),$(loaderdir))
	$(call put,644,$(SHARED_LIBRARY),$(libdir))
endif
	$(call put,644,$(BUILT_HEADERS),$(headerdir))
	$(call put,644,$(LICENCES),$(docdir))
	$(if $(SYMBOL_PREFIX),,$(call put,644,debugger/sds.py,$(GDBDIR)/python/gdb/printer))
	@$(call configure,sds.pc.in,$(libdir)/pkgconfig,$(NAME).pc)
	@$(call configure,sds-static.pc.in,$(libdir)/pkgconfig,$(NAME)-static.pc)
	@$(call configure,config.cmake.in,$(cmakedir),$(NAME)-config.cmake)
	@$(call configure,config-version.cmake.in,$(cmakedir),$(NAME)-config-version.cmake)
	@$(refresh_loader)

install-swap: $(TARGET_TOOL) $(SWAP_FILES) ## Install only the swap
	$(if $(PROFILES),,$(error Name the server profiles to install, in PROFILES))
	$(call put,644,$(SWAP_FILES),$(swapdir))
	$(call put,755,$(TARGET_TOOL),$(swapdir))
	install -d $(call staged,$(BINDIR))
	ln -sfr $(call staged,$(swapdir)/sds-swap) $(call staged,$(BINDIR)/sds-swap)

uninstall: ## Remove what install put there, given the same variables
	rm -f $(foreach file,$(REAL_NAME) $(LINK_NAME) $(STUB_ARCHIVE) $(FFI_LIBRARY) $(FFI_REAL_NAME) lib$(NAME).a \
	    pkgconfig/$(NAME).pc pkgconfig/$(NAME)-static.pc,$(call staged,$(libdir)/$(file)))
	rm -f $(if $(SONAME),$(call staged,$(loaderdir)/$(SONAME)))
	rm -f $(foreach file,$(notdir $(HEADERS)),$(call staged,$(headerdir)/$(file)))
	$(if $(SYMBOL_PREFIX),,rm -f $(call staged,$(GDBDIR)/python/gdb/printer/sds.py))
	$(if $(TAKES_SWAP),rm -f $(call staged,$(BINDIR)/sds-swap))
	rm -rf $(call staged,$(cmakedir)) $(call staged,$(docdir)) $(call staged,$(if $(SYMBOL_PREFIX),$(headerdir),$(libdir)/sds))
	@$(refresh_loader)

# Without this, a program linked against /usr/local/lib does not start.
refresh_loader = $(if $(DESTDIR)$(FOREIGN)$(filter-out linux-%,$(SYSTEM)),,[ "$$(id -u)" != 0 ] || ! command -v ldconfig > /dev/null || ldconfig)
