// A compiler copies a `finally` block to each way out of its `try`. The copies of one call are twins: paths
// that come to different ones can make it together (see Twins in the runtime).
#include <string.h>

#include "base/map.h"
#include "emit/plan/plan.h"

// The `athrow` that ends the finally block at this handler; -1 if it is none.
static int end_of_finally(const Plan *plan, const Handler *handler) {
    const Insns *insns = &plan->method->code->insns;
    int first = plan_target(plan, handler->target);
    if (handler->catches || !plan_is_live(plan, first) || insns->at[first].op != OP_ASTORE)
        return -1;
    for (int i = first + 1; i + 1 < insns->count; i++)
        if (insns->at[i].op == OP_ALOAD && insns->at[i].number == insns->at[first].number &&
            insns->at[i + 1].op == OP_ATHROW)
            return plan_is_live(plan, i) ? i + 1 : -1;
    return -1;
}

// A path waits with nothing on its stack but the operands.
static bool can_wait(const Plan *plan, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    const FlowState *state = &plan->flow->before[index];
    return opcodes[insn->op].family == FAMILY_CALL && state->reached && !state->before_super &&
           state->depth == flow_pops(insn) && *insn->member->name != '<' &&
           strcmp(insn->member->name, "hasNext") != 0;
}

// Twins show the same line in a stack trace.
static const char *key_of(const Plan *plan, int index) {
    const Insn *insns = plan->method->code->insns.at, *call = &insns[index];
    while (index > 0 && insns[index].op != OP_LINE)
        index--;
    return arena_printf(plan->arena, "%d %d %s.%s%s", insns[index].op == OP_LINE ? insns[index].number : 0,
                        call->op, call->member->owner, call->member->name, call->member->descriptor);
}

void find_twins(Plan *plan) {
    const Code *code = plan->method->code;
    Map numbers = {.arena = plan->arena};
    EACH (handler, code->handlers) {
        int end = end_of_finally(plan, handler);
        for (int i = plan_target(plan, handler->target); i < end; i++) {
            MapEntry *known = can_wait(plan, i) ? map_enter(&numbers, key_of(plan, i)) : NULL;
            if (known && !known->number)
                known->number = 1 + plan->blocks.at[plan->steps[end].block].rank +
                                (long)numbers.count * plan->block_of_rank.count;
        }
    }
    for (int i = 0; numbers.count && i < code->insns.count; i++) {
        const MapEntry *known = can_wait(plan, i) ? map_find(&numbers, key_of(plan, i)) : NULL;
        plan->steps[i].twins = known ? (int)known->number : 0;
    }
}
