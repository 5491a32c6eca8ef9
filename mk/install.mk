# Installing, and packing the source or the libraries.

## PREFIX=/usr/local      where to install, with BINDIR, LIBDIR and INCLUDEDIR beneath it
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
## DESTDIR=path           a staging directory to install into

# A relative LIBDIR, such as lib64, is taken from PREFIX.
libdir := $(if $(filter /%,$(LIBDIR)),,$(PREFIX)/)$(LIBDIR)
# A prefixed library's headers have a directory of their own, so both kinds can be installed.
headerdir := $(INCLUDEDIR)$(if $(SYMBOL_PREFIX),/$(NAME))
cmakedir := $(libdir)/cmake/$(NAME)
swapdir := $(libdir)/sds/swap
docdir := $(PREFIX)/share/doc/$(NAME)-rs
LICENCES := LICENSE $(if $(filter jemalloc,$(MALLOC)),$(OBJ)/LICENSE.jemalloc)
# The swap has a server's own names, so it has no prefixed form.
INSTALLED_SWAP := $(if $(SYMBOL_PREFIX),,$(strip $(SWAP_FILES) $(TARGET_TOOL)))
# Windows finds a DLL beside the programs.
loaderdir := $(if $(filter pe,$(FORMAT)),$(BINDIR),$(libdir))
# What sds.pc has before each path.
PC_ROOT :=

# $(call put,MODE,FILES,DIRECTORY)
put = install -d '$(DESTDIR)$3' && install -m $1 $2 '$(DESTDIR)$3'

# $(call put_library,SONAME,REAL_NAME)
put_library = install -m 755 $(BUILD)/$1 '$(DESTDIR)$(libdir)/$2' && ln -sf $2 '$(DESTDIR)$(libdir)/$1'
FFI_REAL_NAME := $(FFI_LIBRARY:.$(MAJOR)=.$(VERSION))

# $(call configure,TEMPLATE,DIRECTORY,NAME)
from_libdir = $$(awk -f mk/relative.awk '$(libdir)' '$1')
configure = install -d '$(DESTDIR)$2' && sed -e 's|@NAME@|$(NAME)|g; s|@VERSION@|$(VERSION)|g; s|@MAJOR@|$(MAJOR)|g' \
    -e 's|@PREFIX@|$(PC_ROOT)$(PREFIX)|g; s|@LIBDIR@|$(PC_ROOT)$(libdir)|g; s|@HEADERDIR@|$(PC_ROOT)$(headerdir)|g' \
    -e 's|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|g; s|@PROGRAM_FLAGS@|$(if $(SONAME),$(RUN_PATH),$(SYSTEM_LIBS))|g' \
    -e 's|@LINK_NAME@|$(LINK_NAME)|g; s|@SONAME@|$(SONAME)|g; s|@STUBS@|$(STUB_ARCHIVE)|g; s|@FORMAT@|$(FORMAT)|g' \
    -e 's|@SWAP@|$(if $(INSTALLED_SWAP),$(swapdir)/sds.mk)|g' \
    -e "s|@SHARED_FROM_LIBDIR@|$(call from_libdir,$(loaderdir)/$(or $(REAL_NAME),$(SONAME)))|g" \
    -e "s|@HEADERS_FROM_LIBDIR@|$(call from_libdir,$(headerdir))|g; s| *$$||" \
    mk/$1 > '$(DESTDIR)$2/$3' && chmod 644 '$(DESTDIR)$2/$3'

.PHONY: install uninstall dist dist-binary

install: lib $(INSTALLED_SWAP) ## Install; after make, this needs no cargo
	$(call put,644,$(ARCHIVE),$(libdir))
ifneq ($(REAL_NAME),)
	$(call put_library,$(SONAME),$(REAL_NAME))
ifneq ($(STUB_ARCHIVE),)
	$(call put_library,$(FFI_LIBRARY),$(FFI_REAL_NAME))
	$(call put,644,$(BUILD)/$(STUB_ARCHIVE) $(SHARED_LIBRARY),$(libdir))
else
	ln -sf $(SONAME) '$(DESTDIR)$(libdir)/$(LINK_NAME)'
endif
else ifneq ($(SONAME),)
	$(call put,755,$(BUILD)/$(SONAME),$(loaderdir))
	$(call put,644,$(SHARED_LIBRARY),$(libdir))
