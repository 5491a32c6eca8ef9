# The benchmarks. docs/performance.md has their method.

.PHONY: bench

build/test/bench.so: benches/bench.c benches/cases.c benches/bench.h c-tests/oracle/api.c c-tests/oracle/api.h c-tests/random.h $(HEADERS) $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(TEST_CC) -shared -fPIC -fvisibility=hidden $(filter %.c,$^) -o $@

## ONLY=text              bench runs only the cases with that in their name
bench: lib build/test/bench.so ## Time each function against a stock server's, into build/bench.tsv
	@ONLY='$(ONLY)' c-tests/oracle/run '$(SERVER)' build/test/bench.so > build/bench.tsv
	@awk -F '\t' '{ printf "%-46s %8s %16s %14s %10s %9s %13s %9s\n", $$1, $$2, $$3, $$4, $$5, $$6, $$7, $$8 }' build/bench.tsv

## PEER=path/sds.o        bench-jobs compares with this object, whose sds.h is beside it
JOBS := build/jobs
JOB_FLAGS := -O2 $(WARNINGS)
JOB_SOURCES := benches/jobs/jobs.h $(JOBS)/main.o $(JOBS)/inputs.o
# pkg-config is asked only if the jobs are.
JOB_PROGRAMS = $(addprefix $(JOBS)/,$(if $(PEER),peer) static shared antirez-static antirez-shared \
    $(if $(shell pkg-config --modversion glib-2.0 2> /dev/null),glib) $(if $(call installed,$(CXX)),std-string))

$(JOBS)/%.o: benches/jobs/%.c $(wildcard benches/jobs/*.h benches/jobs/parsing/*.h) c-tests/random.h $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(CC) $(JOB_FLAGS) -c $< -o $@
$(JOBS)/peer: benches/jobs/with_sds.c $(JOB_SOURCES) $(PEER) FORCE
	@$(CC) $(JOB_FLAGS) -isystem $(dir $(PEER)) $(filter %.c %.o,$^) -o $@
$(JOBS)/antirez-%: JOB_FLAGS += -DSDS_ANTIREZ
$(JOBS)/static $(JOBS)/antirez-static: benches/jobs/with_sds.c $(JOB_SOURCES) $(HEADERS) build/libsds.a
	@$(CC) $(JOB_FLAGS) -Iinclude $(filter %.c %.o %.a,$^) $(SYSTEM_LIBS) -o $@
$(JOBS)/shared $(JOBS)/antirez-shared: benches/jobs/with_sds.c $(JOB_SOURCES) $(HEADERS) build/libsds.so
	@$(CC) $(JOB_FLAGS) -Iinclude $(filter %.c %.o,$^) $(SHARED) -o $@
$(JOBS)/glib: benches/jobs/with_glib.c $(JOB_SOURCES)
	@$(CC) $(JOB_FLAGS) $(filter %.c %.o,$^) $$(pkg-config --cflags --libs glib-2.0) -o $@
$(JOBS)/std-string: benches/jobs/with_std_string.cpp $(JOB_SOURCES)
	@$(CXX) -std=c++17 $(JOB_FLAGS) $(filter %.cpp %.o,$^) -o $@

# The jobs that take a line apart: with sdssplitlen, with views, and by hand.
PARSING := $(JOBS)/parsing
PARSING_SOURCES := $(JOBS)/main.o $(PARSING)/inputs.o
PARSING_PROGRAMS = $(addprefix $(PARSING)/,$(if $(PEER),peer) split views-static views-shared memchr \
    $(if $(call installed,$(CXX)),string-view))

$(PARSING)/peer: benches/jobs/parsing/with_split.c $(PARSING_SOURCES) $(PEER) FORCE
	@$(CC) $(JOB_FLAGS) -isystem $(dir $(PEER)) $(filter %.c %.o,$^) -o $@
$(PARSING)/split: benches/jobs/parsing/with_split.c
$(PARSING)/views-static: benches/jobs/parsing/with_views.c
$(PARSING)/split $(PARSING)/views-static: $(PARSING_SOURCES) $(HEADERS) build/libsds.a
	@$(CC) $(JOB_FLAGS) -Iinclude $(filter %.c,$^) $(filter %.o %.a,$^) $(SYSTEM_LIBS) -o $@
$(PARSING)/views-shared: benches/jobs/parsing/with_views.c $(PARSING_SOURCES) $(HEADERS) build/libsds.so
	@$(CC) $(JOB_FLAGS) -Iinclude $(filter %.c %.o,$^) $(subst /..,/../..,$(SHARED)) -o $@
$(PARSING)/memchr: $(PARSING)/with_memchr.o $(PARSING_SOURCES)
	@$(CC) $^ -o $@
$(PARSING)/string-view: benches/jobs/parsing/with_string_view.cpp $(PARSING_SOURCES)
	@$(CXX) -std=c++17 $(JOB_FLAGS) $^ -o $@

## RUNS=11                how many times bench-jobs runs each
RUNS := 11
.PHONY: bench-jobs
bench-jobs: ## Time whole jobs against a copied sds.c, GLib and std::string
	@$(MAKE) --no-print-directory -s $(JOB_PROGRAMS) $(PARSING_PROGRAMS)
	@python3 benches/jobs/run.py --runs $(RUNS) --only '$(ONLY)' $(JOB_PROGRAMS)
	@python3 benches/jobs/run.py --runs $(RUNS) --only '$(ONLY)' $(PARSING_PROGRAMS)
