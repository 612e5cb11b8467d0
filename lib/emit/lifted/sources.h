// Which instruction pushed each operand, as far as HotSpot can tell when it words a NullPointerException. It
// reads the text only up to the failing instruction, and forgets at a handler which locals were stored.
#ifndef VLIFT_EMIT_SOURCES_H
#define VLIFT_EMIT_SOURCES_H

#include "emit/plan/plan.h"

enum { NO_SOURCE = -1, TRACKED_LOCALS = 64 };

typedef struct {
    bool known;
    int of[2];       // the indexes of those that pushed its first two operands, or NO_SOURCE
    uint64_t stored; // a bit for each of the first locals that may no longer hold its parameter
} Sources;

// One for each of Code.insns.
const Sources *find_sources(const Plan *plan);

#endif
