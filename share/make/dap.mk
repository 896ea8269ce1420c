# make test-dap drives lw dap with Microsoft's test client.

DAP_TESTS := tests/clients/dap

.PHONY: test-dap

$(DAP_TESTS)/node_modules/.package-lock.json: $(DAP_TESTS)/package-lock.json
	@command -v npm >/dev/null || $(NEED) nodejs npm
	@cd $(DAP_TESTS) && npm ci --silent --ignore-scripts

test-dap: $(DAP_TESTS)/node_modules/.package-lock.json
	@$(NEED) $(BUILD_PACKAGES)
	+@$(MAKE_ALL) all
	@cd $(DAP_TESTS) && node_modules/.bin/eslint --max-warnings 0
	@LW_BUILD="$(abspath $(BUILD))" node --test $(DAP_TESTS)/dap.test.js
