// What the two halves of writing a lifted copy share: lifted.c has its flow of control, and lifted_steps.c
// the instructions in between.
#ifndef VLIFT_EMIT_LIFTER_H
#define VLIFT_EMIT_LIFTER_H

#include "emit/code/builder.h"
#include "emit/plan/plan.h"

enum { FRAME_SLOT, VARIABLES_SLOT, SCRATCH_SLOT, LOCAL_COUNT };

typedef struct {
    Builder b;
    const Plan *plan;
    const Code *original;
    const char *companion;
    // The instruction being lifted.
    int index;
    const Insn *insn;
    const FlowState *state;
} Lifter;

// Between VBlocks the operand stack lies in the frame's variables, after the locals.
void spill(Lifter *l, int depth);
void reload(Lifter *l, int from, int to);

void put_site(Lifter *l, int site);
// Calls the runtime with the operands on the stack and the instruction's site.
void call_at_site(Lifter *l, RuntimeMember method);

// Lifts an instruction that goes on to the next, or throws.
void lift_step(Lifter *l);

#endif
