# `make test`: the C tests of tests/unit, then the bats suites. SUITES=tests/PART/NAME.bats picks some of those.
# `make test-slow`: the suites of tests/slow.

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*.c))
# Suites run side by side, so the longest starts first.
LONGEST_SUITE := tests/suites/vtest.bats
SUITES ?= $(LONGEST_SUITE) $(filter-out $(LONGEST_SUITE) tests/slow/% tests/page/%,$(wildcard tests/*/*.bats))

.PHONY: test test-slow unit-tests suites
test:
	@mk/install-missing build test
	@$(MAKE) --no-print-directory -j$(JOBS) all $(UNIT_TESTS)
	@$(MAKE) --no-print-directory --keep-going unit-tests suites

test-slow:
	@mk/install-missing build test deb real-programs slow-test
	@$(MAKE) --no-print-directory -j$(JOBS) suites SUITES='$(wildcard tests/slow/*.bats)'

unit-tests: $(UNIT_TESTS)
	@failed=0; for test in $^; do \
	    if $$test; then echo "ok $$test"; else echo "not ok $$test"; failed=1; fi; \
	done; exit $$failed

suites: all
	VLIFT_BUILD="$(abspath $(BUILD))" bats --print-output-on-failure \
	    $(if $(filter-out 1,$(JOBS)),--jobs $(JOBS) --no-parallelize-within-files) $(BATS_FLAGS) $(SUITES)

$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

suites: $(BUILD)/tests/mock-java
$(BUILD)/tests/mock-java: $(BUILD)/obj/tests/mock/java.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

suites: $(BUILD)/tests/make-plan $(BUILD)/tests/print-contract
$(BUILD)/tests/make-plan $(BUILD)/tests/print-contract: $(BUILD)/tests/%: $(BUILD)/obj/tests/runtime/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@
