// Finds the field that a person has named, or says which they may have meant.
#ifndef VLIFT_OPTIONS_LOOKUP_H
#define VLIFT_OPTIONS_LOOKUP_H

#include "jar/classpath.h"

typedef struct {
    const Class *class; // that declares it
    const Member *field;
} FoundField;

// `name` is pkg.Class.FIELD; a nested class may follow a dot or a dollar sign, and the field may be
// inherited.
FoundField field_look_up(Arena *arena, const ClassPath *path, const char *name);

// `name` is pkg.Class.method. Gives the class's name with slashes, and sets the method's.
const char *method_owner_look_up(Arena *arena, const ClassPath *path, const char *name, const char **method);

// The few candidates that are closest to `wanted` in spelling, joined by commas.
const char *nearest_names(Arena *arena, const char *wanted, const char *const *candidates, int count);

// What to do about a switch in a fat jar, whose classes a loader of its own defines.
#define UNPACK_ADVICE "unpack the jar, and give its folder of classes and its jars to -cp"

#endif
