// The classes of a class path, each read once, and which of them extend which.
#ifndef VLIFT_OPTIONS_HIERARCHY_H
#define VLIFT_OPTIONS_HIERARCHY_H

#include "jar/classpath.h"

typedef VEC(const char *) TypeNames;

typedef struct {
    Arena *arena;
    const ClassPath *path;
    Map classes, ancestries;
} Hierarchy;

Hierarchy hierarchy_of(Arena *arena, const ClassPath *path);
// Without its code and attributes; NULL if the class path has none of this name.
const Class *hierarchy_class(Hierarchy *hierarchy, const char *name);
// The type itself, then all that it extends or implements.
const TypeNames *hierarchy_ancestry(Hierarchy *hierarchy, const char *name);
bool hierarchy_is_a(Hierarchy *hierarchy, const char *name, const char *ancestor);

#endif
