// Chooses the guard that each instruction of a plain copy needs.
#include <string.h>

#include "emit/code/dynamic.h"
#include "emit/code/names.h"
#include "emit/plan/plan.h"
#include "ir/descriptor.h"

static bool takes_only_values(const char *descriptor) {
    EACH_PARAMETER (type, descriptor)
        if (!is_value_type(type))
            return false;
    return true;
}

// Whether the table's rule settles it for any operands that the call can have.
static bool is_always_direct(const BarrierTable *table, const Insn *call) {
    const MemberRef *callee = call->member;
    bool bound = call->op == OP_INVOKESTATIC || !strcmp(callee->name, "<init>") ||
                 is_value_class(callee->owner, strlen(callee->owner)) ||
                 (!strcmp(callee->name, "getClass") && !strcmp(callee->owner, OBJECT_CLASS));
    const char *rule =
        bound ? barrier_table_find(table, callee->owner, callee->name, callee->descriptor) : NULL;
    if (!rule)
        return false;
    if (!strcmp(rule, "always"))
        return true;
    // These read the default locale.
    if (strstr(callee->name, "erCase") && starts_with(callee->descriptor, "()"))
        return false;
    return (!strcmp(rule, "pure") || !strcmp(rule, "value")) && strcmp(callee->name, "<init>") != 0 &&
           takes_only_values(callee->descriptor) && is_value_type(descriptor_result(callee->descriptor));
}

static Guard call_guard(const BarrierTable *table, const Insn *call) {
    if (call->marks & MARK_EARLY)
        return GUARD_EARLY;
    if (call->marks & MARK_CLEAN)
        return call->op == OP_INVOKESTATIC && !(call->marks & MARK_READY) ? GUARD_CLASS : GUARD_NONE;
    if (call->marks & MARK_OWN)
        return call->op == OP_INVOKEINTERFACE ? GUARD_INTERFACE : GUARD_OWN_CALL;
    return is_always_direct(table, call) ? GUARD_NONE : GUARD_BARRIER;
}

static Guard dynamic_guard(const Dynamic *site) {
    switch (dynamic_kind(site)) {
    case DYNAMIC_CONCAT:
        return takes_only_values(site->descriptor) ? GUARD_NONE : GUARD_CONCAT;
    case DYNAMIC_RECORD:
        return GUARD_RECORD;
    case DYNAMIC_UNKNOWN:
        return GUARD_UNKNOWN_LINK;
    default:
        return GUARD_NONE;
    }
}

// A constructor's own final field is new, and exists only in the running context.
static bool initialises_final(const Plan *plan, const MemberRef *field) {
    if (!is_named(plan->method, "<init>") || strcmp(field->owner, plan->class->name) != 0)
        return false;
    EACH (declared, plan->class->fields)
        if (is_named(declared, field->name))
            return declared->access & ACC_FINAL;
    return false;
}

static Guard field_guard(const Plan *plan, const BarrierTable *table, const Insn *insn,
                         const FlowState *state) {
    if (insn->marks & MARK_CLEAN)
        return GUARD_NONE;
    // The standard streams can be replaced, so an initialiser that reads one must not run early.
    if (insn->op == OP_GETSTATIC && starts_with(insn->member->owner, "java/") &&
        strcmp(insn->member->owner, "java/lang/System") != 0 &&
        !barrier_table_guards(table, insn->member->owner))
        return GUARD_NONE;
    if (insn->op == OP_GETSTATIC || insn->op == OP_PUTSTATIC)
        return GUARD_STATIC;
    if (insn->op == OP_PUTFIELD &&
        (state->stack[state->depth - 2].kind == 'T' || initialises_final(plan, insn->member)))
        return GUARD_NONE;
    return GUARD_FIELD;
}

