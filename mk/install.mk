# Installing, and packing the source.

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
REAL_NAME := lib$(NAME).so.$(VERSION)
LICENCES := LICENSE $(if $(filter jemalloc,$(MALLOC)),build/obj/LICENSE.jemalloc)
# The swap has a server's own names, so it has no prefixed form.
INSTALLED_SWAP := $(if $(SYMBOL_PREFIX),,$(SWAP_FILES) $(TARGET_TOOL))

# $(call configure,TEMPLATE,TARGET)
configure = sed -e 's|@NAME@|$(NAME)|g; s|@VERSION@|$(VERSION)|g; s|@MAJOR@|$(MAJOR)|g' \
    -e 's|@PREFIX@|$(PREFIX)|g; s|@LIBDIR@|$(libdir)|g; s|@HEADERDIR@|$(headerdir)|g' \
    -e 's|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|g' \
    -e 's|@SWAP@|$(if $(INSTALLED_SWAP),$(swapdir)/sds.mk)|g' \
    -e "s|@HEADERS_FROM_LIBDIR@|$$(realpath -ms --relative-to='$(libdir)' '$(headerdir)')|g" \
    mk/$1 | install -D -m 644 /dev/stdin '$(DESTDIR)$2'

.PHONY: install uninstall dist

install: lib $(INSTALLED_SWAP) ## Install; after make, this needs no cargo
	install -D -m 755 build/lib$(NAME).so '$(DESTDIR)$(libdir)/$(REAL_NAME)'
	ln -sf $(REAL_NAME) '$(DESTDIR)$(libdir)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(libdir)/lib$(NAME).so'
	install -m 644 -t '$(DESTDIR)$(libdir)' build/lib$(NAME).a
	install -D -m 644 -t '$(DESTDIR)$(headerdir)' $(BUILT_HEADERS)
	install -D -m 644 -t '$(DESTDIR)$(docdir)' $(LICENCES)
ifneq ($(INSTALLED_SWAP),)
	install -D -m 644 -t '$(DESTDIR)$(swapdir)' $(SWAP_FILES)
	install -D -m 755 $(TARGET_TOOL) '$(DESTDIR)$(swapdir)/sds-swap'
	install -d '$(DESTDIR)$(BINDIR)'
	ln -sfr '$(DESTDIR)$(swapdir)/sds-swap' '$(DESTDIR)$(BINDIR)/sds-swap'
endif
	@$(call configure,sds.pc.in,$(libdir)/pkgconfig/$(NAME).pc)
	@$(call configure,config.cmake.in,$(cmakedir)/$(NAME)-config.cmake)
	@$(call configure,config-version.cmake.in,$(cmakedir)/$(NAME)-config-version.cmake)
	@$(refresh_loader)

uninstall: ## Remove what install put there, given the same variables
	rm -f $(foreach file,$(REAL_NAME) $(SONAME) lib$(NAME).so lib$(NAME).a pkgconfig/$(NAME).pc,'$(DESTDIR)$(libdir)/$(file)')
	rm -f $(HEADERS:include/%='$(DESTDIR)$(headerdir)/%')
	$(if $(INSTALLED_SWAP),rm -f '$(DESTDIR)$(BINDIR)/sds-swap')
	rm -rf '$(DESTDIR)$(cmakedir)' '$(DESTDIR)$(docdir)' $(if $(SYMBOL_PREFIX),'$(DESTDIR)$(headerdir)','$(DESTDIR)$(libdir)/sds')
	@$(refresh_loader)

# Without this, a program linked against /usr/local/lib does not start.
refresh_loader = $(if $(DESTDIR),,[ "$$(id -u)" != 0 ] || ! command -v ldconfig > /dev/null || ldconfig)

dist: ## Pack the last commit into build/sds-rs-VERSION.tar.gz
	@mkdir -p build
	git archive --prefix=sds-rs-$(VERSION)/ -o build/sds-rs-$(VERSION).tar.gz HEAD
