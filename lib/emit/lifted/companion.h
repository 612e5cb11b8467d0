// The class that holds another's lifted copies (see Companion in the runtime).
#ifndef VLIFT_EMIT_COMPANION_H
#define VLIFT_EMIT_COMPANION_H

#include "emit/plan/plan.h"

// Lifts the planned methods, and clears Plan.liftable of those that prove too large. NULL if none is left.
// The companion numbers its methods by their position here, where a method without code has a NULL plan.
Class *companion_build(Arena *arena, const Class *original, const char *name_suffix, Plan **plans, int count);

#endif
