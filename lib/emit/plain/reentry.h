// The code by which a plain copy runs one loop for a lifted frame (see Reentry in the runtime). The way to an
// inner loop leads through the heads of those around it, since the JIT does little for a loop with two
// entries.
#ifndef VLIFT_EMIT_REENTRY_H
#define VLIFT_EMIT_REENTRY_H

#include "emit/plain/stubs.h"

// Opens the method.
void put_reentry_test(Stubs *stubs);
// Before the instruction with this index: goes on to an inner loop that the method was called for, or hands
// over if that loop has ended.
void put_loop_guards(Stubs *stubs, int index);
// The steps of the ways into the loops.
void reentry_write(const Stubs *stubs);

#endif
