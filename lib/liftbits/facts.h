// The marks that follow from the whole program: all but MARK_PLAIN.
#ifndef VLIFT_LIFTBITS_FACTS_H
#define VLIFT_LIFTBITS_FACTS_H

#include "liftbits/program.h"

// Decides which methods are clean. Call it once, after the last class is added.
void facts_settle(Program *program);

// The marks of a field access, a call or a `new` in the code of `user`.
int facts_marks(Program *program, const ClassInfo *user, Use use);

#endif
