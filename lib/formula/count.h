// Exact sizes of sets of configurations, and members chosen by size, without enumerating any.
#ifndef VLIFT_FORMULA_COUNT_H
#define VLIFT_FORMULA_COUNT_H

#include "formula/space.h"

// How many configurations the set holds, in decimal.
const char *count_text(Arena *arena, BDD set);

// The size of `part` over the size of `whole`; 0 when `whole` is empty.
double count_share(BDD part, BDD whole);

// A member of a set that is not empty, with as few options as possible off their first value.
BDD smallest_configuration(BDD set);

// Calls `visit` with the value indexes of each member, in order. With `sample` above 0 it visits at most that
// many: the first, the last, and others drawn evenly by `seed`.
void set_visit(BDD set, long sample, unsigned long seed, void (*visit)(const int *values, void *data),
               void *data);

#endif