static Guard guard_for(const Plan *plan, const BarrierTable *table, int index) {
    const Insn *insn = &plan->method->code->insns.at[index];
    switch (opcodes[insn->op].family) {
    case FAMILY_FIELD:
        return field_guard(plan, table, insn, &plan->flow->before[index]);
    case FAMILY_ARRAY_LOAD:
    case FAMILY_ARRAY_STORE:
        return GUARD_ELEMENT;
    case FAMILY_NEW:
        return (insn->marks & MARK_READY) || starts_with(insn->class_name, "java/") ? GUARD_NONE
                                                                                    : GUARD_CLASS;
    case FAMILY_CALL:
        return call_guard(table, insn);
    case FAMILY_DYNAMIC:
        return dynamic_guard(insn->dynamic);
    default:
        return insn->op == OP_LDC && insn->constant.kind >= CONST_HANDLE ? GUARD_UNKNOWN_LINK : GUARD_NONE;
    }
}

// An array initialiser fills an array that only the stack knows, so its stores need no guard. `made` has, for
// each value on the stack, the index plus one of the instruction that made it, while that holds.
static void track_new_arrays(Plan *plan, int index, int *made) {
    const Insn *insn = &plan->method->code->insns.at[index];
    const OpcodeInfo *info = &opcodes[insn->op];
    int depth = plan->flow->before[index].depth;
    if (insn->op == OP_DUP) {
        made[depth] = made[depth - 1];
        return;
    }
    if (info->family == FAMILY_SHUFFLE || info->flow != FLOW_NEXT) {
        memset(made, 0, sizeof *made * (size_t)(plan->method->code->max_stack + 1));
        return;
    }
    int base = depth - flow_pops(insn);
    bool fills = info->family == FAMILY_ARRAY_STORE && made[base];
    if (fills)
        plan->steps[index].guard = GUARD_NONE;
    for (int used = base + fills; used < depth; used++)
        for (int other = 0; made[used] && other < base; other++)
            made[other] = made[other] == made[used] ? 0 : made[other];
    memset(made + base, 0, sizeof *made * (size_t)(depth - base + 1));
    made[base] = insn->op == OP_NEWARRAY || insn->op == OP_ANEWARRAY ? index + 1 : 0;
}

static bool *find_jump_targets(const Plan *plan) {
    const Code *code = plan->method->code;
    bool *is_target = NEW_ARRAY(plan->arena, bool, code->label_count);
    EACH (handler, code->handlers)
        is_target[handler->target] = true;
    EACH (insn, code->insns) {
        if (opcodes[insn->op].form == FORM_LABEL)
            is_target[insn->label] = true;
        if (opcodes[insn->op].form != FORM_SWITCH)
            continue;
        is_target[insn->table->otherwise] = true;
        EACH (item, insn->table->cases)
            is_target[item->target] = true;
    }
    return is_target;
}

// liftbits does not know that some of the JDK is guarded, and takes all of it for ready.
static bool may_initialise(const Plan *plan, const BarrierTable *table, const Insn *insn) {
    return !(insn->marks & MARK_READY) || (strcmp(insn->member->owner, plan->class->name) != 0 &&
                                           barrier_table_guards(table, insn->member->owner));
}

void choose_guards(Plan *plan, const BarrierTable *table) {
    const Code *code = plan->method->code;
    const bool *is_target = find_jump_targets(plan);
    int *made = NEW_ARRAY(plan->arena, int, code->max_stack + 2);
    for (int i = 0; i < code->insns.count; i++) {
        const Insn *insn = &code->insns.at[i];
        if (insn->op == OP_LABEL && is_target[insn->label])
            memset(made, 0, sizeof *made * (size_t)(code->max_stack + 1));
        if (!plan_is_live(plan, i))
            continue;
        plan->steps[i].guard = guard_for(plan, table, i);
        plan->steps[i].initialises =
            plan->steps[i].guard == GUARD_STATIC && may_initialise(plan, table, insn);
        track_new_arrays(plan, i, made);
    }
}
