// What the parts of writing a plain copy share: plain.c has the method as a whole, guarder.c one instruction
// with its guards, and side_copies.c the second copies of small branches.
#ifndef VLIFT_EMIT_GUARDER_H
#define VLIFT_EMIT_GUARDER_H

#include "emit/plain/stubs.h"

typedef struct {
    Builder b;
    const Plan *plan;
    Stubs stubs;
    bool hands_over;
    int level_slot;         // the local that holds PlainCalls.level(), or -1
    Attribute *side_locals; // the names of the locals that the copies of sides load
    // The instruction being guarded, and how many of its operands are in temporaries.
    int index;
    const Insn *insn;
    const FlowState *state;
    int held;
} Guarder;

// Moves the top operands into temporaries.
void hold(Guarder *g, int count);
// Pushes the operand at this depth, which is held or on top of the stack.
void put_operand(Guarder *g, int depth);
// Calls a guard whose arguments but the site are on the stack, and goes to a stub if it says yes.
void ask(Guarder *g, RuntimeMember guard);
void guard_after_call(Guarder *g);
void put_guarded(Guarder *g);
// An original frame as the guarded code needs it.
Frame *guarded_frame(const Guarder *g, const Frame *original);
// Whether a method with this guard needs Guarder.level_slot.
bool may_open_foreign_call(Guard guard);

// Before a fork's field is read: goes to the label if the sides are to run apart.
void put_fork_test(Guarder *g, const Fork *fork, Label label);
void put_side_copies(Guarder *g, const Fork *fork, Label label);

#endif
