// Finds the loops that lifted code can send back to the plain copy (see Reentry in the runtime). A loop is
// the text from the target of a backward jump to the last jump there, or to the end of a loop that starts
// inside it. Any range would be right, but only true loops, entered at their heads, leave the JIT its
// optimisations.
#include "emit/plan/plan.h"

// Each costs the plain copy some dozens of bytes.
enum { MOST_LOOPS = 24 };

static bool can_start(const Plan *plan, const Loop *loop) {
    const FlowState *state = &plan->flow->before[loop->head];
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

// For each instruction, the last one of the loop whose text starts there, or 0.
static int *find_ends(const Plan *plan) {
    const Insns *insns = &plan->method->code->insns;
    int *ends = NULL;
    for (int i = 0; i < insns->count; i++) {
        bool jumps = opcodes[insns->at[i].op].form == FORM_LABEL && plan->flow->before[i].reached;
        int first = jumps ? plan_target(plan, insns->at[i].label) : i + 1;
        if (first <= i) {
            ends = ends ? ends : NEW_ARRAY(plan->arena, int, insns->count);
            ends[first] = i;
        }
    }
    for (int first = insns->count - 1; ends && first >= 0; first--)
        for (int i = first + 1; i <= ends[first]; i++)
            ends[first] = ends[i] > ends[first] ? ends[i] : ends[first];
    return ends;
}

static bool may_enter_at(Loop *loop, int index) {
    if (index < loop->first || index > loop->last)
        return true;
    loop->head = loop->head < 0 ? index : loop->head;
    return loop->head == index;
}

// Some compilers put a loop's test last, and start with a jump there.
static bool find_head(const Plan *plan, Loop *loop) {
    const Insns *insns = &plan->method->code->insns;
    bool single = may_enter_at(loop, plan_next_real(plan, 0));
    for (int i = 0; i < insns->count; i = i + 1 == loop->first ? loop->last + 1 : i + 1) {
        const OpcodeInfo *info = &opcodes[insns->at[i].op];
        if (!plan_is_live(plan, i) || (i >= loop->first && i <= loop->last))
            continue;
        if (info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH)
            single &= may_enter_at(loop, plan_next_real(plan, i + 1));
        if (info->form == FORM_LABEL)
            single &= may_enter_at(loop, plan_target(plan, insns->at[i].label));
    }
    loop->head = loop->head < 0 ? loop->first : loop->head;
    int label = loop->head - 1;
    while (label >= 0 && opcodes[insns->at[label].op].form == FORM_PSEUDO && insns->at[label].op != OP_LABEL)
        label--;
    if (!single || label < 0 || insns->at[label].op != OP_LABEL)
        return false;
    loop->label = insns->at[label].label;
    loop->frame = plan_frame_at(plan, loop->head);
    return true;
}

static bool add_loop(Plan *plan, int first, int last) {
    Loop loop = {.first = first, .last = last, .head = -1, .highest_rank = -1};
    if (!find_head(plan, &loop) || !can_start(plan, &loop) || !follow_loop(plan, &loop))
        return false;
    EACH (earlier, plan->loops) {
        if (earlier->head == loop.head)
            return false;
        loop.outer = earlier->last >= last ? earlier->site : loop.outer;
    }
    loop.site = plan->entry_count++;
    EACH (exit, loop.exits)
        exit->site = plan->entry_count++;
    *PUSH(plan->arena, plan->loops) = loop;
    return true;
}

void find_loops(Plan *plan) {
    // Only an ordinary method can be called a second time.
    const int *ends = *plan->method->name == '<' ? NULL : find_ends(plan);
    for (int i = 0; ends && i < plan->method->code->insns.count && plan->loops.count < MOST_LOOPS; i++)
        if (ends[i] && !add_loop(plan, i, ends[i]))
            i = ends[i]; // the way into a loop leads through those around it
}

bool loop_needs(const Plan *plan, const Loop *loop, int slot) {
    return loop->touches[slot] && plan->flow->before[loop->head].locals[slot].kind;
}
