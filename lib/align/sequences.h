// Alignment of concrete traces. An alignment is a sequence that holds each trace as a subsequence.
#ifndef VLIFT_ALIGN_SEQUENCES_H
#define VLIFT_ALIGN_SEQUENCES_H

#include <stdbool.h>

#include "base/arena.h"

// Blocks, numbered densely from 0.
typedef VEC(int) Sequence;
typedef VEC(Sequence) Sequences;

// How much work is left for a search. It counts steps, not time, so that verdicts repeat.
typedef struct {
    long left;
} Budget;

// Takes the work from the budget; false, taking nothing, if that is too small.
static inline bool budget_take(Budget *budget, long work) {
    if (work > budget->left)
        return false;
    budget->left -= work;
    return true;
}

bool sequence_holds(Sequence whole, Sequence part);

// The length of a shortest alignment of two traces, or 0 if the budget is too small.
int pair_length(Sequence a, Sequence b, Budget *budget);
// Such an alignment itself; false if the budget is too small.
bool pair_align(Arena *arena, Sequence a, Sequence b, Budget *budget, Sequence *alignment);

typedef struct {
    int bound;          // no alignment is shorter
    Sequence alignment; // one of that length; empty if the search gave up or there is none below the limit
} ExactResult;

// Searches for a shortest alignment of all the traces, below the length `limit`.
ExactResult align_exactly(Arena *arena, Sequences traces, int block_count, int limit, Budget *budget);

#endif
