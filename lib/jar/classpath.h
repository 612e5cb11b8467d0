// Several inputs as one jar that behaves like their class path.
#ifndef VLIFT_JAR_CLASSPATH_H
#define VLIFT_JAR_CLASSPATH_H

#include "base/map.h"
#include "jar/entry.h"

typedef struct {
    Entries entries;
    Map classes;            // the Entry of each class name; of a multi-release class, the base
    const char *nested_jar; // the first jar within a jar, whose classes are not among them; or NULL
} ClassPath;

// Without resources it is meant to stand before the inputs themselves, and keeps just a manifest.
ClassPath classpath_read(Arena *arena, char *const *paths, int count, bool with_resources);

// NULL if it has no class of this name.
Class *classpath_class(Arena *arena, const ClassPath *path, const char *name);

#endif
