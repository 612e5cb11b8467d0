// Finds a program's options: its annotated fields, then those that flags ask for.
#ifndef VLIFT_OPTIONS_DISCOVER_H
#define VLIFT_OPTIONS_DISCOVER_H

#include "jar/classpath.h"
#include "options/flags.h"

// Dies, saying what to change, on a field that does not exist or cannot be an option.
// For a switch, it changes and adds classes.
Options options_discover(Arena *arena, ClassPath *path, const Options *requested);

bool field_is_annotated(const Member *field);
// Whether compilers copy its value to where it is read.
bool field_is_inlined(const Member *field);
// pkg.Class.FIELD, in UTF-8.
const char *field_full_name(Arena *arena, const char *owner, const char *name);

#endif
