# make fuzz builds the libFuzzer targets of tests/fuzz/ and runs each for FUZZ_SECONDS.
# FUZZ_TARGETS chooses among them, as in FUZZ_TARGETS='source:calc stream'.

FUZZ_SECONDS ?= 120
# The targets have dictionaries, so tracing comparisons would only halve their speed.
FUZZ_CFLAGS = -O1 -gline-tables-only -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp \
  -DREPAIR_SECONDS=0.002 $(SANITIZERS)
FUZZ_HELPERS := $(filter-out %_target.c,$(wildcard tests/fuzz/*.c))
FUZZERS := $(patsubst tests/fuzz/%_target.c,$(BUILD)/bin/fuzz-%,$(wildcard tests/fuzz/*_target.c))

.PHONY: fuzz fuzz-build fuzzers

fuzz: fuzz-build
	@tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZ_TARGETS)

fuzz-build:
	@$(NEED) $(BUILD_PACKAGES) clang libclang-rt-dev llvm
	+@$(MAKE_ALL) all fuzzers BUILD=$(BUILD)/fuzz CC=clang CFLAGS="$(FUZZ_CFLAGS)"

fuzzers: $(FUZZERS)

$(FUZZERS): $(BUILD)/bin/fuzz-%: $(call objects,tests/fuzz/%_target.c $(FUZZ_HELPERS)) \
  $(LIBRARIES)
	@mkdir -p $(@D)
	$(LINK) -fsanitize=fuzzer
