# lwre. A copy of it has no lw beside it, so it remembers where it was built and is to be installed.

all: $(BUILD)/bin/lwre

$(call objects,langs/loop/lwre/main.c): COMPILE += \
  -DLW_BUILT_IN='"$(abspath $(BUILD))"' -DLW_INSTALLED_IN='"$(or $(PREFIX),/usr/local)"'

$(BUILD)/bin/lwre: $(call objects,$(wildcard langs/loop/lwre/*.c)) $(LIBRARIES)
	@mkdir -p $(@D)
	$(LINK)
