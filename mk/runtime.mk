# The runtime that lifted code calls: a jar for the boot class path, and its JNI library.

RUNTIME_SOURCES := $(filter-out $(addprefix lib/runtime/,annotation/% junit/% launcher/%), \
	$(wildcard lib/runtime/*.java lib/runtime/*/*.java models/*.java models/*/*.java))
JNI_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lib/runtime/jni/*.c))
JNI_CFLAGS = -isystem $(JDK)/include -isystem $(JDK)/include/linux

# --release would hide the internal packages. Inline concatenation starts faster than invokedynamic.
RUNTIME_JAVAC_FLAGS = -source 17 -target 17 -Xlint:all,-options -Werror -XDstringConcat=inline -encoding UTF-8 \
	$(foreach package,misc loader vm.annotation,--add-exports java.base/jdk.internal.$(package)=ALL-UNNAMED)

all: $(BUILD)/lib/vlift/runtime.jar $(BUILD)/lib/vlift/libvlift.so

$(BUILD)/generated/rule_kinds.inc: lib/runtime/rules/Kind.java
	@mkdir -p $(@D)
	sed -n 's/^ *\([A-Z]*\)("[A-Z]*")[,;]$$/"\L\1",/p' $< > $@
	@grep -q '"unknown"' $@

$(BUILD)/obj/lib/barrier/table.o: models/barrier.table $(BUILD)/generated/rule_kinds.inc
$(BUILD)/obj/lib/barrier/table.o: ALL_CFLAGS += -I$(BUILD)/generated
$(JNI_OBJECTS): ALL_CFLAGS += $(JNI_CFLAGS)

$(BUILD)/lib/vlift/libvlift.so: $(JNI_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) -shared $(CFLAGS) $(LDFLAGS) -Wl,--exclude-libs,ALL -Wl,-z,defs '-Wl,-rpath,$$ORIGIN' $^ -lbdd -lm -o $@

$(BUILD)/lib/vlift/runtime.jar: $(RUNTIME_SOURCES)
	rm -rf $(BUILD)/obj/runtime-classes
	@mkdir -p $(@D) $(BUILD)/obj/runtime-classes
	$(JDK)/bin/javac -J-XX:TieredStopAtLevel=1 $(RUNTIME_JAVAC_FLAGS) -d $(BUILD)/obj/runtime-classes $^
	$(JDK)/bin/jar -J-XX:TieredStopAtLevel=1 --create --no-compress --no-manifest --date 2000-01-01T00:00:00Z \
		--file $@ -C $(BUILD)/obj/runtime-classes .

# Too slow for `make test`: every installed jar links when lifted, and 5,000 random programs give the JVM's answers.
LINKCHECK_JARS ?= $(shell find /usr/share/java -name '*.jar' -type f | sort)

.PHONY: linkcheck campaign
linkcheck: all
	@PATH="$(abspath $(BUILD))/bin:$$PATH" tests/lifting/linkcheck $(LINKCHECK_JARS)

CAMPAIGN = PATH="$(abspath $(BUILD))/bin:$$PATH" tests/programs/generator/campaign
campaign: all
	@$(CAMPAIGN) language 0 50 100
	@$(CAMPAIGN) initialisers 0 50 20
	@$(CAMPAIGN) state 0 600 1
	@$(CAMPAIGN) threads 0 200 5
