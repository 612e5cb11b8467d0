#include "emit/lifted/sources.h"

#include <string.h>

#include "ir/shuffle.h"

typedef struct {
    int *stack; // NULL until some path has come here
    uint64_t stored;
} Place;

typedef struct {
    const Plan *plan;
    Place *places; // only of instructions that jumps lead to
    Place now;
} Walk;

static int *new_stack(const Plan *plan) {
    return NEW_ARRAY(plan->arena, int, plan->method->code->max_stack + 1);
}

// Both end up with what they have in common.
static void meet(Walk *w, int index) {
    Place *there = &w->places[index];
    int depth = w->plan->flow->before[index].depth;
    for (int i = 0; there->stack && i < depth; i++)
        w->now.stack[i] = w->now.stack[i] == there->stack[i] ? w->now.stack[i] : NO_SOURCE;
    w->now.stored |= there->stored;
    *there = (Place){there->stack ? there->stack : new_stack(w->plan), w->now.stored};
    memcpy(there->stack, w->now.stack, sizeof(int) * (size_t)depth);
}

static void step(Walk *w, int index, Sources *sources) {
    const Insn *insn = &w->plan->method->code->insns.at[index];
    const FlowState *state = &w->plan->flow->before[index];
    Family family = opcodes[insn->op].family;
    int count = family == FAMILY_SHUFFLE ? 0 : flow_pops(insn),
        *operands = w->now.stack + state->depth - count;
    if (!sources->known)
        *sources = (Sources){
            true, {count > 0 ? operands[0] : NO_SOURCE, count > 1 ? operands[1] : NO_SOURCE}, w->now.stored};
    if (family == FAMILY_STORE && insn->number < TRACKED_LOCALS)
        w->now.stored |= (insn->op == OP_LSTORE || insn->op == OP_DSTORE ? UINT64_C(3) : 1) << insn->number;
    if (family == FAMILY_SHUFFLE)
        shuffle_apply(flow_shuffle_by_values(insn->op, state), w->now.stack, state->depth, sizeof(int));
    else if (insn->op != OP_CHECKCAST)
        operands[0] = index;
}

// Gives whether control can go on to the next instruction.
static bool follow_jumps(Walk *w, const Insn *insn) {
    const OpcodeInfo *info = &opcodes[insn->op];
    if (info->form == FORM_LABEL)
        meet(w, plan_target(w->plan, insn->label));
    if (info->form == FORM_SWITCH) {
        meet(w, plan_target(w->plan, insn->table->otherwise));
        EACH (item, insn->table->cases)
            meet(w, plan_target(w->plan, item->target));
    }
    return info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH;
}

// Gives whether it came to any instruction for the first time, and had to skip another.
static bool walk_text(Walk *w, Sources *sources) {
    const Insns *insns = &w->plan->method->code->insns;
    bool flows = true, found = false, skipped = false;
    w->now.stored = 0;
    for (int i = 0; i < insns->count; i++) {
        const Place *place = &w->places[i];
        if (!plan_is_live(w->plan, i))
            continue;
        if (place->stack && flows) {
            meet(w, i);
        } else if (place->stack) {
            memcpy(w->now.stack, place->stack, sizeof(int) * (size_t)w->plan->flow->before[i].depth);
            w->now.stored = place->stored;
        } else if (!flows) {
            skipped = true;
            continue;
        }
        found |= !sources[i].known;
        step(w, i, &sources[i]);
        flows = follow_jumps(w, &insns->at[i]);
    }
    return found && skipped;
}

const Sources *find_sources(const Plan *plan) {
    const Code *code = plan->method->code;
    Sources *sources = NEW_ARRAY(plan->arena, Sources, code->insns.count);
    Walk w = {plan, NEW_ARRAY(plan->arena, Place, code->insns.count + 1), {new_stack(plan), 0}};
    w.now.stack[0] = NO_SOURCE;
    EACH (handler, code->handlers)
        meet(&w, plan_target(plan, handler->target));
    while (walk_text(&w, sources))
        continue;
    return sources;
}
