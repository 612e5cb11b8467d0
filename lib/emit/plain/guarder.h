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
    bool is_light;            // the light body is being written
    bool is_huge;             // its guards must not be inlined, or the JIT gives up
    int level_slot;           // the local that holds PlainCalls.level(), or -1
    Attribute *copied_locals; // the names of the locals in the copies of the original code
    // The instruction being guarded, and how many of its operands are in temporaries.
    int index;
    const Insn *insn;
    const FlowState *state;
    int held;
    const Fork *fork; // the one whose source the instruction is, if any
    Label fork_label;
} Guarder;

// Moves the top operands into temporaries.
void hold(Guarder *g, int count);
// Pushes the operand at this depth, which is held or on top of the stack.
void put_operand(Guarder *g, int depth);
// Calls a guard whose arguments but the site are on the stack, and goes to a stub if it says yes.
void ask(Guarder *g, RuntimeMember guard);
void guard_after_call(Guarder *g);
void put_guarded(Guarder *g);
// Names a local in a copy of the original code. The row has LOCAL_ATOMS.
void add_local_name(Guarder *g, Atom *row);

// An original frame as the guarded code needs it.
Frame *guarded_frame(const Guarder *g, const Frame *original);
// Whether a method with this guard needs Guarder.level_slot.
bool may_open_foreign_call(Guard guard);

// Before a fork's field is read, or after its call: goes to its label if the sides are to run apart.
void put_fork_test(Guarder *g, bool is_after_call);
// In a method that only returns a flag, which may then stay conditional without a lifted frame.
void guard_getter(Guarder *g);
void put_side_copies(Guarder *g, const Fork *fork, Label label);

// The original code with its guards. Fork number n has the label `first_fork + n`.
void put_body(Guarder *g, int forks, Label first_fork);

// light.c: the test at the method's start and the light body, before the body that has every guard.
void put_light_body(Guarder *g);
// Pushes what Quiet's guards take.
void put_places(Guarder *g);

#endif
