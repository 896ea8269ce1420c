# make demo, make test and make test-sanitized. They install what is missing; plain make never does.

NEED := share/make/need
BUILD_PACKAGES := gcc libc6-dev pkg-config libpcre2-dev libmsgpack-dev libgmp-dev libjansson-dev \
  libedit-dev
TEST_PACKAGES := bats parallel jq python3 python3-msgpack bison libxml2-utils perl procps \
  librsvg2-bin fonts-dejavu-core groff-base zsh
JOBS := $(shell nproc 2>/dev/null || echo 2)
# A line that calls this starts with `+`, or the inner make would get only one job.
MAKE_ALL = $(MAKE) --no-print-directory --silent $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

# Tests in tests/clients/ need browsers and editors, and have targets of their own.
TESTS ?= $(filter-out tests/clients/%,$(wildcard tests/*.bats tests/*/*.bats tests/*/*/*.bats))
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# A sanitizer's finding must not pass for one of lw's own exit statuses.
SANITIZER_OPTIONS := ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1

.PHONY: demo test test-sanitized test-gc

demo:
	@$(NEED) $(BUILD_PACKAGES)
	+@$(MAKE_ALL) all
	@PATH="$(abspath $(BUILD))/bin:$$PATH" share/make/demo

test:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	+@$(MAKE_ALL) all
	@LW_BUILD="$(abspath $(BUILD))" tests/tally --jobs $(JOBS) --no-parallelize-within-files $(TESTS)

test-sanitized:
	+@$(SANITIZER_OPTIONS) LW_SANITIZED=1 $(MAKE_ALL) test BUILD=$(BUILD)/sanitized \
	  CFLAGS="-O1 -g $(SANITIZERS)"

test-gc:
	+@LW_GC_STRESS=1 $(MAKE_ALL) test
