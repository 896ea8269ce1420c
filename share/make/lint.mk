# make lint checks all code, tests too. Each C file's check is remembered until the file or a header
# of lib/ changes. make format lays the C files out.

LINT_PACKAGES := clang-format clang-tidy shellcheck python3-flake8
CODE_FOLDERS := lib $(STAGES) langs share tests
find_code = $(shell find $(wildcard $(CODE_FOLDERS)) -name node_modules -prune -o -type f $(1) -print)
C_FILES = $(call find_code,-name '*.[ch]')
PYTHON_FILES = $(call find_code,-name '*.py')
SHELL_FILES = .ci/run $(call find_code,\( -name '*.bats' -o -name '*.bash' -o -name '*.sh' \)) \
  $(shell grep -rlE --exclude-dir=node_modules '^#!/(bin/sh|usr/bin/env bash)$$' share tests)

.PHONY: lint lint-format lint-tidy lint-shell lint-python lint-warnings format

lint:
	@$(NEED) $(BUILD_PACKAGES) $(LINT_PACKAGES)
	+@$(MAKE_ALL) --keep-going lint-format lint-shell lint-python lint-warnings lint-tidy

format:
	@clang-format -i $(C_FILES)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-shell:
	@shellcheck --external-sources --source-path=SCRIPTDIR $(sort $(SHELL_FILES))

lint-python:
	@/usr/bin/python3 -m flake8 --max-line-length 100 $(PYTHON_FILES) </dev/null

lint-warnings:
	+@$(MAKE_ALL) all BUILD=$(BUILD)/strict CFLAGS="-O2 -Werror"

lint-tidy:
	+@$(MAKE_ALL) --keep-going $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))

$(BUILD)/tidy/%.ok: % .clang-tidy $(wildcard lib/*.h) | $(BUILD)/include/lw
	@clang-tidy --quiet $< -- $(LANGUAGE_FLAGS) -fno-caret-diagnostics
	@mkdir -p $(@D) && touch $@
