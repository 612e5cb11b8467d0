// Covers a set with a few wide cubes: the two-level form that short formulas start from.
#ifndef VLIFT_FORMULA_COVER_H
#define VLIFT_FORMULA_COVER_H

#include "formula/space.h"

// An option has one of some values.
typedef struct {
    int option;
    BDD values;
} Literal;

// A conjunction, in the order of the options.
typedef VEC(Literal) Cube;
typedef VEC(Cube) Cubes;

typedef struct {
    Cubes cubes;
    bool complete;
} Cover;

// Cubes that miss `off` and together hold `on`; none can be widened or left out. It gives up, with the cubes
// found so far, at a cube of more than `widest` literals or when all have more than `most`.
Cover cover_find(Arena *arena, BDD on, BDD off, int widest, int most);
void cover_release(Cover *cover);

#endif
