// VBlocks: groups of basic blocks that always run under one context, numbered in the order of execution.
#ifndef VLIFT_FLOW_VBLOCKS_H
#define VLIFT_FLOW_VBLOCKS_H

#include <stdio.h>

#include "flow/kinds.h"

typedef struct {
    int head;      // its first basic block
    int loop_last; // as in VBlockHead
    int loop;      // the head of the innermost loop that holds it, itself if it is one; or -1
    bool leaves;   // it holds a return, or a throw that may leave the method
    Ints next;     // by jumps and by exceptions, each once
} VBlock;

typedef struct {
    const Kinds *kinds;
    int *owner; // for each basic block, its VBlock; -1 if it is never reached
    VEC(VBlock) all;
    bool guaranteed; // to share optimally
} VBlocks;

// Follows the MARK_PLAIN marks that the tests have now.
VBlocks *vblocks_find(const Kinds *kinds);
// The same, from the method alone.
VBlocks *vblocks_of(Arena *arena, const Class *class, const Member *method);

// Replaces the method's OP_VBLOCK and OP_WITHIN records and its `sharing` record.
void vblocks_record(const VBlocks *vblocks, Member *method);

// Draws the VBlocks, their instructions and marks as a Graphviz graph.
void vblocks_draw(const VBlocks *vblocks, FILE *out);

#endif
