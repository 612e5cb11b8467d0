// What the two copies of a method must agree on: where the plain one is guarded, and the numbers of the
// places where the lifted one takes over. Needs the method's VBlocks.
#ifndef VLIFT_EMIT_PLAN_H
#define VLIFT_EMIT_PLAN_H

#include "barrier/table.h"
#include "flow/flow.h"
#include "ir/attribute.h"

typedef enum {
    GUARD_NONE,
    GUARD_FIELD,
    GUARD_STATIC,
    GUARD_ELEMENT,
    GUARD_CLASS,        // it may start a static initialiser
    GUARD_OWN_CALL,     // the callee is guarded code, which may end conditionally
    GUARD_INTERFACE,    // likewise, unless the receiver is a method reference or a proxy
    GUARD_EARLY,        // a constructor that must run lifted
    GUARD_BARRIER,      // the callee may be anything
    GUARD_CONCAT,       // it calls toString()
    GUARD_RECORD,       // it reads a record's fields
    GUARD_UNKNOWN_LINK, // a bootstrap method or a method handle, which may do anything
} Guard;

typedef struct {
    Guard guard;
    int site;         // 0 if lifted code needs none here
    bool initialises; // a static field: its class may have yet to run its initialiser
    int site_after;   // likewise, for the place after a call
    int head;         // the VBlock that starts here, or -1
    int block;        // the VBlock that it is in
    int twins;        // if not 0, the same for all copies of a call in a `finally`: see Twins in the runtime
    const char *dynamic; // invokedynamic: its description
} Step;

typedef struct {
    int index; // of its first instruction
    int loop_last;
    int rank;
    int rank_of_repeat; // the rank at which jumps back to it wait; -1 if it heads no loop
} Block;

// A place outside a loop that it leads to.
typedef struct {
    int to;
    int rank; // -1 if no VBlock starts there
    int site;
} LoopExit;

// A loop that the plain copy can run for a lifted frame.
typedef struct {
    int first, last;
    int head;    // where all ways into it lead
    int outer;   // the site of the loop around it, or 0
    Label label; // at its head, as is the frame
    const Frame *frame;
    int site;
    int highest_rank; // of the VBlocks that it goes to within itself, or -1
    bool *touches;    // for each local
    VEC(LoopExit) exits;
} Loop;

typedef struct {
    int first, last;
    bool *has;        // by instruction index
    int waiting_rank; // where the other part of the context waits meanwhile
} Side;

// A branch on a flag that the plain copy can run by itself.
typedef struct {
    int source, test, join; // the source reads the flag, or calls its getter
    bool is_call;
    Label join_label;
    bool *stores; // for each local
    Side sides[2];
    int side_count;
    bool rejoins; // else the join's frame says nothing about the locals at the test
} Fork;

typedef struct {
    Arena *arena;
    const Class *class;
    const Member *method;
    int method_index;
    const Flow *flow;
    Step *steps; // one for each of Code.insns
    VEC(Block) blocks;
    VEC(int) block_of_rank;
    VEC(Loop) loops; // in the order of the text
    VEC(Fork) forks;
    int entry_count; // VBlocks and sites share one numbering: VBlocks first, the sites of loops last
    int first_site;  // where its sites start among those of the companion
    bool liftable;
    // For a light body: the fields and arrays that it uses, or NULL; and where it must ask about them again.
    const char *places;
    bool *is_stale;
} Plan;

// Without `guarded`, there is no plain copy to take over from.
Plan *plan_method(Arena *arena, const BarrierTable *table, const Class *class, int method_index,
                  bool guarded);

// The first real instruction at or after this index, or the count.
int plan_next_real(const Plan *plan, int index);
// Likewise, at this label.
int plan_target(const Plan *plan, Label label);
// The stack map frame for the real instruction with this index, or NULL.
const Frame *plan_frame_at(const Plan *plan, int index);
// Whether this is a real instruction that can be reached.
bool plan_is_live(const Plan *plan, int index);
// The rank for going from an instruction to the VBlock that starts at another.
int plan_rank(const Plan *plan, int from, int to);
// Where a site stands among those of the companion.
int plan_site_index(const Plan *plan, int site);
// The receiver of a call as the flow analysis sees it; kind 0 for a static call.
Value plan_receiver(const Plan *plan, int index);
// Whether the plain copy can hand over before, or after, this instruction.
bool plan_enters_at(const Plan *plan, int index);
bool plan_enters_after(const Plan *plan, int index);

// guards.c: sets Step.guard.
void choose_guards(Plan *plan, const BarrierTable *table);
// quiet.c: sets Plan.places, if the method is large enough.
void find_quiet_places(Plan *plan);
// quiet.c: whether a light body does without this instruction's own guard.
bool plan_is_shared_guard(const Plan *plan, int index);

// sides.c: sets Plan.forks, once the loops are known.
void find_forks(Plan *plan);
// twins.c: sets Step.twins.
void find_twins(Plan *plan);

// loops.c: sets Plan.loops.
void find_loops(Plan *plan);
// loops.c: whether the loop may read the value that this local has at its head.
bool loop_needs(const Plan *plan, const Loop *loop, int slot);

// The row of the method's debug table for the local that this instruction loads, or NULL.
const Atom *plan_loaded_local(const Plan *plan, int index);

#endif
