// Tells the code that a person wrote from what a compiler added or copied.
#ifndef VLIFT_MUTATE_GENERATED_H
#define VLIFT_MUTATE_GENERATED_H

#include "ir/ir.h"

// A real instruction of a method.
typedef struct {
    const Insn *insn;
    int line;          // 0 if unknown
    bool is_joined;    // something jumps to it
    bool is_generated; // by the compiler, for an assert, a for-each, a switch on strings or a resource
    int original;      // in a copy of a finally block, the operation that stands for all copies; else itself
} Operation;

typedef VEC(Operation) Operations;

bool method_is_generated(const Class *class, const Member *method);
Operations operations_of(Arena *arena, const Code *code);

#endif
