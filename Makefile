# `make` builds every command into build/bin; `make demo` and `make test` install what is missing first.
# Each part of the build has its rules in a file of its own under mk/.

BUILD ?= build
CFLAGS ?= -O2 -g
JOBS ?= $(shell nproc)
WARNINGS = -Wall -Wextra -Werror
JDK ?= $(patsubst %/bin/javac,%,$(realpath $(if $(JAVA_HOME),$(JAVA_HOME)/bin/javac,$(shell command -v javac))))
ALL_CFLAGS = -std=c11 -D_GNU_SOURCE -Ilib -fPIC -fno-semantic-interposition -MMD -MP $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LDLIBS += -Wl,--as-needed -lzip -l:libdeflate.a -lbdd -lm

LIB_SOURCES := $(filter-out lib/runtime/%,$(wildcard lib/*/*.c lib/*/*/*.c))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o)
LIBRARY := $(BUILD)/obj/libvlift.a
COMMANDS := $(patsubst cmd/%.c,$(BUILD)/bin/%,$(wildcard cmd/*.c))

.PHONY: all clean
.SECONDARY:
.DELETE_ON_ERROR:
all: $(COMMANDS)

include $(wildcard mk/*.mk)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -c $< -o $@

$(LIBRARY): $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/bin/%: $(BUILD)/obj/cmd/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
