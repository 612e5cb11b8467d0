// Finds the small branches on a flag that a plain copy can run by itself, under a part of its context (see
// Sides in the runtime): `if (flag) {...}`, perhaps with an `else`, that changes no local which is needed
// afterwards.
#include <string.h>

#include "emit/code/names.h"
#include "emit/plan/plan.h"
#include "ir/descriptor.h"
#include "ir/frames.h"

// Each side stands twice in the plain copy.
enum { MOST_FORKS = 12, LONGEST_SIDE = 48 };

static bool has_unmade_local(const Plan *plan, int index) {
    for (int slot = 0; slot < plan->method->code->max_locals; slot++)
        if (plan->flow->before[index].locals[slot].kind == 'N')
            return true;
    return false;
}

// A constructor's store to its own final field has no guard, since it counts on the context that made the
// object.
static bool needs_whole_context(const Plan *plan, int index) {
    return plan->method->code->insns.at[index].op == OP_PUTFIELD && plan->steps[index].guard == GUARD_NONE;
}

static bool visit(Plan *plan, Fork *fork, Side *side, int index, int *room) {
    fork->rejoins |= index == fork->join;
    if (index == fork->join || (index >= side->first && side->has[index]))
        return true;
    const Insn *insn = &plan->method->code->insns.at[index];
    const OpcodeInfo *info = &opcodes[insn->op];
    if (index < side->first || --*room < 0 || info->flow == FLOW_RETURN || info->flow == FLOW_SWITCH ||
        insn->op == OP_MONITORENTER || has_unmade_local(plan, index) || needs_whole_context(plan, index))
        return false;
    side->has[index] = true;
    side->last = index > side->last ? index : side->last;
    if (info->family == FAMILY_STORE || info->family == FAMILY_INCREMENT) {
        fork->stores[insn->number] = true;
        fork->stores[insn->number + 1] |= insn->op == OP_LSTORE || insn->op == OP_DSTORE;
    }
    if (info->form == FORM_LABEL && !visit(plan, fork, side, plan_target(plan, insn->label), room))
        return false;
    return (info->flow != FLOW_NEXT && info->flow != FLOW_BRANCH) ||
           visit(plan, fork, side, plan_next_real(plan, index + 1), room);
}

static bool add_side(Plan *plan, Fork *fork, int first, int waits_at) {
    Side *side = &fork->sides[fork->side_count++];
    *side = (Side){.first = first,
                   .last = first,
                   .has = NEW_ARRAY(plan->arena, bool, plan->method->code->insns.count),
                   .waiting_rank = plan_rank(plan, fork->test, waits_at)};
    int room = LONGEST_SIDE;
    return first > fork->test && first != fork->join && visit(plan, fork, side, first, &room);
}

// Whether the verifier or later code has a use, at this place, for a local that the sides store.
static bool needs_stored_local(const Plan *plan, const Fork *fork, int index, const Frame *frame) {
    const Value *locals = plan->flow->before[index].locals;
    int max_locals = plan->method->code->max_locals, slot = 0;
    bool needs = false;
    for (int i = 0; i < max_locals; i++)
        needs |= locals[i].kind && (fork->stores[i] || fork->stores[i + kind_width(locals[i].kind) - 1]);
    for (int i = 0; frame && i < frame->locals.count && slot < max_locals; i++)
        for (int width = frame_type_width(frame->locals.at[i]); width > 0; width--)
            needs |= fork->stores[slot++] && frame->locals.at[i].tag != TYPE_TOP;
    return needs;
}

static bool is_inside(const Fork *fork, int index) {
    return index > fork->source && index <= fork->sides[fork->side_count - 1].last;
}

// One handler must answer for all of a side, and a loop that runs for a lifted frame must see each way out.
static bool crosses_bounds(const Plan *plan, const Fork *fork) {
    bool crosses = fork->sides[0].last > fork->sides[fork->side_count - 1].last;
    EACH (handler, plan->method->code->handlers)
        crosses |= is_inside(fork, plan_target(plan, handler->from)) ||
                   is_inside(fork, plan_target(plan, handler->to));
    EACH (loop, plan->loops)
        EACH (exit, loop->exits)
            crosses |= loop->first <= fork->test && fork->test <= loop->last && is_inside(fork, exit->to);
    return crosses;
}

static bool can_wait_at(const Plan *plan, int index) {
    return plan->steps[index].head >= 0 && !plan->flow->before[index].depth && plan_frame_at(plan, index);
}

static bool try_fork(Plan *plan, int source, int test, Label join) {
    const Code *code = plan->method->code;
    int other = plan_target(plan, code->insns.at[test].label);
    Fork fork = {.source = source,
                 .is_call = opcodes[code->insns.at[source].op].family != FAMILY_FIELD,
                 .test = test,
                 .join = plan_target(plan, join),
                 .join_label = join};
    if (!can_wait_at(plan, other) || !can_wait_at(plan, fork.join))
        return false;
    fork.stores = NEW_ARRAY(plan->arena, bool, code->max_locals + 1);
    if (!add_side(plan, &fork, plan_next_real(plan, test + 1), other) ||
        (other != fork.join && !add_side(plan, &fork, other, fork.join)) || !fork.rejoins ||
        crosses_bounds(plan, &fork) || needs_stored_local(plan, &fork, test, NULL) ||
        needs_stored_local(plan, &fork, other, plan_frame_at(plan, other)) ||
        needs_stored_local(plan, &fork, fork.join, plan_frame_at(plan, fork.join)))
        return false;
    *PUSH(plan->arena, plan->forks) = fork;
    return true;
}

static bool reads_flag(const Plan *plan, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    const FlowState *state = &plan->flow->before[index];
    return (insn->op == OP_GETFIELD || insn->op == OP_GETSTATIC) && !strcmp(insn->member->descriptor, "Z") &&
           plan_enters_at(plan, index) && state->depth == flow_pops(insn) && !state->monitor_count;
}

static bool calls_getter(const Plan *plan, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    const FlowState *state = &plan->flow->before[index];
    return (insn->op == OP_INVOKEVIRTUAL || insn->op == OP_INVOKEINTERFACE || insn->op == OP_INVOKESTATIC) &&
           !strcmp(insn->member->descriptor, "()Z") && !starts_with(insn->member->owner, "java/") &&
           plan->steps[index].site_after && plan_enters_after(plan, index) &&
           state->depth == flow_pops(insn) && !state->monitor_count;
}

void find_forks(Plan *plan) {
    const Insns *insns = &plan->method->code->insns;
    if (is_named(plan->method, "<clinit>"))
        return;
    for (int i = 0; i + 1 < insns->count && plan->forks.count < MOST_FORKS; i++) {
        const Insn *test = &insns->at[i + 1];
        if ((test->op != OP_IFEQ && test->op != OP_IFNE) || (test->marks & MARK_PLAIN) ||
            !plan_is_live(plan, i) || !(reads_flag(plan, i) || calls_getter(plan, i)))
            continue;
        // Before an `else` stands a jump over it.
        int before = plan_target(plan, test->label) - 1;
        while (before > i + 1 && !plan_is_live(plan, before))
            before--;
        bool has_else = before > i + 1 && insns->at[before].op == OP_GOTO;
        if (!has_else || !try_fork(plan, i, i + 1, insns->at[before].label))
            try_fork(plan, i, i + 1, test->label);
    }
}
