# make vscode packs the extension. make test-editors checks it, and drives lw lsp from Neovim.

VSCODE := share/editors/vscode
VSCODE_TOOLS := $(abspath $(VSCODE))/node_modules/.bin
VSCODE_STAGE := $(abspath $(BUILD))/vscode

.PHONY: vscode lint-editors test-editors

$(VSCODE)/node_modules/.package-lock.json: $(VSCODE)/package-lock.json
	@command -v npm >/dev/null || $(NEED) nodejs npm
	@cd $(VSCODE) && npm ci --silent --ignore-scripts

vscode: $(VSCODE)/node_modules/.package-lock.json
	@rm -rf $(VSCODE_STAGE) && mkdir -p $(VSCODE_STAGE)
	@cd $(VSCODE) && cp -r package.json language-configuration.json README.md templates $(VSCODE_STAGE)
	@$(VSCODE_TOOLS)/esbuild $(VSCODE)/src/extension.ts --bundle --minify --platform=node \
	  --external:vscode --log-level=warning --outfile=$(VSCODE_STAGE)/extension.js
	@cd $(VSCODE_STAGE) && touch .vscodeignore && $(VSCODE_TOOLS)/vsce package --no-dependencies \
	  --allow-missing-repository --skip-license --out ../lw.vsix >/dev/null
	@echo "Install it with: code --install-extension $(BUILD)/lw.vsix"

lint-editors: $(VSCODE)/node_modules/.package-lock.json
	@$(NEED) lua-check
	@cd $(VSCODE) && $(VSCODE_TOOLS)/tsc && $(VSCODE_TOOLS)/eslint --max-warnings 0
	@luacheck --quiet --globals vim -- share/editors/neovim tests/clients

test-editors: lint-editors vscode
	@$(NEED) neovim unzip
	+@$(MAKE_ALL) test TESTS='tests/clients/neovim.bats tests/clients/vscode.bats'
