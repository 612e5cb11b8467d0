// Finds the loops that lifted code can send back to the plain copy (see Reentry in the runtime). A loop is
// the text from the target of a backward jump to the last jump there; any such range would be right, and
// compilers lay their loops out so.
#include "emit/plan.h"

// Each costs the plain copy some dozens of bytes.
enum { MOST_LOOPS = 24 };

static bool can_start(const Plan *plan, const Loop *loop) {
    const FlowState *state = &plan->flow->before[loop->first];
    if (!loop->frame || state->depth || state->monitor_count)
        return false;
    EACH (type, loop->frame->locals)
        if (type->tag == TYPE_UNINITIALIZED)
            return false;
    return true;
}

// False if the loop cannot be left this way.
static bool follow_edge(Plan *plan, Loop *loop, int to, int rank) {
    if (to >= loop->first && to <= loop->last) {
        loop->highest_rank = rank > loop->highest_rank ? rank : loop->highest_rank;
        return true;
    }
    EACH (exit, loop->exits)
        if (exit->to == to)
            return exit->rank == rank;
    *PUSH(plan->arena, loop->exits) = (LoopExit){.to = to, .rank = rank};
    return !plan->flow->before[to].monitor_count;
}

static bool follow_jump(Plan *plan, Loop *loop, int from, int to) {
    return follow_edge(plan, loop, to, plan->steps[to].head < 0 ? -1 : plan_rank(plan, from, to));
}

static bool follow_instruction(Plan *plan, Loop *loop, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    const OpcodeInfo *info = &opcodes[insn->op];
    bool fits = true;
    if (info->family == FAMILY_LOAD || info->family == FAMILY_STORE || info->family == FAMILY_INCREMENT)
        loop->touches[insn->number] = true;
    if (info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH)
        fits &= follow_jump(plan, loop, index, plan_next_real(plan, index + 1));
    if (info->form == FORM_LABEL)
        fits &= follow_jump(plan, loop, index, plan_target(plan, insn->label));
    if (info->form != FORM_SWITCH)
        return fits;
    EACH (item, insn->table->cases)
        fits &= follow_jump(plan, loop, index, plan_target(plan, item->target));
    return fits && follow_jump(plan, loop, index, plan_target(plan, insn->table->otherwise));
}

static bool follow_loop(Plan *plan, Loop *loop) {
    const Code *code = plan->method->code;
    loop->touches = NEW_ARRAY(plan->arena, bool, code->max_locals);
    for (int i = loop->first; i <= loop->last; i++)
        if (plan_is_live(plan, i) && !follow_instruction(plan, loop, i))
            return false;
    EACH (handler, code->handlers) {
        int target = plan_target(plan, handler->target);
        int head = plan->steps[target].head;
        bool covers =
            plan_target(plan, handler->from) <= loop->last && plan_target(plan, handler->to) > loop->first;
        if (covers && (head < 0 || !follow_edge(plan, loop, target, plan->blocks.at[head].rank)))
            return false;
    }
    return true;
}

void find_loops(Plan *plan) {
    const Insns *insns = &plan->method->code->insns;
    // Only an ordinary method can be called a second time.
    if (*plan->method->name == '<')
        return;
    bool *seen = NEW_ARRAY(plan->arena, bool, insns->count);
    for (int i = insns->count - 1; i >= 0 && plan->loops.count < MOST_LOOPS; i--) {
        if (opcodes[insns->at[i].op].form != FORM_LABEL || !plan->flow->before[i].reached)
            continue;
        int first = plan_target(plan, insns->at[i].label);
        if (first > i || seen[first])
            continue;
        seen[first] = true;
        Loop loop = {.first = first,
                     .last = i,
                     .label = insns->at[i].label,
                     .frame = plan_frame_at(plan, first),
                     .highest_rank = -1};
        if (!can_start(plan, &loop) || !follow_loop(plan, &loop))
            continue;
        loop.site = plan->entry_count++;
        EACH (exit, loop.exits)
            exit->site = plan->entry_count++;
        *PUSH(plan->arena, plan->loops) = loop;
    }
}

bool loop_needs(const Plan *plan, const Loop *loop, int slot) {
    return loop->touches[slot] && plan->flow->before[loop->first].locals[slot].kind;
}
