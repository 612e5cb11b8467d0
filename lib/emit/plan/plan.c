#include "emit/plan/plan.h"

#include <string.h>

#include "emit/code/dynamic.h"
#include "emit/code/names.h"
#include "ir/stream.h"

// Before this version the verifier forgives frames that are missing or wrong (JVMS 4.10).
enum { FIRST_VERSION_WITH_SURE_FRAMES = 51 };

int plan_next_real(const Plan *plan, int index) {
    const Insns *insns = &plan->method->code->insns;
    while (index < insns->count && opcodes[insns->at[index].op].form == FORM_PSEUDO)
        index++;
    return index;
}

int plan_target(const Plan *plan, Label label) {
    return plan_next_real(plan, plan->flow->label_index[label]);
}

const Frame *plan_frame_at(const Plan *plan, int index) {
    const Insn *insns = plan->method->code->insns.at;
    while (--index >= 0 && opcodes[insns[index].op].form == FORM_PSEUDO)
        if (insns[index].op == OP_FRAME)
            return insns[index].frame;
    return NULL;
}

bool plan_is_live(const Plan *plan, int index) {
    return opcodes[plan->method->code->insns.at[index].op].form != FORM_PSEUDO &&
           plan->flow->before[index].reached;
}

int plan_rank(const Plan *plan, int from, int to) {
    int head = plan->steps[to].head;
    if (head < 0)
        die_at(plan->class, plan->method, &plan->method->code->insns.at[to],
               "a VBlock must start here; run vblocks again after editing code");
    const Block *block = &plan->blocks.at[head];
    int source = plan->steps[from].block;
    return source >= head && source <= block->loop_last ? block->rank_of_repeat : block->rank;
}

int plan_site_index(const Plan *plan, int site) {
    return plan->first_site + site - plan->blocks.count;
}

Value plan_receiver(const Plan *plan, int index) {
    const Insn *call = &plan->method->code->insns.at[index];
    const FlowState *state = &plan->flow->before[index];
    if (opcodes[call->op].family != FAMILY_CALL || call->op == OP_INVOKESTATIC)
        return (Value){0};
    return state->stack[state->depth - flow_pops(call)];
}

// `this` cannot leave a constructor before super().
static bool can_leave(const Plan *plan, int index) {
    const FlowState *state = &plan->flow->before[index];
    return plan->liftable && !state->before_super;
}

bool plan_enters_at(const Plan *plan, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    Guard guard = plan->steps[index].guard;
    if (guard == GUARD_OWN_CALL && (insn->op != OP_INVOKESTATIC || (insn->marks & MARK_READY)))
        return false;
    return guard != GUARD_NONE && can_leave(plan, index);
}

bool plan_enters_after(const Plan *plan, int index) {
    return plan->steps[index].site_after && can_leave(plan, index + 1);
}

static void find_blocks(Plan *plan) {
    const Insns *insns = &plan->method->code->insns;
    int count = 0;
    EACH (insn, *insns)
        count += insn->op == OP_VBLOCK;
    if (!count)
        die_at(plan->class, plan->method, NULL, "the method has no VBlocks; emit comes after vblocks");
    while (plan->blocks.count < count)
        PUSH(plan->arena, plan->blocks)->index = -1;
    int current = 0;
    for (int i = 0; i < insns->count; i++)
        plan->steps[i].head = -1;
    for (int i = 0; i < insns->count; i++) {
        const Insn *insn = &insns->at[i];
        if (insn->op == OP_VBLOCK || insn->op == OP_WITHIN)
            current = insn->op == OP_VBLOCK ? insn->vblock.number : insn->number;
        if (current < 0 || current >= count)
            die_at(plan->class, plan->method, insn, "there is no VBlock %d", current);
        if (insn->op == OP_VBLOCK) {
            int first = plan_next_real(plan, i);
            if (plan->blocks.at[current].index >= 0 || insn->vblock.loop_last >= count ||
                first == insns->count || !plan->flow->before[first].reached || plan->steps[first].head >= 0)
                die_at(plan->class, plan->method, insn, "VBlock %d does not fit the code", current);
            plan->blocks.at[current] = (Block){first, insn->vblock.loop_last, 0, -1};
            plan->steps[first].head = current;
        }
        plan->steps[i].block = current;
    }
    if (plan->blocks.at[0].index != plan_next_real(plan, 0))
        die_at(plan->class, plan->method, NULL, "VBlock 0 must be the method's entry");
}

