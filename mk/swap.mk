# Building the swap: a sealed object for each row of versions.txt, and the files that link it in.

ROWS := $(shell sh swap/rows.sh versions.txt list)
row_words = $(shell sh swap/rows.sh versions.txt words $1)
row_names = $(call names,string integer later $(if $(filter keeps_objects,$(call row_words,$1)),,float object))

.PHONY: swap

$(ROWS:%=build/swap/%.o): export SDS_HOSTED_ROW = $*
$(ROWS:%=build/swap/%.o): build/swap/%.o: $(RUST_SOURCES) exports.txt swap/exports.txt
	$(call seal,c-abi,$(call row_names,$*))

SWAP_FILES := $(addprefix build/swap/,sds.mk swap.sh rows.sh host.c heap.c fold.c versions.txt $(ROWS:=.o))

swap: $(SWAP_FILES) ## Build only the swap, in build/swap

build/swap/versions.txt: versions.txt
	@install -D -m 644 $< $@
build/swap/%: swap/%
	@install -D -m 644 $< $@

test-swap: swap ## The swap's make fragment, on a small tree of our own
	@sh c-tests/scripts/swap.sh
