# The packages of the JDK, as C strings. Its classes hide any that a program brings in the same packages.

$(BUILD)/generated/jdk_packages.inc:
	@mkdir -p $(@D)
	$(JDK)/bin/jimage list $(JDK)/lib/modules | sed -n 's|^ *\([a-z].*\)/[^/]*\.class$$|"\1",|p' | sort -u > $@
	@grep -q '"java/lang"' $@

$(BUILD)/obj/lib/liftbits/program.o: $(BUILD)/generated/jdk_packages.inc
$(BUILD)/obj/lib/liftbits/program.o: ALL_CFLAGS += -I$(BUILD)/generated

# `make sharing`: the figures of docs/sharing.md.
.PHONY: sharing
sharing: all
	@VLIFT_BUILD="$(abspath $(BUILD))" tests/analysis/sharing-table language library