// A jump back to a loop's head waits behind the loop's last VBlock, so that paths end an iteration together.
static void rank_blocks(Plan *plan) {
    VEC(int) open_loops = {0};
    for (int number = 0; number < plan->blocks.count; number++) {
        plan->blocks.at[number].rank = plan->block_of_rank.count;
        *PUSH(plan->arena, plan->block_of_rank) = number;
        if (plan->blocks.at[number].loop_last >= number)
            *PUSH(plan->arena, open_loops) = number;
        while (open_loops.count && plan->blocks.at[open_loops.at[open_loops.count - 1]].loop_last <= number) {
            int head = open_loops.at[--open_loops.count];
            plan->blocks.at[head].rank_of_repeat = plan->block_of_rank.count;
            *PUSH(plan->arena, plan->block_of_rank) = head;
        }
    }
}

static bool needs_site(const Insn *insn) {
    if (insn->op == OP_LDC)
        return insn->constant.kind == CONST_CLASS;
    return opcodes[insn->op].can_throw || opcodes[insn->op].family == FAMILY_SWITCH;
}

static bool can_lift(Plan *plan, const BarrierTable *table, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    if (insn->op == OP_LDC)
        return insn->constant.kind <= CONST_CLASS;
    if (insn->op == OP_INVOKEDYNAMIC) {
        plan->steps[index].dynamic =
            dynamic_describe(plan->arena, plan->class, plan->method_index, index, insn->dynamic);
        return plan->steps[index].dynamic != NULL;
    }
    if (opcodes[insn->op].family != FAMILY_CALL || (insn->marks & MARK_OWN))
        return true;
    const char *rule =
        barrier_table_find(table, insn->member->owner, insn->member->name, insn->member->descriptor);
    return !rule || strcmp(rule, "caller") != 0;
}

Plan *plan_method(Arena *arena, const BarrierTable *table, const Class *class, int method_index,
                  bool guarded) {
    const Member *method = &class->methods.at[method_index];
    const Insns *insns = &method->code->insns;
    Plan *plan = NEW(arena, Plan);
    *plan = (Plan){.arena = arena, .class = class, .method = method, .method_index = method_index};
    plan->flow = flow_analyse(arena, class, method);
    plan->steps = NEW_ARRAY(arena, Step, insns->count + 1);
    plan->liftable = !plan->flow->has_subroutines && !plan->flow->odd_monitors;
    if (plan->liftable) {
        find_blocks(plan);
        rank_blocks(plan);
    }
    if (guarded)
        choose_guards(plan, table);
    plan->entry_count = plan->blocks.count + !plan->liftable;
    for (int i = 0; i < insns->count; i++) {
        if (!plan->flow->before[i].reached)
            continue;
        plan->liftable &= can_lift(plan, table, i);
        if (needs_site(&insns->at[i]))
            plan->steps[i].site = plan->entry_count++;
        if (plan->steps[i].guard >= GUARD_OWN_CALL && plan->steps[i].guard != GUARD_UNKNOWN_LINK)
            plan->steps[i].site_after = plan->entry_count++;
    }
    if (guarded && plan->liftable)
        find_twins(plan);
    if (guarded && plan->liftable && class->major_version >= FIRST_VERSION_WITH_SURE_FRAMES) {
        find_loops(plan);
        find_forks(plan);
        find_quiet_places(plan);
    }
    return plan;
}

const Atom *plan_loaded_local(const Plan *plan, int index) {
    const Code *code = plan->method->code;
    const int *places = plan->flow->label_index;
    EACH (attribute, code->attributes) {
        if ((*attribute)->kind != local_names_attribute)
            continue;
        EACH (row, (*attribute)->rows)
            if (row->at[LOCAL_SLOT].number == code->insns.at[index].number &&
                places[row->at[LOCAL_FROM].number] < index && index < places[row->at[LOCAL_TO].number])
                return row->at;
    }
    return NULL;
}
