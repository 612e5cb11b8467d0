# The linters, one target each, and the C tests under the sanitizers. `make format` lays out the C files.

find_files = $(shell find $(1) -type f \( $(2) \) | sort)
C_FILES = $(call find_files,cmd lib tests,-name '*.[ch]')
# Those left out are inputs with faults for other programs to find.
JAVA_FILES = $(filter-out examples/checkstyle/input/% tests/bench/tools/%,$(call find_files,examples lib models tests,-name '*.java'))
# Debian's Checkstyle cannot parse these, and checks only their lines.
UNPARSED_FILES = $(shell grep -lE '\bsealed (class|interface)|^module ' $(JAVA_FILES))
SHELL_FILES = $(sort $(call find_files,$(wildcard examples packaging pipelines tests),-name '*.bash' -o -name '*.bats') \
    $(shell grep -rlE -m1 '^#!(/bin/(ba)?sh|/usr/bin/env bash)' .ci examples mk packaging pipelines tests))
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: lint lint-format lint-c lint-shell lint-java lint-layers sanitize format
lint: lint-format lint-c lint-shell lint-java lint-layers

format:
	clang-format -i $(C_FILES)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

# The analyzer's budget for each function is cut to keep the whole within a minute or two.
lint-c: $(BUILD)/generated/rule_kinds.inc $(BUILD)/generated/jdk_packages.inc
	@printf '%s\n' $(filter %.c,$(C_FILES)) | xargs -P $(JOBS) -I {} clang-tidy --quiet {} -- \
	    -std=c11 -D_GNU_SOURCE -Ilib -I$(BUILD)/generated -isystem "$(JDK)/include" -isystem "$(JDK)/include/linux" \
	    -fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=10000

# In the suites, bats and the helpers set variables, and quoted code is meant for other programs.
lint-shell:
	@shellcheck $(filter-out %.bats,$(SHELL_FILES))
	@shellcheck --exclude=SC2016,SC2030,SC2031,SC2153,SC2154 $(filter %.bats,$(SHELL_FILES))

lint-java:
	@checkstyle -c .ci/checkstyle.xml $(filter-out $(UNPARSED_FILES),$(JAVA_FILES))
	@JAVA_ARGS=-Dparsed=none checkstyle -c .ci/checkstyle.xml $(UNPARSED_FILES)

lint-layers: $(BUILD)/lib/vlift/runtime.jar
	@JAVA_HOME="$(JDK)" .ci/check-layers .ci/layers lib $<

sanitize:
	@$(MAKE) --no-print-directory -j$(JOBS) BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' unit-tests
