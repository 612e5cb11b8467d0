// The lifted copy of a method.
#ifndef VLIFT_EMIT_LIFTED_H
#define VLIFT_EMIT_LIFTED_H

#include "emit/plan/plan.h"

typedef VEC(Code *) Codes;

// The code of `static void name(Frame)` in this companion, or of several such that are called in turn; none
// if it is too large even so.
Codes lifted_copy(const Plan *plan, const char *companion);

// describe.c: the tables that the runtime's Body reads.
const char *lifted_description(const Plan *plan);

#endif
