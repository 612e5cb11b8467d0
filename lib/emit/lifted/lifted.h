// The lifted copy of a method.
#ifndef VLIFT_EMIT_LIFTED_H
#define VLIFT_EMIT_LIFTED_H

#include "emit/plan/plan.h"

// The code of `static void name(Frame)` in this companion; NULL if it is too large.
Code *lifted_copy(const Plan *plan, const char *companion);

// describe.c: the tables that the runtime's Body reads; NULL if they are too large.
const char *lifted_description(const Plan *plan);

#endif
