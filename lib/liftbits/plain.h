// The lift bits of one method.
#ifndef VLIFT_LIFTBITS_PLAIN_H
#define VLIFT_LIFTBITS_PLAIN_H

#include "ir/ir.h"

// Sets or clears MARK_PLAIN on every instruction, and replaces the VBlock records to match. It trusts
// MARK_CLEAN on getstatic, and needs nothing else of the program.
void plain_mark(Arena *scratch, const Class *class, Member *method);

#endif
