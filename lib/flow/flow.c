// The state before each instruction: the inferred kinds, less the locals that are dead there.
// Neighbouring instructions share their arrays wherever those are equal.
#include "flow/flow.h"

#include <string.h>

#include "flow/monitors.h"

typedef uint64_t Word;
enum { WORD_BITS = 64 };

typedef struct {
    const Kinds *kinds;
    const Graph *graph;
    FlowState *before;
    int words;  // in a set of locals
    Word *live; // a set for each of Code.insns
    Word *current, *caught;
} Analysis;

static Word *live_before(const Analysis *analysis, int index) {
    return analysis->live + (size_t)index * (size_t)analysis->words;
}

static Word bit_of(int slot) {
    return (Word)1 << (slot % WORD_BITS);
}

// Tells whether the set grew.
static bool add_all(const Analysis *analysis, Word *set, const Word *more) {
    Word added = 0;
    for (int i = 0; i < analysis->words; i++) {
        added |= more[i] & ~set[i];
        set[i] |= more[i];
    }
    return added;
}

static void live_into(const Analysis *analysis, const Ints *blocks, Word *set) {
    memset(set, 0, sizeof(Word) * (size_t)analysis->words);
    EACH (block, *blocks)
        add_all(analysis, set, live_before(analysis, analysis->graph->blocks.at[*block].first));
}

// Tells whether more is live at the block's entry than was known.
static bool run_backwards(const Analysis *analysis, const Block *block) {
    Word *live = analysis->current;
    live_into(analysis, &block->next, live);
    live_into(analysis, &block->handlers, analysis->caught);
    bool grew = false;
    for (int i = block->last; i >= block->first; i--) {
        const Insn *insn = &analysis->graph->insns[i];
        if (opcodes[insn->op].family == FAMILY_STORE)
            live[insn->number / WORD_BITS] &= ~bit_of(insn->number);
        else if (opcodes[insn->op].family == FAMILY_LOAD || insn->op == OP_IINC)
            live[insn->number / WORD_BITS] |= bit_of(insn->number);
        const FlowState *state = &analysis->before[i];
        for (int held = 0; held < state->monitor_count; held++)
            live[state->monitors[held] / WORD_BITS] |= bit_of(state->monitors[held]);
        add_all(analysis, live, analysis->caught);
        grew = add_all(analysis, live_before(analysis, i), live);
    }
    return grew;
}

static void find_live_locals(Analysis *analysis) {
    const Graph *graph = analysis->graph;
    size_t words = (size_t)graph->method->code->insns.count * (size_t)analysis->words;
    analysis->live = NEW_ARRAY(graph->arena, Word, words);
    if (graph->has_subroutines) {
        memset(analysis->live, -1, sizeof(Word) * words);
        return;
    }
    analysis->current = NEW_ARRAY(graph->arena, Word, analysis->words);
    analysis->caught = NEW_ARRAY(graph->arena, Word, analysis->words);
    for (bool again = true; again;) {
        again = false;
        for (int i = graph->blocks.count - 1; i >= 0; i--) {
            const Block *block = &graph->blocks.at[i];
            // Only a target can have a predecessor that this round has already passed.
            if (kinds_reach(analysis->kinds, i) && run_backwards(analysis, block) && block->is_target)
                again = true;
        }
    }
}

static const Value *copy_stack(Arena *arena, const Machine *machine) {
    return memcpy(NEW_ARRAY(arena, Value, machine->depth), machine->stack,
                  sizeof(Value) * (size_t)machine->depth);
}

static const Value *copy_live_locals(const Analysis *analysis, const Machine *machine, const Word *live) {
    int count = analysis->graph->method->code->max_locals;
    Value *locals = NEW_ARRAY(analysis->graph->arena, Value, count);
    for (int slot = 0; slot < count; slot++)
        if (live[slot / WORD_BITS] & bit_of(slot) || machine->locals[slot].kind == 'T')
            locals[slot] = machine->locals[slot];
    return locals;
}

static void describe_block(const Analysis *analysis, const Block *block, Machine *machine) {
    const Graph *graph = analysis->graph;
    const Value *stack = NULL, *locals = NULL;
    const Word *was_live = NULL;
    int changes = CHANGED_STACK | CHANGED_LOCALS, described = block->start;
    for (int i = block->first; i <= block->last; i++) {
        if (!insn_is_real(&graph->insns[i]))
            continue;
        const Word *live = live_before(analysis, i);
        if (changes & CHANGED_STACK)
            stack = copy_stack(graph->arena, machine);
        if (changes & CHANGED_LOCALS || memcmp(live, was_live, sizeof(Word) * (size_t)analysis->words) != 0)
            locals = copy_live_locals(analysis, machine, live);
        was_live = live;
        FlowState *state = &analysis->before[i];
        state->reached = true;
        state->before_super = machine->before_super;
        state->depth = machine->depth;
        state->stack = stack;
        state->locals = locals;
        for (; described < i; described++)
            analysis->before[described] = *state;
        described++;
        changes = machine_step(analysis->kinds, machine, i);
    }
}

Flow *flow_analyse(Arena *arena, const Class *class, const Member *method) {
    const Graph *graph = graph_build(arena, class, method);
    Analysis analysis = {.kinds = kinds_infer(graph),
                         .graph = graph,
                         .before = NEW_ARRAY(arena, FlowState, method->code->insns.count),
                         .words = method->code->max_locals / WORD_BITS + 1};
    Flow *flow = NEW(arena, Flow);
    *flow = (Flow){.before = analysis.before,
                   .label_index = graph->label_index,
                   .has_subroutines = graph->has_subroutines,
                   .odd_monitors = !monitors_find(analysis.kinds, analysis.before)};
    find_live_locals(&analysis);
    Machine machine = machine_new(graph);
    for (int i = 0; i < graph->blocks.count; i++)
        if (kinds_reach(analysis.kinds, i)) {
            machine_load(graph, &machine, &analysis.kinds->entry[i]);
            describe_block(&analysis, &graph->blocks.at[i], &machine);
        }
    return flow;
}
