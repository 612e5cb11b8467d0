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

#endif
