// A method's basic blocks, with the edges of jumps and of exceptions.
#ifndef VLIFT_FLOW_GRAPH_H
#define VLIFT_FLOW_GRAPH_H

#include "ir/ir.h"

typedef VEC(int) Ints;

// All instructions of a block lie in the ranges of the same handlers.
typedef struct {
    int start;       // index in Code.insns, with the labels, lines and frames that precede `first`
    int first, last; // its first and last real instruction
    Ints next;       // blocks that control passes to; after a jsr, the subroutine and then the return point
    Ints handlers;   // blocks of the handlers that cover it, in the order they are tried
    int catch_all;   // how many of `handlers` are tried up to one that catches anything; 0 without such
    bool is_target;  // of a jump or a handler
    bool is_handler;
} Block;

typedef struct {
    Arena *arena;
    const Class *class;
    const Member *method;
    const Insn *insns;
    VEC(Block) blocks; // in the order of the text
    int *label_index;
    bool has_subroutines, has_monitors;
} Graph;

// Dies on a label that is missing or leads nowhere.
Graph *graph_build(Arena *arena, const Class *class, const Member *method);

static inline bool insn_is_real(const Insn *insn) {
    return opcodes[insn->op].form != FORM_PSEUDO;
}

static inline bool insn_is_decision(const Insn *insn) {
    return opcodes[insn->op].flow == FLOW_BRANCH || opcodes[insn->op].flow == FLOW_SWITCH;
}

// An array of `count` times -1.
int *new_unset_ints(Arena *arena, int count);

#endif
