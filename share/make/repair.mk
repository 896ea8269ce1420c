# The program behind tests/bench/repair.py. It lies beside bin/, so it finds the languages too.

$(BUILD)/bench/repair: $(call objects,tests/bench/repair.c) $(LIBRARIES)
	@mkdir -p $(@D)
	$(LINK)
