// Which classes get mutants.
#ifndef VLIFT_MUTATE_SUBJECTS_H
#define VLIFT_MUTATE_SUBJECTS_H

#include "ir/ir.h"

typedef VEC(Class *) Classes;

// Those whose dotted names start with one of the prefixes, which commas part (NULL: all), but for tests.
// They come in the order of their names. Dies on a prefix that leaves none.
Classes subjects_among(Arena *arena, const Classes *classes, const char *prefixes);

// The name with dots, in standard UTF-8.
const char *dotted_name(Arena *arena, const char *name);

#endif
