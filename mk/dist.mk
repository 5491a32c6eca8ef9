# Packing the source, or what is built from it.

.PHONY: dist dist-binary

DIST := $(WORK)dist

dist: ## Pack the last commit and its crates into build/sds-rs-VERSION.tar.gz, which builds offline
	@$(WITHOUT_MAKE) sh mk/dist.sh $(DIST)/sds-rs-$(VERSION) $(BUILD)/sds-rs-$(VERSION).tar.gz $(CARGO)
	@mkdir -p $(OBJ) && echo sds-rs-$(VERSION).tar.gz >> $(OBJ)/dist.made

## GLIBC=2.17             the oldest that dist-binary's archive is to work with
GLIBC := $(if $(filter riscv64,$(CPU)),2.27,2.17)
DIST_NAME := $(NAME)-rs-$(VERSION)-$(RUST_TARGET)
DIST_GLIBC = $(if $(filter linux-gnu,$(SYSTEM)),$(GLIBC))
# Zig has the symbols of every release of glibc.
OLD_GLIBC_CC = $(ZIG) cc -target $(patsubst i686,x86,$(CPU))-linux-$(lastword $(subst -, ,$(RUST_TARGET))).$(GLIBC)
DIST_CC = $(if $(and $(DIST_GLIBC),$(filter file,$(origin CC))),$(OLD_GLIBC_CC),$(CC))

# $(call pass,VARIABLE,VALUE): for the command line of another make.
pass = $(call quote,$1=$(subst $$,$$$$,$2))

dist-binary: ## Pack the libraries and the swap, for use without Rust, into build/sds-rs-VERSION-TARGET.tar.gz
	@$(DIST_CC) --version > /dev/null 2>&1 || { echo Cannot run $(DIST_CC). Run: pip install ziglang >&2; exit 1; }
	@rm -rf $(DIST)/$(DIST_NAME)
	@$(MAKE) --silent --no-print-directory install BUILD=$(DIST) DESTDIR=$(DIST)/$(DIST_NAME) TARGET=$(RUST_TARGET) \
	    $(call pass,PC_PREFIX,$${pcfiledir}/../..) PREFIX= BINDIR=/bin LIBDIR=/lib INCLUDEDIR=/include \
	    $(call pass,CC,$(DIST_CC)) $(foreach name,PROFILES MALLOC CPPFLAGS AR LD NM OBJCOPY,$(call pass,$(name),$($(name))))
	@mkdir -p $(OBJ) && echo $(DIST_NAME).tar.gz >> $(OBJ)/dist.made
	@$(WITHOUT_MAKE) RUSTC=$(call quote,$(RUSTC)) NM=$(call quote,$(NM)) sh mk/dist-binary.sh $(DIST)/$(DIST_NAME) \
	    $(BUILD)/$(DIST_NAME).tar.gz '$(DIST_GLIBC)' \
	    $(patsubst %,$(DIST)/sds-rs-cargo/%/$(RUST_TARGET)/release/deps,objects/$(MALLOC) objects/rust target-tool)
