// The vblocks filter.
#ifndef VLIFT_FLOW_STAGE_H
#define VLIFT_FLOW_STAGE_H

#include "ir/stream.h"

typedef struct {
    bool stats;       // write a table instead of records
    const char *draw; // write graphs of the methods with this name instead of records
} VBlocksFlags;

void vblocks_filter(Reader *reader, FILE *out, VBlocksFlags flags);

// Prints a row of a --stats table, with the count's share of the total unless that is 0.
void print_share(FILE *out, const char *what, long count, long total);

#endif