endif
	$(call put,644,$(BUILT_HEADERS),$(headerdir))
	$(call put,644,$(LICENCES),$(docdir))
ifneq ($(INSTALLED_SWAP),)
	install -D -m 644 -t '$(DESTDIR)$(swapdir)' $(SWAP_FILES)
	install -D -m 755 $(TARGET_TOOL) '$(DESTDIR)$(swapdir)/sds-swap'
	install -d '$(DESTDIR)$(BINDIR)'
	ln -sfr '$(DESTDIR)$(swapdir)/sds-swap' '$(DESTDIR)$(BINDIR)/sds-swap'
endif
	@$(call configure,sds.pc.in,$(libdir)/pkgconfig,$(NAME).pc)
	@$(call configure,config.cmake.in,$(cmakedir),$(NAME)-config.cmake)
	@$(call configure,config-version.cmake.in,$(cmakedir),$(NAME)-config-version.cmake)
	@$(refresh_loader)

uninstall: ## Remove what install put there, given the same variables
	rm -f $(foreach file,$(REAL_NAME) $(LINK_NAME) $(STUB_ARCHIVE) $(FFI_LIBRARY) $(FFI_REAL_NAME) lib$(NAME).a pkgconfig/$(NAME).pc,'$(DESTDIR)$(libdir)/$(file)')
	rm -f $(SONAME:%='$(DESTDIR)$(loaderdir)/%')
	rm -f $(HEADERS:include/%='$(DESTDIR)$(headerdir)/%')
	$(if $(INSTALLED_SWAP),rm -f '$(DESTDIR)$(BINDIR)/sds-swap')
	rm -rf '$(DESTDIR)$(cmakedir)' '$(DESTDIR)$(docdir)' $(if $(SYMBOL_PREFIX),'$(DESTDIR)$(headerdir)','$(DESTDIR)$(libdir)/sds')
	@$(refresh_loader)

# Without this, a program linked against /usr/local/lib does not start.
refresh_loader = $(if $(DESTDIR)$(FOREIGN)$(filter-out linux-%,$(SYSTEM)),,[ "$$(id -u)" != 0 ] || ! command -v ldconfig > /dev/null || ldconfig)

dist: ## Pack the last commit into build/sds-rs-VERSION.tar.gz
	@mkdir -p build
	git archive --prefix=sds-rs-$(VERSION)/ -o build/sds-rs-$(VERSION).tar.gz HEAD

## GLIBC=2.17             the oldest that dist-binary's archive is to work with
GLIBC := $(if $(filter riscv64,$(CPU)),2.27,2.17)
DIST_TARGET = $(or $(TARGET),$(RUST_HOST))
DIST_STAGE = $(BUILD)/$(NAME)-rs-$(VERSION)-$(DIST_TARGET)
DIST_GLIBC = $(if $(filter linux-gnu,$(SYSTEM)),$(GLIBC))
# Zig has the symbols of every release of glibc.
OLD_GLIBC_CC = $(ZIG) cc -target $(patsubst i686,x86,$(CPU))-linux-$(lastword $(subst -, ,$(DIST_TARGET))).$(GLIBC)
DIST_CC = $(if $(and $(DIST_GLIBC),$(filter file,$(origin CC))),$(OLD_GLIBC_CC),$(CC))

dist-binary: ## Pack the libraries, for use without Rust, into build/sds-rs-VERSION-TARGET.tar.gz
	@$(DIST_CC) --version > /dev/null 2>&1 || { echo 'Cannot run $(DIST_CC). Run: pip install ziglang' >&2; exit 1; }
	@rm -rf $(DIST_STAGE)
	@$(MAKE) --silent install BUILD=$(BUILD)/dist DESTDIR=$(DIST_STAGE) 'PC_ROOT=$$$${pcfiledir}/../..' \
	    PREFIX= BINDIR=/bin LIBDIR=/lib INCLUDEDIR=/include 'CC=$(DIST_CC)' \
	    $(foreach variable,TARGET MALLOC CFLAGS AR LD NM OBJCOPY,'$(variable)=$($(variable))')
	@RUSTC='$(RUSTC)' NM='$(NM)' sh mk/dist-binary.sh $(DIST_STAGE) $(BUILD)/dist/cargo/$(TARGET:=/)release/deps '$(DIST_GLIBC)'
