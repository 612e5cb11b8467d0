// The kinds of the values on the stack and in the locals, inferred without the stack map frames.
#ifndef VLIFT_FLOW_KINDS_H
#define VLIFT_FLOW_KINDS_H

#include "flow/flow.h"
#include "flow/graph.h"

typedef struct {
    Value *stack, *locals; // NULL in a block that is never reached
    int depth;
    bool before_super;
} Machine;

typedef struct {
    const Graph *graph;
    Machine *entry;   // for each block
    uint8_t *shuffle; // for each reached FAMILY_SHUFFLE instruction, flow_shuffle_by_values
} Kinds;

// Dies, naming the instruction, on code that makes no sense.
Kinds *kinds_infer(const Graph *graph);

static inline bool kinds_reach(const Kinds *kinds, int block) {
    return kinds->entry[block].locals != NULL;
}

// A machine with room for any state of the method, and the way to set it to one.
Machine machine_new(const Graph *graph);
void machine_load(const Graph *graph, Machine *machine, const Machine *from);

enum { CHANGED_STACK = 1, CHANGED_LOCALS = 2 };

// Runs the real instruction with this index. Tells what it overwrote; merely popping is no change.
int machine_step(const Kinds *kinds, Machine *machine, int index);

#endif
