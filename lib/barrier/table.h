// The barrier table (models/barrier.table): what each class and method outside the program may do.
#ifndef VLIFT_BARRIER_TABLE_H
#define VLIFT_BARRIER_TABLE_H

#include <stdbool.h>

#include "base/map.h"

typedef struct {
    Map rules;
    bool is_complete; // the built-in rules are in, so further ones are a user's
} BarrierTable;

// The built-in table.
BarrierTable *barrier_table_new(Arena *arena);

// Adds the rules of a user's file, which override the earlier ones. Dies on a line that makes no sense.
void barrier_table_add_file(BarrierTable *table, const char *path);

// The word of the most specific rule: a kind, then perhaps "+Model". NULL if no rule applies.
// With a NULL name, the rule for the class as a whole.
const char *barrier_table_find(const BarrierTable *table, const char *owner, const char *name,
                               const char *descriptor);

// Whether this class of the JDK is lifted as it is defined, and then counts as the program's.
bool barrier_table_guards(const BarrierTable *table, const char *class_name);

#endif
