# The benchmarks. docs/performance.md has their method.

.PHONY: bench

build/test/bench.so: benches/bench.c benches/cases.c benches/bench.h c-tests/oracle/api.c c-tests/oracle/api.h c-tests/random.h $(HEADERS) $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(TEST_CC) -shared -fPIC -fvisibility=hidden $(filter %.c,$^) -o $@

## ONLY=text              bench runs only the cases with that in their name
bench: lib build/test/bench.so ## Time each function against a stock server's, into build/bench.tsv
	@ONLY='$(ONLY)' c-tests/oracle/run '$(SERVER)' build/test/bench.so > build/bench.tsv
	@awk -F '\t' '{ printf "%-46s %8s %16s %14s %10s %9s %13s %9s\n", $$1, $$2, $$3, $$4, $$5, $$6, $$7, $$8 }' build/bench.tsv
