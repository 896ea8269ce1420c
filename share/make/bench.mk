# make bench prints the tables of share/doc/performance.md. ONLY=WORD picks rows.

.PHONY: bench

bench:
	@$(NEED) $(BUILD_PACKAGES) python3 lua5.4 flex bison time
	+@$(MAKE_ALL) all
	@LW_BUILD="$(abspath $(BUILD))" python3 tests/bench/bench.py $(ONLY)
