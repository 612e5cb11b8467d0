// Groups basic blocks into VBlocks, numbers them, and judges whether that order always shares optimally.
#include "flow/vblocks.h"

#include <string.h>

#include "flow/order.h"

typedef struct {
    const Kinds *kinds;
    const Graph *graph;
    bool *is_head; // for each basic block
    int *head_of;  // for each basic block, or -1
    Ints pending;
} Partition;

static void find_forced_heads(Partition *partition) {
    const Graph *graph = partition->graph;
    partition->is_head[0] = true;
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = &graph->blocks.at[i];
        if (!kinds_reach(partition->kinds, i))
            continue;
        partition->is_head[i] |= block->is_handler;
        const Insn *last = &graph->insns[block->last];
        if (insn_is_decision(last) && !(last->marks & MARK_PLAIN))
            EACH (next, block->next)
                partition->is_head[*next] = true;
    }
}

// Gives the head every block that it reaches without passing another head. A block that another head has
// taken is where the two first meet, so it is listed in `joins`.
static void claim_blocks(Partition *partition, int head, Ints *joins) {
    const Graph *graph = partition->graph;
    partition->head_of[head] = head;
    *PUSH(graph->arena, partition->pending) = head;
    while (partition->pending.count) {
        const Block *block = &graph->blocks.at[partition->pending.at[--partition->pending.count]];
        EACH (next, block->next) {
            int owner = partition->head_of[*next];
            if (partition->is_head[*next] || owner == head || !kinds_reach(partition->kinds, *next))
                continue;
            if (owner >= 0) {
                *PUSH(graph->arena, *joins) = *next;
            } else {
                partition->head_of[*next] = head;
                *PUSH(graph->arena, partition->pending) = *next;
            }
        }
    }
}

// Each join that is found has disjoint paths to it from two heads, so it must be a head. It then claims
// anew what lies behind it, in the next round.
static void find_heads(Partition *partition) {
    int count = partition->graph->blocks.count;
    find_forced_heads(partition);
    Ints joins = {0};
    do {
        joins.count = 0;
        memset(partition->head_of, -1, sizeof(int) * (size_t)count);
        for (int i = 0; i < count; i++)
            if (partition->is_head[i])
                claim_blocks(partition, i, &joins);
        EACH (join, joins)
            partition->is_head[*join] = true;
    } while (joins.count);
}

// Edges between VBlocks, which `owner` numbers. An edge to a head counts even from that head's own VBlock.
static Ints *find_edges(const Partition *partition, const int *owner, int count) {
    const Graph *graph = partition->graph;
    Ints *edges = NEW_ARRAY(graph->arena, Ints, count);
    for (int i = 0; i < graph->blocks.count; i++) {
        if (owner[i] < 0)
            continue;
        EACH (next, graph->blocks.at[i].next)
            if (partition->is_head[*next])
                *PUSH(graph->arena, edges[owner[i]]) = owner[*next];
        EACH (handler, graph->blocks.at[i].handlers)
            *PUSH(graph->arena, edges[owner[i]]) = owner[*handler];
    }
    int *last_from = new_unset_ints(graph->arena, count);
    for (int from = 0; from < count; from++) {
        int kept = 0;
        EACH (to, edges[from])
            if (last_from[*to] != from) {
                last_from[*to] = from;
                edges[from].at[kept++] = *to;
            }
        edges[from].count = kept;
    }
    return edges;
}

static void number_in_order(const Partition *partition, VBlocks *vblocks) {
    const Graph *graph = partition->graph;
    Arena *arena = graph->arena;
    int *owner = vblocks->owner;
    Ints heads = {.at = NEW_ARRAY(arena, int, graph->blocks.count)};
    for (int i = 0; i < graph->blocks.count; i++)
        if (partition->is_head[i]) {
            owner[i] = heads.count;
            heads.at[heads.count++] = i;
        }
    for (int i = 0; i < graph->blocks.count; i++)
        owner[i] = partition->head_of[i] < 0 ? -1 : owner[partition->head_of[i]];
    Ints *edges = find_edges(partition, owner, heads.count);
    Order order = order_weakly(arena, edges, heads.count);
    int *number_of = NEW_ARRAY(arena, int, heads.count);
    vblocks->all.at = NEW_ARRAY(arena, VBlock, heads.count);
    for (int number = 0; number < heads.count; number++) {
        int node = order.node_at[number];
        number_of[node] = number;
        vblocks->all.at[vblocks->all.count++] =
            (VBlock){.head = heads.at[node], .loop_last = order.loop_last[number], .next = edges[node]};
    }
    EACH (vblock, vblocks->all)
        EACH (next, vblock->next)
            *next = number_of[*next];
    for (int i = 0; i < graph->blocks.count; i++)
        if (owner[i] >= 0)
            owner[i] = number_of[owner[i]];
}

