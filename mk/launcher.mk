# The bundle that jarpack adds to a lifted jar, so that it runs where there is only a JVM: the launcher's
# classes, idle guards, and under META-INF/vlift the driver, the runtime, and BuDDy beside them.

BUNDLE := $(BUILD)/lib/vlift/bundle
BUNDLED := $(BUNDLE)/META-INF/vlift
STRIP ?= strip
# Without invokedynamic, joining strings costs a short-lived JVM no start-up time.
OWN_JAVAC = "$(JDK)/bin/javac" -J-XX:TieredStopAtLevel=1 --release 17 -Xlint:all,-path -Werror -proc:none \
    -encoding UTF-8 -XDstringConcat=inline

all: $(BUNDLE)/vlift/launcher/Launcher.class $(BUNDLE)/vlift/runtime/Plain.class $(BUNDLED)/vdrive
all: $(if $(wildcard mk/runtime.mk),$(BUNDLED)/runtime.jar $(BUNDLED)/libvlift.so)

$(BUILD)/bin/vdrive: private override LDFLAGS += -Wl,-rpath,'$$ORIGIN'

$(BUNDLE)/vlift/launcher/Launcher.class: $(wildcard lib/runtime/launcher/*.java)
	rm -rf $(@D)
	$(OWN_JAVAC) -d $(BUNDLE) $^

$(BUNDLE)/vlift/runtime/Plain.class: $(BUILD)/bin/emit $(BUILD)/bin/jarpack
	@mkdir -p $(BUNDLE)
	$< --idle-guards | $(BUILD)/bin/jarpack -o $(BUILD)/obj/idle.jar
	unzip -qoDD $(BUILD)/obj/idle.jar -d $(BUNDLE)

$(BUNDLED)/vdrive: $(BUILD)/bin/vdrive
	@mkdir -p $(@D)
	ldd $< | awk '$$1 ~ /^libbdd/ { print $$3 }' | xargs -r cp -L -t $(@D)
	$(STRIP) -o $@ $<

$(BUNDLED)/libvlift.so: $(BUILD)/lib/vlift/libvlift.so
	@mkdir -p $(@D)
	$(STRIP) -o $@ $<

$(BUNDLED)/runtime.jar: $(BUILD)/lib/vlift/runtime.jar
	@mkdir -p $(@D)
	cp $< $@
