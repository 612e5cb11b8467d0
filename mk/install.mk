# `make install`, `uninstall`, `man` and `deb`. The commands find lib/vlift from their own place, so an
# installed tree can be moved. PREFIX and DESTDIR may hold spaces.

PREFIX ?= /usr/local
INSTALLED = $(DESTDIR)$(PREFIX)
COMMAND_NAMES = $(notdir $(wildcard pipelines/v*)) $(notdir $(COMMANDS))
COMPLETIONS = share/bash-completion/completions
MAN := $(BUILD)/man

.PHONY: install uninstall man deb
man: $(COMMAND_NAMES:%=$(MAN)/%.1) $(MAN)/vlift-records.5

$(MAN)/%.1: $(BUILD)/bin/% packaging/make-man | all
	@mkdir -p $(@D)
	packaging/make-man $< >$@

$(MAN)/vlift-records.5: docs/line-format.md
	@mkdir -p $(@D)
	{ printf '# NAME\n\nvlift-records - the line format that the filters of vlift read and write\n\n'; \
	  sed -e '1s/.*/# DESCRIPTION/' -e 's/^## /# /' $<; } | \
	    lowdown -s -Tman -M title=VLIFT-RECORDS -M section=5 -M 'source=vlift $(VERSION)' -o $@

install: all man
	install -d "$(INSTALLED)/bin" "$(INSTALLED)/lib" "$(INSTALLED)/$(COMPLETIONS)" \
	    "$(INSTALLED)/share/doc/vlift" "$(INSTALLED)/share/man/man1" "$(INSTALLED)/share/man/man5"
	install -t "$(INSTALLED)/bin" $(COMMAND_NAMES:%=$(BUILD)/bin/%)
	rm -rf "$(INSTALLED)/lib/vlift"
	cp -R $(BUILD)/lib/vlift "$(INSTALLED)/lib"
	cp -R $(wildcard README.md) LICENSE docs examples "$(INSTALLED)/share/doc/vlift"
	install -D -m 644 -t "$(INSTALLED)/share/doc/vlift/models" models/barrier.table models/audit.accepted
	chmod -R u=rwX,go=rX "$(INSTALLED)/lib/vlift" "$(INSTALLED)/share/doc/vlift"
	install -m 644 -t "$(INSTALLED)/share/man/man1" $(COMMAND_NAMES:%=$(MAN)/%.1)
	install -m 644 -t "$(INSTALLED)/share/man/man5" $(MAN)/vlift-records.5
	for name in $(COMMAND_NAMES); do \
	    install -m 644 packaging/completion.bash "$(INSTALLED)/$(COMPLETIONS)/$$name" || exit; \
	done

uninstall:
	for name in $(COMMAND_NAMES); do \
	    rm -f "$(INSTALLED)/bin/$$name" "$(INSTALLED)/share/man/man1/$$name.1" "$(INSTALLED)/$(COMPLETIONS)/$$name"; \
	done
	rm -rf "$(INSTALLED)/lib/vlift" "$(INSTALLED)/share/doc/vlift" "$(INSTALLED)/share/man/man5/vlift-records.5"

deb:
	@mk/install-missing build deb
	rm -rf $(BUILD)/deb
	$(MAKE) --no-print-directory -j$(JOBS) install PREFIX=/usr DESTDIR=$(BUILD)/deb/debian/vlift
	packaging/make-deb $(BUILD)/deb $(VERSION)