static void find_loops_and_exits(VBlocks *vblocks) {
    const Graph *graph = vblocks->kinds->graph;
    Ints open = {0};
    for (int number = 0; number < vblocks->all.count; number++) {
        while (open.count && vblocks->all.at[open.at[open.count - 1]].loop_last < number)
            open.count--;
        if (vblocks->all.at[number].loop_last >= 0)
            *PUSH(graph->arena, open) = number;
        vblocks->all.at[number].loop = open.count ? open.at[open.count - 1] : -1;
    }
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = &graph->blocks.at[i];
        ControlFlow flow = opcodes[graph->insns[block->last].op].flow;
        if (vblocks->owner[i] >= 0 && (flow == FLOW_RETURN || (flow == FLOW_THROW && !block->catch_all)))
            vblocks->all.at[vblocks->owner[i]].leaves = true;
    }
}

// A simple loop is entered only at its head, is left from only one VBlock, and offers no choice between its
// own VBlocks. A loop within a loop is such a choice.
static bool has_only_simple_loops(const VBlocks *vblocks) {
    const VBlock *all = vblocks->all.at;
    int exiting = 0, last_in_loop = -1;
    for (int number = 0; number < vblocks->all.count; number++) {
        int loop = all[number].loop, inside = 0;
        EACH (next, all[number].next) {
            if (loop >= 0 && *next >= loop && *next <= all[loop].loop_last)
                inside++;
            else if (all[*next].loop >= 0 && all[*next].loop != *next)
                return false;
        }
        if (loop == number) {
            if (number <= last_in_loop)
                return false;
            last_in_loop = all[loop].loop_last;
            exiting = 0;
        }
        exiting += all[number].leaves || inside < all[number].next.count;
        if (loop >= 0 && (inside != 1 || exiting > 1))
            return false;
    }
    return true;
}

VBlocks *vblocks_find(const Kinds *kinds) {
    const Graph *graph = kinds->graph;
    Partition partition = {.kinds = kinds,
                           .graph = graph,
                           .is_head = NEW_ARRAY(graph->arena, bool, graph->blocks.count),
                           .head_of = NEW_ARRAY(graph->arena, int, graph->blocks.count)};
    find_heads(&partition);
    VBlocks *vblocks = NEW(graph->arena, VBlocks);
    *vblocks = (VBlocks){.kinds = kinds, .owner = NEW_ARRAY(graph->arena, int, graph->blocks.count)};
    number_in_order(&partition, vblocks);
    find_loops_and_exits(vblocks);
    vblocks->guaranteed = !graph->has_subroutines && has_only_simple_loops(vblocks);
    return vblocks;
}

VBlocks *vblocks_of(Arena *arena, const Class *class, const Member *method) {
    return vblocks_find(kinds_infer(graph_build(arena, class, method)));
}

static void record_verdict(const VBlocks *vblocks, Member *method) {
    const char *verdict = vblocks->guaranteed ? "sharing guaranteed" : "sharing unproven";
    EACH (note, method->notes)
        if (!strncmp(*note, "sharing ", strlen("sharing "))) {
            *note = verdict;
            return;
        }
    *PUSH(vblocks->kinds->graph->class->arena, method->notes) = verdict;
}

static void copy_unless_boundary(Insns *to, const Insn *insns, int from, int end) {
    for (int i = from; i < end; i++)
        if (insns[i].op != OP_VBLOCK && insns[i].op != OP_WITHIN)
            to->at[to->count++] = insns[i];
}

void vblocks_record(const VBlocks *vblocks, Member *method) {
    const Graph *graph = vblocks->kinds->graph;
    Insns insns = {.capacity = method->code->insns.count + graph->blocks.count};
    insns.at = NEW_ARRAY(graph->class->arena, Insn, insns.capacity);
    int copied = 0, previous = -1;
    for (int i = 0; i < graph->blocks.count; i++) {
        int number = vblocks->owner[i], first = graph->blocks.at[i].first;
        if (number < 0)
            continue;
        copy_unless_boundary(&insns, graph->insns, copied, first);
        copied = first;
        const VBlock *vblock = &vblocks->all.at[number];
        if (vblock->head == i)
            insns.at[insns.count++] = (Insn){
                .op = OP_VBLOCK, .vblock = {number, vblock->loop_last, vblocks->kinds->entry[i].depth}};
        else if (number != previous)
            insns.at[insns.count++] = (Insn){.op = OP_WITHIN, .number = number};
        previous = number;
    }
    copy_unless_boundary(&insns, graph->insns, copied, method->code->insns.count);
    method->code->insns = insns;
    record_verdict(vblocks, method);
}

void flow_mark_vblocks(Arena *scratch, const Class *class, Member *method) {
    vblocks_record(vblocks_of(scratch, class, method), method);
}

bool flow_is_guaranteed_optimal(Arena *scratch, const Class *class, const Member *method) {
    return vblocks_of(scratch, class, method)->guaranteed;
}
