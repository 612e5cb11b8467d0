# The scripts: pipelines/NAME becomes a command, and pipelines/lib holds what they share.

VERSION := $(shell sed -n 's/.*VLIFT_VERSION "\(.*\)"/\1/p' lib/base/diag.h)
SCRIPTS := $(patsubst pipelines/%,$(BUILD)/bin/%,$(wildcard pipelines/v*))
SCRIPT_PARTS := $(patsubst pipelines/lib/%,$(BUILD)/lib/vlift/%,$(wildcard pipelines/lib/*))

all: $(SCRIPTS) $(SCRIPT_PARTS)

$(SCRIPTS): $(BUILD)/bin/%: pipelines/% lib/base/diag.h
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION)/' $< >$@.new && chmod +x $@.new && mv $@.new $@

$(SCRIPT_PARTS): $(BUILD)/lib/vlift/%: pipelines/lib/% lib/base/diag.h
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION)/' $< >$@
