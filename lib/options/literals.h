// Follows string literals and enum constants to the calls that take them.
#ifndef VLIFT_OPTIONS_LITERALS_H
#define VLIFT_OPTIONS_LITERALS_H

#include "ir/ir.h"

typedef struct {
    const MemberRef *call;
    int parameter;    // counted from 0, or -1 for the receiver
    const char *text; // the string, or the constant's name
    bool is_string;
} LiteralUse;

typedef VEC(LiteralUse) LiteralUses;

// A static field of its own class's type is taken for an enum constant.
LiteralUses literal_uses(Arena *arena, const Class *class, const Member *method);

#endif
