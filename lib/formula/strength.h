// Sets of configurations as t-wise samples: which combinations of t options' values they hold.
#ifndef VLIFT_FORMULA_STRENGTH_H
#define VLIFT_FORMULA_STRENGTH_H

#include "formula/space.h"

enum { HIGHEST_STRENGTH = 3 };

// A value for each of some options. Single values come first, then pairs, then triples. {0} is before all.
typedef struct {
    int size;
    int options[HIGHEST_STRENGTH], values[HIGHEST_STRENGTH];
} Combination;

// The largest t for which `covered` is found, in bounded time, to hold each combination of t that is valid.
int strength_of(BDD covered, BDD valid);

// What a sample of this strength has, as in "every pair of values".
const char *strength_words(int strength);

typedef struct {
    BDD valid, covered;
    BDD taken; // covered, or being run
} Progress;

// One of the candidates, with as many of the first combinations that are still missing as it can have.
// `cursor` remembers between calls up to where none is.
BDD strength_pick(BDD candidates, const Progress *progress, Combination *cursor);

#endif
