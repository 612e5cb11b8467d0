// What a method may read, change and give back, from its bytecode and that of the methods it calls.
#ifndef VLIFT_AUDIT_EFFECTS_H
#define VLIFT_AUDIT_EFFECTS_H

#include "audit/library.h"

// Where an object may come from: a bit for all that each operand reaches, the receiver first, and these.
// An object without state has no origin.
typedef uint64_t Origins;
#define FROM_RECEIVER ((Origins)1)
#define FROM_NEW ((Origins)1 << 61)
#define FROM_VALUE ((Origins)1 << 62) // the inside of an object that is taken to have no state
#define FROM_STATIC ((Origins)1 << 63)
#define FROM_OPERANDS (FROM_NEW - 1)

typedef struct {
    Origins reads, writes; // of fields that are not final, and of elements
    Origins calls;         // the receivers of calls whose target is not known
    Origins result;
    Origins stored;        // what it puts into fields and elements
    const char *write;     // the first write to an operand, in words
    const char *global;    // the first static field that it assigns
    const char *unchecked; // the first step whose effect cannot be told
} Effects;

typedef struct {
    Library *library;
    Map summaries;
    int round;
    bool grew;
} EffectAnalysis;

// A callee that has a rule of its own is taken at its word for what lies beyond its operands. Because calls
// form cycles, the answer is whole only in a round, counted from 1, in which nothing grew.
Effects effects_of(EffectAnalysis *analysis, Declaration method);

#endif
