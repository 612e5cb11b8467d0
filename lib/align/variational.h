// Operations on a variational trace that work on its contexts, never on single configurations.
#ifndef VLIFT_ALIGN_VARIATIONAL_H
#define VLIFT_ALIGN_VARIATIONAL_H

#include "align/sequences.h"
#include "formula/space.h"

typedef struct {
    int block;
    BDD context;
} Step;

typedef VEC(Step) Steps;

// Steps that a function here makes hold references to their contexts, until this.
void steps_release(Steps *steps);

// The concrete trace of a set of configurations that all have the same one.
Sequence steps_project(Arena *arena, Steps steps, BDD configurations);

// Splits the configurations by their concrete traces, and gives those: all of them, or `most` long ones.
// Like the rest, it makes do with less when the budget ends.
Sequences steps_expand(Arena *arena, Steps steps, int most, Budget *budget);

// Sets counts[block] to how often one configuration runs the block, looking for the highest.
void steps_count_highest(Steps steps, int block_count, int *counts, Budget *budget);

// The same concrete traces, with runs of a block joined where nothing between them is in the way.
Steps steps_join_neighbours(Arena *arena, Steps steps, Budget *budget);

typedef struct {
    bool finished; // within the budget; otherwise the rest is empty
    BDD left_out;  // configurations whose traces do not fit; referenced
    Steps steps;   // if all fit: the blocks that some trace uses, with their contexts
} Fit;

// Lays every configuration's trace along the blocks of an alignment.
Fit steps_fit(Arena *arena, Steps steps, Sequence alignment, Budget *budget);

#endif
