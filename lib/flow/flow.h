// What the stack and the locals hold before each instruction of a method.
#ifndef VLIFT_FLOW_FLOW_H
#define VLIFT_FLOW_FLOW_H

#include "ir/ir.h"

typedef struct {
    // I, J, F, D; A an initialised reference or null; N the result of a `new` before its constructor ran;
    // T `this` before super(); R a return address; 0 nothing usable, or the second slot of a J or D.
    char kind;
    int made_at; // N: the index of the `new` in Code.insns
} Value;

typedef struct {
    bool reached;
    bool before_super;   // in a constructor that has not yet called super() or this()
    int depth;           // values on the stack; a long or a double is one
    int monitor_count;   // monitors that this method's monitorenter instructions hold here
    const Value *stack;  // bottom first
    const Value *locals; // max_locals slots; a slot that no later instruction or handler reads has kind 0
    const int *monitors; // the local slot that holds each monitor, outermost first
} FlowState;

typedef struct {
    const FlowState *before; // one for each of Code.insns, pseudo-instructions included
    const int *label_index;  // for each label, its index in Code.insns
    bool has_subroutines;    // jsr or ret
    bool odd_monitors; // some monitor is not kept in a local or not released in order: ignore `monitors`
} Flow;

// Dies, naming the instruction, on code that makes no sense. `arena` takes the result.
Flow *flow_analyse(Arena *arena, const Class *class, const Member *method);

// How many values the instruction takes from the stack. Not for FAMILY_SHUFFLE.
int flow_pops(const Insn *insn);
// The kind of the value that it leaves, or V. Not for FAMILY_SHUFFLE.
char flow_pushes(const Insn *insn);

// The FAMILY_SHUFFLE instruction that does to whole values, each one word wide, what `op` does in `state`.
Opcode flow_shuffle_by_values(Opcode op, const FlowState *state);

// Replaces the method's OP_VBLOCK and OP_WITHIN records. A test with MARK_PLAIN splits no context.
// Any earlier Flow of the method is stale afterwards. The new records live in the class's arena.
// Where nested loops end at the same VBlock, paths that wait at the inner head must go first.
void flow_mark_vblocks(Arena *scratch, const Class *class, Member *method);

// Whether the order of the method's VBlocks shares every run optimally: no loops, or only simple ones.
bool flow_is_guaranteed_optimal(Arena *scratch, const Class *class, const Member *method);

#endif
