# The audit of the barrier table: its half inside the JVM, and `make audit`, which runs it on the JDK in use.

all: $(BUILD)/lib/vlift/audit.jar $(BUILD)/lib/vlift/audit.accepted

$(BUILD)/lib/vlift/audit.jar: $(wildcard lib/audit/trials/*.java)
	rm -rf $(BUILD)/obj/audit-classes
	@mkdir -p $(@D)
	"$(JDK)/bin/javac" -J-XX:TieredStopAtLevel=1 -source 17 -target 17 -Xlint:all,-options -Werror -proc:none \
	    --add-exports java.base/jdk.internal.misc=ALL-UNNAMED -d $(BUILD)/obj/audit-classes $^
	$(OWN_JAR) $@ -C $(BUILD)/obj/audit-classes .

$(BUILD)/lib/vlift/audit.accepted: models/audit.accepted
	@mkdir -p $(@D)
	cp $< $@

.PHONY: audit
audit: all
	@$(BUILD)/bin/vaudit

.PHONY: call-campaign
call-campaign: all
	@PATH="$(abspath $(BUILD))/bin:$$PATH" tests/programs/generator/call-campaign 0 10 1000
