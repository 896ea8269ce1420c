# Builds lw into $(BUILD)/bin. Sources are found by where they lie:
#
#   STAGE/main.c           the program lw-STAGE
#   STAGE/NAME/main.c      the program lw-NAME
#   langs/NAME/plugin/*.c  the plugin of a language
#   the other C files      one library, from which each program takes what it uses
#
# The other targets (demo, test, lint, ...) are in share/make/.

BUILD ?= build
CFLAGS ?= -O2 -g
PACKAGES := libpcre2-8 msgpack gmp jansson libedit
STAGES := lex parse lower run show

WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
# Lazy, so that `make demo` can install pkg-config before anything asks it.
PACKAGE_CFLAGS = $(eval PACKAGE_CFLAGS := $(shell pkg-config --cflags $(PACKAGES)))$(PACKAGE_CFLAGS)
PACKAGE_LIBS = $(eval PACKAGE_LIBS := $(shell pkg-config --libs $(PACKAGES)))$(PACKAGE_LIBS)
LANGUAGE_FLAGS = -std=gnu11 -D_GNU_SOURCE -iquote . -I$(BUILD)/include $(PACKAGE_CFLAGS)
COMPILE = $(CC) $(LANGUAGE_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

STAGE_SOURCES := $(wildcard $(STAGES:%=%/*.c) $(STAGES:%=%/*/*.c))
MAINS := $(filter %/main.c,$(STAGE_SOURCES))
LIB_SOURCES := $(wildcard lib/*.c lib/*/*.c)
PLUGIN_SOURCES := $(wildcard langs/*/plugin/*.c)
PLUGIN_NAMES := $(sort $(foreach file,$(PLUGIN_SOURCES),$(word 2,$(subst /, ,$(file)))))

program_of = $(BUILD)/bin/lw-$(notdir $(1:%/main.c=%))
PROGRAMS := $(foreach main,$(MAINS),$(call program_of,$(main)))
PLUGINS := $(PLUGIN_NAMES:%=$(BUILD)/lib/lw/plugins/%.so)
SCRIPTS := $(patsubst share/bin/%,$(BUILD)/bin/%,$(wildcard share/bin/*))

# Every program holds and exports all of lib/, because that is what plugins call.
LIBRARIES := $(call objects,$(LIB_SOURCES)) $(BUILD)/stages.a
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -rdynamic -o $@ $(filter %.o,$^) $(filter %.a,$^) \
  -Wl,--as-needed $(PACKAGE_LIBS) -lm -ldl $(LDLIBS)

.PHONY: all clean
.DELETE_ON_ERROR:
all: $(PROGRAMS) $(PLUGINS) $(SCRIPTS) $(BUILD)/lib/lw/langs

clean:
	rm -rf $(BUILD)

$(BUILD)/obj/%.o: %.c | $(BUILD)/include/lw
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(BUILD)/stages.a: $(call objects,$(filter-out $(MAINS),$(STAGE_SOURCES)))
	@rm -f $@
	$(AR) qcs $@ $^

define program_rule
$(call program_of,$(1)): $(call objects,$(1)) $(LIBRARIES)
	@mkdir -p $$(@D)
	$$(LINK)
endef
$(foreach main,$(MAINS),$(eval $(call program_rule,$(main))))

$(call objects,$(PLUGIN_SOURCES)): COMPILE += -fPIC -fvisibility=hidden
define plugin_rule
$(BUILD)/lib/lw/plugins/$(1).so: $(call objects,$(wildcard langs/$(1)/plugin/*.c))
	@mkdir -p $$(@D)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) -shared -o $$@ $$^ -lm
endef
$(foreach name,$(PLUGIN_NAMES),$(eval $(call plugin_rule,$(name))))

$(BUILD)/bin/%: share/bin/%
	install -D $< $@

# Links, so that the build looks like an installation and an edit to a language shows at once.
$(BUILD)/lib/lw/langs:
	@mkdir -p $(@D)
	ln -sfnr langs $@

$(BUILD)/include/lw:
	@mkdir -p $(@D)
	ln -sfnr lib $@

include $(sort $(wildcard share/make/*.mk langs/*/build.mk))
-include $(wildcard $(addprefix $(BUILD)/obj/,*/*.d */*/*.d */*/*/*.d))
