// What one instruction does to the stack, beyond what flow.h tells.
#ifndef VLIFT_FLOW_EFFECTS_H
#define VLIFT_FLOW_EFFECTS_H

#include "flow/flow.h"
#include "ir/shuffle.h"

// A method has at most 255 words of parameters, and an array at most 255 dimensions.
enum { MAX_OPERANDS = 256 };

// Writes the kinds of the values that the instruction takes, deepest first, as far as they fit, and gives
// their number. Not for FAMILY_SHUFFLE.
int effect_operands(const Insn *insn, char kinds[MAX_OPERANDS]);

// Like flow_shuffle_by_values, but OP_NOP if the stack is too short or a long or double would be split.
Opcode effect_shuffle(Opcode op, const Value *stack, int depth);

#endif
