// The values that a field takes as an option, by its type.
#ifndef VLIFT_OPTIONS_VALUES_H
#define VLIFT_OPTIONS_VALUES_H

#include "base/option.h"
#include "jar/classpath.h"

// Checks the values that were given, or supplies them. Dies if the type is none that an option can have.
void field_settle_values(Arena *arena, const ClassPath *path, Option *option);

#endif
