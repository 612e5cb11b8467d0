// The one guard that a class gets which is defined while the program runs: before each Method.invoke, since
// the constant pool does not say what that calls.
#ifndef VLIFT_EMIT_REFLECTION_H
#define VLIFT_EMIT_REFLECTION_H

#include "ir/ir.h"

// False if the class uses method handles, one of which could lead to that method past any guard.
bool guard_reflective_calls(Class *class);

#endif
