// Finds and names the mutants of a class.
#ifndef VLIFT_MUTATE_MUTANT_H
#define VLIFT_MUTATE_MUTANT_H

#include <stdio.h>

#include "base/map.h"
#include "mutate/operators.h"

typedef struct {
    const char *name, *description;
    const char *hidden_by; // the name of the first mutant of its instruction, if that is another
    const Operator *kind;
    const Class *class;
    const Member *method;
    int line;
    VEC(const Insn *) insns; // several in the copies of a finally block
    int number;              // among those that are kept
} Mutant;

typedef VEC(Mutant) Mutants;

// Appends the class's mutants. `names` holds those given so far.
void mutants_find(Arena *arena, const Class *class, Map *names, Mutants *mutants);

// Its source file, from the root of its package tree.
const char *mutant_source(Arena *arena, const Mutant *mutant);
// One line of --list.
void mutant_print(Arena *arena, const Mutant *mutant, FILE *out);

#endif
