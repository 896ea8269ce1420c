# make web builds the playground into $(BUILD)/web, and make viewer compiles the page that lw-show
# holds. make test-web checks both and drives them in Chromium. share/doc/web.md has the rest.

WEB := share/web
WASM := $(BUILD)/wasm
WEB_TOOLS := $(abspath $(WEB))/node_modules/.bin
WEB_MODULES := $(WEB)/node_modules/.package-lock.json
WEB_CODE := $(WEB) tests/clients/web
PRETTIER := $(WEB_TOOLS)/prettier $(WEB_CODE) --log-level warn --config $(WEB)/.prettierrc \
  --ignore-path $(WEB)/.prettierignore

.PHONY: web viewer format-web lint-web test-web

$(call objects,show/trace_html.c): $(WEB)/generated/viewer.html

$(WEB_MODULES): $(WEB)/package-lock.json
	@command -v npm >/dev/null || $(NEED) nodejs npm
	@cd $(WEB) && npm ci --silent --ignore-scripts

viewer: $(WEB_MODULES)
	@node $(WEB)/build.js viewer $(WEB)/generated/viewer.html

web: $(WEB_MODULES)
	@$(NEED) emscripten dpkg-dev pkg-config libmsgpack-dev
	+@$(MAKE_ALL) $(WASM)/libraries/ready
	+@$(MAKE_ALL) $(WASM)/engine.js
	@node $(WEB)/build.js playground $(BUILD)/web $(WASM)
	@echo "The playground is $(BUILD)/web/index.html"

format-web: $(WEB_MODULES)
	@$(PRETTIER) --write

lint-web: $(WEB_MODULES)
	@$(PRETTIER) --check
	@cd $(WEB) && $(WEB_TOOLS)/tsc
	@$(WEB_TOOLS)/eslint --max-warnings 0 --config $(WEB)/eslint.config.js $(WEB_CODE)
	@mkdir -p $(WASM) && node $(WEB)/build.js viewer $(WASM)/viewer.html
	@cmp -s $(WASM)/viewer.html $(WEB)/generated/viewer.html || \
	  { echo "$(WEB)/generated/viewer.html is out of date: run make viewer" >&2; exit 1; }

test-web: lint-web web
	@$(NEED) $(BUILD_PACKAGES) chromium fonts-dejavu-core
	+@$(MAKE_ALL) all
	@LW_BUILD="$(abspath $(BUILD))" node --test --test-concurrency=1 tests/clients/web/*.test.js

# The libraries. Of GMP, mini-gmp is taken, which builds in seconds and is a tenth of the size. Of
# msgpack-c, only the packer is needed, which is all in its headers.

PCRE2_PARTS := auto_possess chartables compile config context error extuni find_bracket \
  jit_compile match match_data newline ord2utf pattern_info script_run string_utils study \
  substitute substring tables ucd valid_utf xclass
WASM_LIBRARIES := $(PCRE2_PARTS:%=$(WASM)/libraries/pcre2_%.o) $(WASM)/libraries/mini-gmp.o

$(WASM)/libraries/ready:
	$(WEB)/fetch-sources $(WASM)/sources pcre2 gmp
	rm -rf $(@D) && cp -r $(WASM)/sources/pcre2/src $(@D)
	cp $(WASM)/sources/gmp/mini-gmp/mini-gmp.[ch] $(@D)
	cp -r "$$(pkg-config --variable=includedir msgpack)"/msgpack* $(@D)
	cd $(@D) && cp mini-gmp.h gmp.h && cp config.h.generic config.h && \
	  cp pcre2.h.generic pcre2.h && cp pcre2_chartables.c.dist pcre2_chartables.c
	touch $@

# Debian's emcc finds its own node modules only so.
EMCC := NODE_PATH=/usr/share/nodejs emcc
llvm_tool = $(shell em-config LLVM_ROOT)/$(1)-$(shell em-config LLVM_ADD_VERSION)
# What emcc would run. Its own start takes longer than most files take to compile.
WASM_CC = $(eval WASM_CC := $(call llvm_tool,clang) $(shell $(EMCC) --cflags))$(WASM_CC)

$(WASM)/libraries/%.o: $(WASM)/libraries/ready
	$(WASM_CC) -O2 -w -DHAVE_CONFIG_H -DHAVE_MEMMOVE -DSUPPORT_UNICODE -DPCRE2_CODE_UNIT_WIDTH=8 \
	  -c -o $@ $(@:.o=.c)

# lw itself, without the tools for terminals and editors and what else needs the machine.

NATIVE_ONLY := $(MAINS) lib/envelope.c lib/stream/json_read.c show/trace_html.c show/lsp/% \
  show/fmt/rewrite_file.c run/dap/% run/debug/% run/repl/% run/session/% run/test/%
WASM_SOURCES := $(filter-out $(NATIVE_ONLY),$(LIB_SOURCES) $(STAGE_SOURCES))
wasm_objects = $(patsubst %.c,$(WASM)/obj/%.o,$(1))
WASM_COMPILE = $(WASM_CC) -O2 -std=gnu11 -D_GNU_SOURCE -iquote . -I$(BUILD)/include \
  -isystem $(WASM)/libraries $(WARNINGS) -MMD -MP

$(WASM)/obj/%.o: %.c | $(BUILD)/include/lw
	@mkdir -p $(@D)
	$(WASM_COMPILE) -c -o $@ $<

$(WASM)/stages.a: $(call wasm_objects,$(WASM_SOURCES))
	@rm -f $@
	emar qcs $@ $^

# As in a shared object, a plugin's names must not meet another's. So its files are joined as LLVM
# bitcode, in which all names but one can be made private.
plugin_symbol = $(subst -,_,$(1))

$(call wasm_objects,$(PLUGIN_SOURCES)): WASM_COMPILE += -flto
define wasm_plugin_rule
$(WASM)/plugins/$(1).o: $(call wasm_objects,$(wildcard langs/$(1)/plugin/*.c))
	@mkdir -p $$(@D)
	$$(call llvm_tool,llvm-link) $$^ | $$(call llvm_tool,opt) -o $$@ -passes=internalize \
	  -internalize-public-api-list=lw_plugin_$(call plugin_symbol,$(1))
endef
$(foreach name,$(PLUGIN_NAMES),$(eval $(call wasm_plugin_rule,$(name))))

WASM_PLUGINS := $(PLUGIN_NAMES:%=$(WASM)/plugins/%.o)
$(call wasm_objects,$(WEB)/engine/job.c): $(WASM_PLUGINS)
$(call wasm_objects,$(WEB)/engine/job.c): private WASM_COMPILE += \
  '-DEACH_PLUGIN(X)=$(foreach name,$(PLUGIN_NAMES),X($(call plugin_symbol,$(name)),"$(name)"))'

$(WASM)/engine.js: $(call wasm_objects,$(wildcard $(WEB)/engine/*.c)) $(WASM_PLUGINS) \
  $(WASM)/stages.a $(WASM_LIBRARIES)
	$(EMCC) -O2 -o $@ $^ --no-entry -sMODULARIZE -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 \
	  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sFORCE_FILESYSTEM \
	  -sEXPORTED_RUNTIME_METHODS=FS,ccall

-include $(wildcard $(addprefix $(WASM)/obj/,*/*.d */*/*.d */*/*/*.d))
