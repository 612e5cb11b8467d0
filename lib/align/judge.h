// Whether one call's variational trace is as short as any alignment of its concrete traces.
#ifndef VLIFT_ALIGN_JUDGE_H
#define VLIFT_ALIGN_JUDGE_H

#include "align/variational.h"

typedef enum { VERDICT_OPTIMAL, VERDICT_SUBOPTIMAL, VERDICT_UNPROVEN } Verdict;

typedef struct {
    Verdict verdict;
    int length;
    int bound;     // no alignment is shorter
    Steps shorter; // VERDICT_SUBOPTIMAL: the shortest alignment found. The caller releases it.
} Judgement;

// No step's context may be empty. `effort` scales the work spent before giving up; 1 is usual.
Judgement judge_call(Arena *arena, Steps steps, int effort);

#endif
