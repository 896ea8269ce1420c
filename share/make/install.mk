# make install and make uninstall, with PREFIX and DESTDIR; make deb; and make test-package, which
# tries both ways to install from a fresh copy of the sources.

PREFIX ?= /usr/local
PACKAGING = BUILD="$(BUILD)" CC="$(CC)"

.PHONY: install uninstall deb test-package

install: all
	@$(PACKAGING) share/package/install "$(DESTDIR)$(PREFIX)"

uninstall:
	@share/package/uninstall "$(DESTDIR)$(PREFIX)"

deb:
	@$(NEED) $(BUILD_PACKAGES) dpkg-dev
	+@$(MAKE_ALL) all
	@$(PACKAGING) share/package/deb

test-package:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) dpkg-dev git
	@tests/tally tests/clients/package.bats
