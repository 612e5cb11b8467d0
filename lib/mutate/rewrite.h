// Puts mutants into a class's code.
#ifndef VLIFT_MUTATE_REWRITE_H
#define VLIFT_MUTATE_REWRITE_H

#include "mutate/mutant.h"

typedef enum {
    REWRITE_APPLIED,  // the changes are simply made
    REWRITE_OPTIONAL, // each is made where its option is on
    REWRITE_COUNTED,  // likewise, and the code tells vtest of its steps and of the mutants that it reaches
    REWRITE_PROBED,   // each is made where lib/runtime/replay says so, which also counts the steps
} Rewrite;

// Where two mutants change one instruction, the first that is on counts.
void class_rewrite(Class *class, const Mutants *mutants, Rewrite how);

#endif
