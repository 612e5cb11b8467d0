// vselect's job: the part of a record stream that some patterns name.
#ifndef VLIFT_SELECT_SELECT_H
#define VLIFT_SELECT_SELECT_H

#include "ir/stream.h"

typedef struct {
    char *const *patterns;
    int pattern_count;
    bool invert;    // keep what does not match
    bool resources; // keep those too
} Selection;

// Dies before the end record if a pattern matched nothing.
void select_filter(Reader *reader, FILE *out, const Selection *selection);

#endif
