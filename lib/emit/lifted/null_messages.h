// The messages that HotSpot would give the NullPointerExceptions of a method, for its lifted copy to throw.
// Programs print them.
#ifndef VLIFT_EMIT_NULL_MESSAGES_H
#define VLIFT_EMIT_NULL_MESSAGES_H

#include "base/buffer.h"
#include "emit/plan/plan.h"

// The texts of a companion's table of messages, each short enough to be a constant.
typedef struct {
    VEC(const char *) full;
    Buffer last;
} NullMessages;

// Adds, for each site whose operand can be null, the words of its place in the companion and of its message.
void add_null_messages(NullMessages *table, const Plan *plan);
// Moves the last text to the full ones.
void end_null_messages(NullMessages *table, Arena *arena);

#endif
