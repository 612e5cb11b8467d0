// The vmutate filter.
#ifndef VLIFT_MUTATE_STAGE_H
#define VLIFT_MUTATE_STAGE_H

#include "ir/stream.h"

// Texts are as on the command line, or NULL.
typedef struct {
    const char *classes, *operators, *diff, *apply;
    bool lists, is_for_vtest, is_for_replay, only_counts;
} MutateFlags;

void mutate_filter(Reader *reader, FILE *out, const MutateFlags *flags);

#endif
