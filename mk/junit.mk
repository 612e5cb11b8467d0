# Two small jars: the test runner that vtest adds to a class path, and the annotation that marks options.

FRAMEWORK_JARS = $(patsubst %,/usr/share/java/%.jar,junit4 junit-platform-launcher junit-jupiter-engine testng)
JUNIT_CLASS_PATH ?= $(subst $() ,:,$(FRAMEWORK_JARS))
OWN_JAR = "$(JDK)/bin/jar" -J-XX:TieredStopAtLevel=1 --create --no-manifest --file

all: $(BUILD)/lib/vlift/annotation.jar $(if $(wildcard mk/runtime.mk),$(BUILD)/lib/vlift/vtest.jar)

$(BUILD)/lib/vlift/vtest.jar: $(wildcard lib/runtime/junit/*.java) | $(BUILD)/lib/vlift/runtime.jar
	rm -rf $(BUILD)/obj/junit
	$(OWN_JAVAC) -cp "$(BUILD)/lib/vlift/runtime.jar:$(JUNIT_CLASS_PATH)" -d $(BUILD)/obj/junit $^
	$(OWN_JAR) $@ -C $(BUILD)/obj/junit .

# Release 8, since it goes into other people's builds.
$(BUILD)/lib/vlift/annotation.jar: lib/runtime/annotation/Conditional.java
	@mkdir -p $(@D)
	$(subst --release 17,--release 8,$(OWN_JAVAC)) -Xlint:-options -d $(BUILD)/obj/annotation $^
	$(OWN_JAR) $@ -C $(BUILD)/obj/annotation .
