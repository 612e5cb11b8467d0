// A taint analysis: a value has its lift bit if it may be conditional in the lifted copy. Conditional tests
// make VBlocks, whose merges make more values conditional; so it starts with every test plain and repeats.
#include "liftbits/plain.h"

#include <string.h>

#include "flow/effects.h"
#include "liftbits/merges.h"

// Each round may find just one more conditional test. After this many, all tests count as conditional.
enum { MAX_ROUNDS = 16 };

typedef struct {
    const Kinds *kinds;
    const Graph *graph;
    Insn *insns;
    size_t locals, width; // a state is the bits of the locals, then those of the stack
    bool *entries;        // a state for each block
    bool *state;
    bool *pending; // for each block
    bool found_test;
} Taint;

static bool *entry_of(const Taint *taint, int block) {
    return taint->entries + (size_t)block * taint->width;
}

static void flow_into(Taint *taint, int block, const bool *bits, size_t count) {
    bool *entry = entry_of(taint, block);
    for (size_t i = 0; i < count; i++)
        if (bits[i] && !entry[i])
            entry[i] = taint->pending[block] = true;
}

static bool makes_conditional(const Insn *insn) {
    Family family = opcodes[insn->op].family;
    if (insn->op == OP_LDC)
        return insn->constant.kind == CONST_DYNAMIC;
    if (family == FAMILY_FIELD)
        return !(insn->marks & MARK_CLEAN);
    return family == FAMILY_CALL || family == FAMILY_DYNAMIC || family == FAMILY_ARRAY_LOAD;
}

// Gives the new depth. Within a round bits only get set, so a mark once removed stays so.
static int step(Taint *taint, int index, int depth) {
    Insn *insn = &taint->insns[index];
    Family family = opcodes[insn->op].family;
    bool *stack = taint->state + taint->locals;
    int operands = family == FAMILY_SHUFFLE ? shuffle_reach(taint->kinds->shuffle[index]) : flow_pops(insn);
    bool conditional = (family == FAMILY_LOAD || insn->op == OP_IINC) && taint->state[insn->number];
    for (int i = depth - operands; i < depth; i++)
        conditional |= stack[i];
    if (conditional && insn->marks & MARK_PLAIN) {
        insn->marks &= (uint16_t)~MARK_PLAIN;
        taint->found_test |= insn_is_decision(insn);
    }
    if (family == FAMILY_SHUFFLE)
        return shuffle_apply(taint->kinds->shuffle[index], stack, depth, sizeof(bool));
    depth -= operands;
    if (family == FAMILY_STORE)
        taint->state[insn->number] = conditional;
    else if (flow_pushes(insn) != 'V')
        stack[depth++] = conditional || makes_conditional(insn);
    return depth;
}

static void run_block(Taint *taint, int index) {
    const Block *block = &taint->graph->blocks.at[index];
    int depth = taint->kinds->entry[index].depth;
    memcpy(taint->state, entry_of(taint, index), taint->width);
    bool stored = true;
    for (int i = block->first; i <= block->last; i++) {
        if (!insn_is_real(&taint->insns[i]))
            continue;
        for (int handler = 0; stored && handler < block->handlers.count; handler++)
            flow_into(taint, block->handlers.at[handler], taint->state, taint->locals);
        depth = step(taint, i, depth);
        stored = opcodes[taint->insns[i].op].family == FAMILY_STORE;
    }
    EACH (next, block->next)
        flow_into(taint, *next, taint->state, taint->locals + (size_t)depth);
}

static void spread(Taint *taint, const VBlocks *vblocks) {
    int count = taint->graph->blocks.count;
    memset(taint->entries, 0, (size_t)count * taint->width);
    for (size_t slot = 0; slot < taint->locals; slot++)
        taint->entries[slot] = taint->kinds->entry[0].locals[slot].kind != 0;
    const bool *differs = merges_find(vblocks);
    EACH (vblock, vblocks->all) {
        flow_into(taint, vblock->head, differs, taint->locals);
        memset(entry_of(taint, vblock->head) + taint->locals, true, taint->width - taint->locals);
        differs += taint->locals;
    }
    for (int i = 0; i < count; i++)
        taint->pending[i] = kinds_reach(taint->kinds, i);
    while (memchr(taint->pending, true, (size_t)count))
        for (int i = 0; i < count; i++)
            if (taint->pending[i]) {
                taint->pending[i] = false;
                run_block(taint, i);
            }
}

// Sets the mark of either the tests or the other instructions. Code that is never reached gets none.
static void assume(const Taint *taint, bool of_tests, bool plain) {
    const Graph *graph = taint->graph;
    for (int index = 0; index < graph->blocks.count; index++) {
        int mark = plain && !graph->has_subroutines && kinds_reach(taint->kinds, index) ? MARK_PLAIN : 0;
        for (int i = graph->blocks.at[index].first; i <= graph->blocks.at[index].last; i++) {
            Insn *insn = &taint->insns[i];
            if (insn_is_real(insn) && insn_is_decision(insn) == of_tests)
                insn->marks = (uint16_t)((insn->marks & ~MARK_PLAIN) | mark);
        }
    }
}

void plain_mark(Arena *scratch, const Class *class, Member *method) {
    const Graph *graph = graph_build(scratch, class, method);
    Taint taint = {.kinds = kinds_infer(graph),
                   .graph = graph,
                   .insns = method->code->insns.at,
                   .locals = (size_t)method->code->max_locals,
                   .width = (size_t)method->code->max_locals + (size_t)method->code->max_stack,
                   .pending = NEW_ARRAY(scratch, bool, graph->blocks.count)};
    taint.entries = NEW_ARRAY(scratch, bool, (size_t)graph->blocks.count *taint.width);
    taint.state = NEW_ARRAY(scratch, bool, taint.width);
    assume(&taint, true, true);
    const VBlocks *vblocks;
    int round = 0;
    do {
        if (++round == MAX_ROUNDS)
            assume(&taint, true, false);
        // Smaller VBlocks can also prove more values plain, so only the tests keep their bits.
        assume(&taint, false, true);
        taint.found_test = false;
        vblocks = vblocks_find(taint.kinds);
        if (!graph->has_subroutines)
            spread(&taint, vblocks);
    } while (taint.found_test);
    vblocks_record(vblocks, method);
}
