#include "emit/plan/aloof.h"

#include "emit/code/names.h"

// The parts of the test frameworks that find and describe tests, as against those that call them.
static const char *const aloof_prefixes[] = {
    "org/junit/jupiter/api/DisplayNameGenerator",
    "org/junit/jupiter/engine/config/",
    "org/junit/jupiter/engine/descriptor/DisplayNameUtils",
    "org/junit/jupiter/engine/descriptor/ExtensionUtils",
    "org/junit/jupiter/engine/descriptor/JupiterTestDescriptor",
    "org/junit/jupiter/engine/descriptor/LifecycleMethodUtils",
    "org/junit/jupiter/engine/discovery/",
    "org/junit/jupiter/engine/extension/ExtensionRegistry",
    "org/junit/jupiter/engine/extension/MutableExtensionRegistry",
    "org/junit/jupiter/engine/extension/TimeoutConfiguration",
    "org/junit/platform/commons/util/AnnotationUtils",
    "org/junit/platform/commons/util/ClassUtils",
    "org/junit/platform/commons/util/Preconditions",
    "org/junit/platform/commons/util/ReflectionUtils",
    "org/junit/platform/engine/UniqueId",
    "org/junit/platform/engine/support/descriptor/",
    "org/junit/platform/engine/support/discovery/",
    "org/junit/platform/launcher/TestIdentifier",
    "org/junit/platform/launcher/TestPlan",
    "org/junit/platform/launcher/core/LauncherConfig",
    "org/junit/platform/launcher/core/LauncherDiscoveryRequestBuilder",
    "org/junit/platform/launcher/core/LauncherFactory",
    "org/junit/platform/launcher/core/ServiceLoader",
    "org/junit/internal/MethodSorter",
    "org/junit/runners/model/TestClass",
};

bool class_is_aloof(const char *name) {
    for (int i = 0; starts_with(name, "org/junit/") && i < LENGTH(aloof_prefixes); i++)
        if (starts_with(name, aloof_prefixes[i]))
            return true;
    return false;
}
