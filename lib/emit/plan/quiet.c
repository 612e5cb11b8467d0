// Plans the light body of a large method: one that asks once whether any field or array that it uses has a
// trap, and again only where other code may have run (see Quiet in the runtime).
#include <string.h>

#include "emit/code/names.h"
#include "emit/plan/plan.h"

// With fewer guards the JIT does well enough, and a second body is not worth its bytes.
enum { LEAST_GUARDS = 48 };

bool plan_is_shared_guard(const Plan *plan, int index) {
    Guard guard = plan->steps[index].guard;
    return guard == GUARD_FIELD || guard == GUARD_ELEMENT ||
           (guard == GUARD_STATIC && !plan->steps[index].initialises);
}

// Twice the key, and one more for a write. Arrays go by their kind of element, past the fields' keys.
static int place_of(const Insn *insn) {
    Family family = opcodes[insn->op].family;
    if (family == FAMILY_FIELD)
        return 2 * name_key(insn->member->name) + (insn->op == OP_PUTFIELD || insn->op == OP_PUTSTATIC);
    return family == FAMILY_ARRAY_LOAD ? 2 * (KEY_COUNT + insn->op - OP_IALOAD)
                                       : 2 * (KEY_COUNT + insn->op - OP_IASTORE) + 1;
}

static const char *list_places(const Plan *plan) {
    enum { PLACES = 2 * (KEY_COUNT + OP_SALOAD - OP_IALOAD + 1) };
    bool *is_listed = NEW_ARRAY(plan->arena, bool, PLACES);
    Buffer out = {0};
    for (int i = 0; i < plan->method->code->insns.count; i++) {
        int place = plan_is_shared_guard(plan, i) ? place_of(&plan->method->code->insns.at[i]) : -1;
        if (place >= 0 && !is_listed[place]) {
            is_listed[place] = true;
            add_number(&out, place);
        }
    }
    const char *text = arena_strdup(plan->arena, out.bytes);
    buffer_free(&out);
    return text;
}

static bool lets_other_code_run(const Plan *plan, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    return insn->op == OP_MONITORENTER || insn->op == OP_INVOKEDYNAMIC ||
           (plan->steps[index].guard != GUARD_NONE && !plan_is_shared_guard(plan, index));
}

// A jump back counts too, so that a thread which spins here sees a poke.
static void spread(const Plan *plan, bool *is_stale, int from, Label label, bool stale) {
    int to = plan_target(plan, label);
    is_stale[to] |= stale || to <= from;
}

void find_quiet_places(Plan *plan) {
    const Code *code = plan->method->code;
    int count = 0;
    for (int i = 0; i < code->insns.count; i++)
        count += plan_is_shared_guard(plan, i);
    if (count < LEAST_GUARDS || *plan->method->name == '<')
        return;
    plan->places = list_places(plan);
    bool *is_stale = plan->is_stale = NEW_ARRAY(plan->arena, bool, code->insns.count + 1);
    EACH (handler, code->handlers)
        is_stale[plan_target(plan, handler->target)] = true;
    // The first pass finds the heads of loops.
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < code->insns.count; i++) {
            if (!plan_is_live(plan, i))
                continue;
            const Insn *insn = &code->insns.at[i];
            const OpcodeInfo *info = &opcodes[insn->op];
            bool stale = lets_other_code_run(plan, i) || (is_stale[i] && !plan_is_shared_guard(plan, i));
            if (info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH)
                is_stale[plan_next_real(plan, i + 1)] |= stale;
            if (info->form == FORM_LABEL)
                spread(plan, is_stale, i, insn->label, stale);
            if (info->form != FORM_SWITCH)
                continue;
            spread(plan, is_stale, i, insn->table->otherwise, stale);
            EACH (item, insn->table->cases)
                spread(plan, is_stale, i, item->target, stale);
        }
    }
}
