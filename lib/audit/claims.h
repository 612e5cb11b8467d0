// Holds each rule of the barrier table against the bytecode that it speaks of.
#ifndef VLIFT_AUDIT_CLAIMS_H
#define VLIFT_AUDIT_CLAIMS_H

#include <stdio.h>

#include "audit/library.h"

// Writes a line for each class and method that has a rule, and for each rule that applies to nothing:
// verdict, rule, class, member and a note, between tabs. What `known` rules alike gets the verdict `given`;
// it may be NULL.
void claims_write(Library *library, const BarrierTable *known, FILE *out);

#endif
