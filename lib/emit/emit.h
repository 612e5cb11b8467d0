// The lifting itself: guards each method of a class, and writes the lifted copies into a companion class.
#ifndef VLIFT_EMIT_EMIT_H
#define VLIFT_EMIT_EMIT_H

#include <stdio.h>

#include "barrier/table.h"
#include "base/option.h"
#include "ir/ir.h"

// Guards one class, which has its VBlocks and may name classes as constants. Gives its companion, whose name
// ends in the suffix; NULL if it needs none.
Class *emit_lifted(Class *class, const Options *options, const BarrierTable *table, const char *suffix);

// With `options_only`, it keeps just the classes that declare options, changed only to take the option's
// value.
void emit_stream(FILE *in, FILE *out, bool options_only);

#endif
