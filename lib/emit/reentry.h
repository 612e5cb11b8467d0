// The code by which a plain copy runs one loop for a lifted frame (see Reentry in the runtime).
#ifndef VLIFT_EMIT_REENTRY_H
#define VLIFT_EMIT_REENTRY_H

#include "emit/stubs.h"

// Opens the method. Gives the label for reentry_write.
Label put_reentry_test(Stubs *stubs);
// Before the instruction with this index: hands over if the loop that the method was called for has ended.
void put_loop_exits(Stubs *stubs, int index);
// The way from the method's entry to the head of each loop.
void reentry_write(const Stubs *stubs, Label label);

#endif
