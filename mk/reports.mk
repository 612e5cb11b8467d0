# Formulas, reports and views. These libraries are linked statically, because vdrive travels inside jars.
LDLIBS += -l:libjansson.a -l:libgmp.a -l:libpicosat.a -l:libexpat.a

$(BUILD)/obj/lib/view/html.o: lib/view/page.html lib/view/mutants.html

suites: $(BUILD)/tests/make-report
$(BUILD)/tests/make-report: $(BUILD)/obj/tests/tools/make-report.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

# `make test-page`: the HTML page in a browser, which `make test` does without.
.PHONY: test-page
test-page:
	@mk/install-missing build test page-test
	@$(MAKE) --no-print-directory suites SUITES=tests/page/page.bats

# `make bench-views`: the figures of docs/reports.md.
.PHONY: bench-views
bench-views: $(BUILD)/bin/vshow $(BUILD)/tests/make-report
	@VLIFT_BUILD="$(abspath $(BUILD))" tests/bench/views
