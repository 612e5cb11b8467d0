// Follows the stack of held monitors through the code. A monitor is known by the local that keeps its object,
// as compilers write it: `dup; astore n; monitorenter` or `aload n; monitorenter`, then `aload n;
// monitorexit`.
#include "flow/monitors.h"

#include <string.h>

#include "ir/descriptor.h"

typedef struct {
    const int *slots;
    int count;
    bool known;
} Held;

typedef struct {
    const Graph *graph;
    FlowState *before;
    Held *entry; // for each block
    Ints pending;
    bool odd;
} Tracker;

// The real instruction that always runs just before this one, or -1. Moves `block` along.
static int sole_predecessor(const Graph *graph, const Block **block, int index) {
    if (index == (*block)->first) {
        if ((*block)->is_target || *block == graph->blocks.at)
            return -1;
        return (--*block)->last;
    }
    do
        index--;
    while (!insn_is_real(&graph->insns[index]));
    return index;
}

// The local that holds the object on top of the stack before this instruction, or -1.
static int slot_of_operand(const Graph *graph, const Block *block, int index) {
    int previous = sole_predecessor(graph, &block, index);
    if (previous < 0)
        return -1;
    const Insn *insn = &graph->insns[previous];
    if (insn->op == OP_ALOAD)
        return insn->number;
    previous = sole_predecessor(graph, &block, previous);
    return insn->op == OP_ASTORE && previous >= 0 && graph->insns[previous].op == OP_DUP ? insn->number : -1;
}

static void flow_into(Tracker *tracker, int block, Held held) {
    Held *entry = &tracker->entry[block];
    if (!entry->known) {
        *entry = held;
        entry->known = true;
        *PUSH(tracker->graph->arena, tracker->pending) = block;
    } else if (entry->count != held.count ||
               (held.count && memcmp(entry->slots, held.slots, sizeof(int) * (size_t)held.count) != 0)) {
        tracker->odd = true;
    }
}

// Compilers leave a constant's load, and the release of a monitor that is held, outside their handlers.
static bool really_throws(const Insn *insn) {
    if (insn->op == OP_LDC)
        return insn->constant.kind > CONST_STRING;
    return opcodes[insn->op].can_throw && insn->op != OP_MONITOREXIT;
}

static void throw_from(Tracker *tracker, const Block *block, Held held) {
    int tried = block->catch_all ? block->catch_all : block->handlers.count;
    for (int i = 0; i < tried; i++)
        flow_into(tracker, block->handlers.at[i], held);
    tracker->odd |= held.count && !block->catch_all;
}

static bool overwrites_monitor(const Insn *store, Held held) {
    int end = store->number + kind_width(*opcodes[store->op].pops);
    for (int i = 0; i < held.count; i++)
        if (held.slots[i] >= store->number && held.slots[i] < end)
            return true;
    return false;
}

static Held acquire(Arena *arena, Held held, int slot) {
    int *slots = NEW_ARRAY(arena, int, held.count + 1);
    for (int i = 0; i < held.count; i++)
        slots[i] = held.slots[i];
    slots[held.count] = slot;
    return (Held){.slots = slots, .count = held.count + 1};
}

static void run_block(Tracker *tracker, int index) {
    const Graph *graph = tracker->graph;
    const Block *block = &graph->blocks.at[index];
    Held held = tracker->entry[index];
    for (int i = block->first; i <= block->last && !tracker->odd; i++) {
        const Insn *insn = &graph->insns[i];
        tracker->before[i].monitors = held.slots;
        tracker->before[i].monitor_count = held.count;
        if (really_throws(insn))
            throw_from(tracker, block, held);
        if (insn->op == OP_MONITORENTER) {
            int slot = slot_of_operand(graph, block, i);
            tracker->odd |= slot < 0;
            held = acquire(graph->arena, held, slot);
        } else if (insn->op == OP_MONITOREXIT) {
            tracker->odd |= !held.count || held.slots[--held.count] != slot_of_operand(graph, block, i);
        } else if (opcodes[insn->op].family == FAMILY_STORE) {
            tracker->odd |= overwrites_monitor(insn, held);
        } else if (opcodes[insn->op].family == FAMILY_RETURN) {
            tracker->odd |= held.count > 0;
        }
    }
    EACH (next, block->next)
        flow_into(tracker, *next, held);
}

// A handler that no instruction can throw to still counts as reached. It gets what is held where its range
// starts. False when there is no such handler left.
static bool enter_idle_handler(Tracker *tracker) {
    for (int i = 0; i < tracker->graph->blocks.count; i++)
        EACH (handler, tracker->graph->blocks.at[i].handlers)
            if (tracker->entry[i].known && !tracker->entry[*handler].known) {
                flow_into(tracker, *handler, tracker->entry[i]);
                return true;
            }
    return false;
}

bool monitors_find(const Kinds *kinds, FlowState *before) {
    const Graph *graph = kinds->graph;
    if (!graph->has_monitors)
        return true;
    if (graph->has_subroutines)
        return false;
    Tracker tracker = {
        .graph = graph, .before = before, .entry = NEW_ARRAY(graph->arena, Held, graph->blocks.count)};
    flow_into(&tracker, 0, (Held){0});
    while (!tracker.odd && (tracker.pending.count || enter_idle_handler(&tracker)))
        run_block(&tracker, tracker.pending.at[--tracker.pending.count]);
    for (int i = 0; tracker.odd && i < graph->method->code->insns.count; i++)
        before[i] = (FlowState){0};
    return !tracker.odd;
}
