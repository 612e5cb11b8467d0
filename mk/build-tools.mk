# The Maven extension through which vmaven learns how a project runs its tests.

MAVEN_JARS = maven3-core maven3-model maven3-artifact maven-resolver-api plexus-utils2 sisu-plexus
MAVEN_CLASS_PATH ?= $(subst .jar ,.jar:,$(MAVEN_JARS:%=/usr/share/java/%.jar))

all: $(BUILD)/lib/vlift/maven-extension.jar

$(BUILD)/lib/vlift/maven-extension.jar: $(wildcard lib/maven/*.java) lib/maven/components.xml
	rm -rf $(BUILD)/obj/maven
	@mkdir -p $(@D) $(BUILD)/obj/maven/META-INF/plexus
	$(OWN_JAVAC) -cp "$(MAVEN_CLASS_PATH)" -d $(BUILD)/obj/maven $(filter %.java,$^)
	cp lib/maven/components.xml $(BUILD)/obj/maven/META-INF/plexus
	$(OWN_JAR) $@ -C $(BUILD)/obj/maven .
