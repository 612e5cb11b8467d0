// The code at the end of a plain copy that hands its frame to the lifted copy (see Handover in the runtime).
#ifndef VLIFT_EMIT_STUBS_H
#define VLIFT_EMIT_STUBS_H

#include "emit/code/builder.h"
#include "emit/plan/plan.h"

typedef struct {
    Label label;
    const FlowState *state;
    int held;
    const Side *side; // these two as in Stubs, when it was asked for
    Label *label_of_new;
} Stub;

typedef struct {
    Builder *b;
    const Plan *plan;
    const Side *side;    // whose second copy is being written, if any
    Label *label_of_new; // for each `new`, by its index, a label on it in the guarded code
    int loop_slot;       // the local that holds Reentry.loop(), or -1
    Label first_way;     // reentry.c's, from the method's entry; one from each loop's head follows
    int first_temporary; // the guards' own ints lie between the original locals and this
    bool has_frames;
    VEC(Stub) stubs;
    Map known;
} Stubs;

// The stub for this state, whose top `held` values are in temporaries, the lowest first.
Label stub_for(Stubs *stubs, const FlowState *state, int held);
// The slot of the temporary for the value at this depth.
int stub_temporary(const Stubs *stubs, const FlowState *state, int held, int depth);
void stubs_write(Stubs *stubs);

// Closes a static initialiser; it stands before each of its returns.
void put_initialiser_end(Builder *b, const Plan *plan);

#endif
