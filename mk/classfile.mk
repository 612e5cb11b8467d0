# `make roundtrip` takes every installed jar through cfparse and jarpack, and compares it through ASM.

ROUNDTRIP_JARS ?= $(shell find /usr/share/java -name '*.jar' -type f)

.PHONY: roundtrip
roundtrip: all
	@mk/install-missing test
	@PATH="$(abspath $(BUILD))/bin:$$PATH" tests/classfile/roundtrip $(ROUNDTRIP_JARS)
