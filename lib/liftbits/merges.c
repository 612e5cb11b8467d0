// A VBlock runs at most once in an iteration of the loops around it, for all paths together. So paths that
// meet agree on a local if one run of one VBlock gave it to them all. This follows, for each local, which
// VBlock that was: its version, much as in SSA form.
#include "liftbits/merges.h"

#include <string.h>

// A version is one of these, or that of a VBlock's entry or of its stores.
enum { NO_PATH, MIXED, FIRST_VERSION };

typedef struct {
    const VBlocks *vblocks;
    size_t locals;
    bool *stored, *stored_in_loop, *differs; // a row for each VBlock, as are the next two
    int *forward, *backward;                 // the versions that arrive from earlier and from later VBlocks
    int *outer;                              // for each loop's head, the next loop around it, or -1
} Merges;

static int version_at_entry(int vblock) {
    return FIRST_VERSION + 2 * vblock;
}

static int version_stored_by(int vblock) {
    return version_at_entry(vblock) + 1;
}

static size_t row(const Merges *merges, int vblock) {
    return (size_t)vblock * merges->locals;
}

static bool is_handler(const Merges *merges, int vblock) {
    return merges->vblocks->kinds->graph->blocks.at[merges->vblocks->all.at[vblock].head].is_handler;
}

// Where a loop opens with hasNext(), the runtime sends the configurations that lack the next element straight
// to the end of the iteration.
static bool may_skip_iteration(const Merges *merges, const VBlock *vblock) {
    const Graph *graph = merges->vblocks->kinds->graph;
    const Insn *insn = &graph->insns[graph->blocks.at[vblock->head].first];
    if (vblock->loop_last < 0 || insn->op != OP_ALOAD)
        return false;
    do
        insn++;
    while (!insn_is_real(insn));
    return insn->op == OP_INVOKEINTERFACE && !strcmp(insn->member->name, "hasNext");
}

static void find_outer_loops(Merges *merges) {
    const VBlock *all = merges->vblocks->all.at;
    for (int head = 1; head < merges->vblocks->all.count; head++) {
        int outer = all[head - 1].loop;
        while (outer >= 0 && all[outer].loop_last < head)
            outer = merges->outer[outer];
        merges->outer[head] = outer;
    }
}

static void find_stores(Merges *merges) {
    const VBlocks *vblocks = merges->vblocks;
    const Graph *graph = vblocks->kinds->graph;
    for (int index = 0; index < graph->blocks.count; index++) {
        int owner = vblocks->owner[index];
        for (int i = graph->blocks.at[index].first; owner >= 0 && i <= graph->blocks.at[index].last; i++) {
            const Insn *insn = &graph->insns[i];
            if (opcodes[insn->op].family != FAMILY_STORE && insn->op != OP_IINC)
                continue;
            merges->stored[row(merges, owner) + insn->number] = true;
            for (int loop = vblocks->all.at[owner].loop; loop >= 0; loop = merges->outer[loop])
                merges->stored_in_loop[row(merges, loop) + insn->number] = true;
        }
    }
}

// The outermost loop around `from` whose different iterations may reach `to` together, or -1. That is any
// loop that the edge leaves. A throw need not wait for other paths, so a loop headed by a handler counts too.
static int loop_out_of_step(const Merges *merges, int from, int to) {
    const VBlock *all = merges->vblocks->all.at;
    int outermost = -1;
    for (int loop = all[from].loop; loop >= 0; loop = merges->outer[loop])
        if (to < loop || to > all[loop].loop_last || is_handler(merges, loop))
            outermost = loop;
    return outermost;
}

static void follow_edge(Merges *merges, int from, int to) {
    int *arriving = (to > from ? merges->forward : merges->backward) + row(merges, to);
    int loop = loop_out_of_step(merges, from, to);
    // Paths may be thrown to a handler both before and after a store.
    int stored_version = is_handler(merges, to) ? MIXED : version_stored_by(from);
    for (size_t slot = 0; slot < merges->locals; slot++) {
        int version = merges->forward[row(merges, from) + slot];
        if (loop >= 0 && merges->stored_in_loop[row(merges, loop) + slot])
            version = MIXED;
        else if (merges->stored[row(merges, from) + slot])
            version = stored_version;
        arriving[slot] = arriving[slot] == NO_PATH || arriving[slot] == version ? version : MIXED;
        merges->differs[row(merges, to) + slot] |= arriving[slot] == MIXED;
    }
}

bool *merges_find(const VBlocks *vblocks) {
    const Graph *graph = vblocks->kinds->graph;
    Arena *arena = graph->arena;
    Merges merges = {.vblocks = vblocks, .locals = (size_t)graph->method->code->max_locals};
    size_t cells = row(&merges, vblocks->all.count);
    merges.stored = NEW_ARRAY(arena, bool, cells);
    merges.stored_in_loop = NEW_ARRAY(arena, bool, cells);
    merges.differs = NEW_ARRAY(arena, bool, cells);
    merges.forward = NEW_ARRAY(arena, int, cells);
    merges.backward = NEW_ARRAY(arena, int, cells);
    merges.outer = new_unset_ints(arena, vblocks->all.count);
    find_outer_loops(&merges);
    find_stores(&merges);
    for (int number = 0; number < vblocks->all.count; number++) {
        for (size_t cell = row(&merges, number); cell < row(&merges, number + 1); cell++)
            if (merges.forward[cell] < FIRST_VERSION || merges.stored_in_loop[cell])
                merges.forward[cell] = version_at_entry(number);
        if (may_skip_iteration(&merges, &vblocks->all.at[number]))
            memcpy(merges.backward + row(&merges, number), merges.forward + row(&merges, number),
                   sizeof(int) * merges.locals);
        EACH (next, vblocks->all.at[number].next)
            follow_edge(&merges, number, *next);
    }
    return merges.differs;
}
