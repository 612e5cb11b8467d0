// Finds the members that references stand for (JVMS 5.4.3 and 5.4.6), as far as the stream shows them.
#ifndef VLIFT_LIFTBITS_RESOLVE_H
#define VLIFT_LIFTBITS_RESOLVE_H

#include "liftbits/program.h"

typedef struct {
    MemberInfo *member; // NULL if no class of the stream declares it
    bool past_outsider; // the search passed a type outside the stream, which may declare it too
    bool uncertain;     // the search met an ORIGIN_UNCERTAIN class
} Resolution;

// The class and all its supertypes, each once, in the order that a field is looked for.
ClassInfos ancestors_of(Program *program, Arena *arena, ClassInfo *class);

Resolution resolve_field(Program *program, ClassInfo *class, Signature signature);
// Gives no member past an outsider that may declare it.
Resolution resolve_method(Program *program, ClassInfo *class, Signature signature);

// Lists every method that the call may run on a receiver whose class is in the stream. False unless each of
// them is code of the stream. For a call of a superclass's method, the owner is where the search starts.
bool resolve_targets(Program *program, Arena *arena, Use call, MemberInfos *targets);

#endif
