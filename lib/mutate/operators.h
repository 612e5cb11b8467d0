// The changes that vmutate knows, in one table.
#ifndef VLIFT_MUTATE_OPERATORS_H
#define VLIFT_MUTATE_OPERATORS_H

#include "emit/code/builder.h"

// An instruction that may be changed.
typedef struct {
    const Member *method;
    const Insn *insn;
    const Insn *previous; // what is known to push its last operand, or NULL
} Spot;

typedef struct {
    const char *name;
    // What the change would be here, for people; NULL if the operator does not apply.
    const char *(*describe)(Arena *arena, const Spot *spot);
    // Appends what takes the instruction's place.
    void (*put_changed)(Builder *b, const Spot *spot);
    // Appends a jump that is taken where the operands make the change harmless, so that the run need not
    // ask for the option there. It leaves the stack as it was. May be NULL.
    void (*put_bypass)(Builder *b, const Spot *spot, Label harmless);
} Operator;

extern const Operator operators[];
extern const int operator_count;

// A bit for each operator of a list with commas. Dies on a name that the table lacks.
unsigned operators_named(const char *list);

#endif
