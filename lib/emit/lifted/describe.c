// Writes the tables of a lifted method, in the order that contract.def gives.
#include <string.h>

#include "emit/code/builder.h"
#include "emit/lifted/lifted.h"
#include "ir/descriptor.h"

enum { ROLE_NONE };

static void add_arguments(Buffer *out, const Member *method) {
    int slot = !(method->access & ACC_STATIC);
    add_number(out, slot + descriptor_parameter_count(method->descriptor));
    if (slot)
        add_number(out, 0);
    EACH_PARAMETER (type, method->descriptor) {
        add_number(out, slot);
        slot += kind_width(descriptor_kind(type));
    }
}

static void add_live_variables(Buffer *out, const FlowState *state, int max_locals) {
    int count = state->depth;
    for (int slot = 0; slot < max_locals; slot++)
        count += state->locals[slot].kind != 0;
    add_number(out, count);
    for (int slot = 0; slot < max_locals + state->depth; slot++)
        if (slot >= max_locals || state->locals[slot].kind)
            add_number(out, slot);
}

static int first_site_from(const Plan *plan, Label label) {
    for (int i = plan->flow->label_index[label]; i < plan->method->code->insns.count; i++)
        if (plan->steps[i].site)
            return plan->steps[i].site;
    return plan->entry_count;
}

static void add_handlers(Buffer *out, const Plan *plan) {
    const Code *code = plan->method->code;
    add_number(out, code->handlers.count);
    EACH (handler, code->handlers) {
        int target = plan_target(plan, handler->target);
        int first = first_site_from(plan, handler->from);
        bool used = plan->steps[target].head >= 0;
        add_number(out, first);
        add_number(out, used ? first_site_from(plan, handler->to) : first);
        add_number(out, used ? plan->blocks.at[plan->steps[target].head].rank : 0);
        add_text(out, handler->catches ? scoped_name(plan->arena, plan->class, handler->catches) : "");
    }
}

static const char *switch_text(const Plan *plan, int index) {
    const Switch *table = plan->method->code->insns.at[index].table;
    Buffer out = {0};
    add_number(&out, plan_rank(plan, index, plan_target(plan, table->otherwise)));
    add_number(&out, table->cases.count);
    EACH (item, table->cases)
        add_number(&out, item->key);
    add_number(&out, table->cases.count);
    EACH (item, table->cases)
        add_number(&out, plan_rank(plan, index, plan_target(plan, item->target)));
    const char *text = arena_strdup(plan->arena, out.bytes);
    buffer_free(&out);
    return text;
}

static const char *operand_text(const Plan *plan, int index) {
    // By newarray's type code, from 4 (JVMS 6.5).
    static const char *const arrays[] = {"[Z", "[C", "[F", "[D", "[B", "[S", "[I", "[J"};
    const Insn *insn = &plan->method->code->insns.at[index];
    if (insn->op == OP_ANEWARRAY)
        return scoped_name(
            plan->arena, plan->class,
            arena_printf(plan->arena, *insn->class_name == '[' ? "[%s" : "[L%s;", insn->class_name));
    switch (opcodes[insn->op].form) {
    case FORM_CONSTANT:
        return scoped_name(plan->arena, plan->class, insn->constant.text);
    case FORM_FIELD:
        return member_text(plan->arena, plan->class, insn->member);
    case FORM_METHOD:
        return callee_text(plan->arena, plan->class, insn, plan_receiver(plan, index).kind == 'N');
    case FORM_DYNAMIC:
        return plan->steps[index].dynamic;
    case FORM_CLASS:
    case FORM_DIMENSIONS:
        return scoped_name(plan->arena, plan->class, insn->class_name);
    case FORM_ARRAY_TYPE:
        return arrays[insn->number - 4];
    case FORM_SWITCH:
        return insn->marks & MARK_PLAIN ? "" : switch_text(plan, index);
    default:
        return "";
    }
}

// A loop that starts by asking an iterator for more can send the configurations that lack an element straight
// round again, since nothing has happened yet in the iteration.
static int role_of(const Plan *plan, int index) {
    const Insn *insns = plan->method->code->insns.at;
    const Block *block = &plan->blocks.at[plan->steps[index].block];
    if (insns[index].marks & MARK_EARLY)
        return ROLE_EARLY;
    if (plan->steps[index].twins)
        return -plan->steps[index].twins;
    bool opens_loop = block->rank_of_repeat >= 0 && insns[block->index].op == OP_ALOAD &&
                      plan_next_real(plan, block->index + 1) == index && plan->flow->before[index].depth == 1;
    if (opens_loop && insns[index].op == OP_INVOKEINTERFACE && !strcmp(insns[index].member->name, "hasNext"))
        return ROLE_LOOP_TEST + block->rank_of_repeat;
    return ROLE_NONE;
}

static void add_loop_locals(Buffer *out, const Plan *plan, const Loop *loop, bool only_needed) {
    Buffer slots = {0};
    int count = 0;
    for (int slot = 0; slot < plan->method->code->max_locals; slot++) {
        if (only_needed ? loop_needs(plan, loop, slot) : loop->touches[slot]) {
            add_number(&slots, slot);
            count++;
        }
    }
    add_number(out, count);
    buffer_add_text(out, count ? slots.bytes : "");
    buffer_free(&slots);
}

static void add_loop_sites(Buffer *out, const Plan *plan, const Loop *loop) {
    Buffer text = {0};
    add_number(&text, loop->highest_rank);
    add_loop_locals(&text, plan, loop, true);
    add_loop_locals(&text, plan, loop, false);
    for (int i = 0; i <= loop->exits.count; i++) {
        add_number(out, ROLE_NONE);
        add_text(out, i ? "" : text.bytes);
    }
    buffer_free(&text);
}

static void add_sites(Buffer *out, const Plan *plan) {
    add_number(out, plan->entry_count - plan->blocks.count);
    for (int i = 0; i < plan->method->code->insns.count; i++) {
        if (plan->steps[i].site) {
            add_number(out, role_of(plan, i));
            add_text(out, operand_text(plan, i));
        }
        if (plan->steps[i].site_after) {
            add_number(out,
                       flow_pushes(&plan->method->code->insns.at[i]) == 'V' ? ROLE_NONE : ROLE_AFTER_RESULT);
            add_text(out, "");
        }
    }
    EACH (loop, plan->loops)
        add_loop_sites(out, plan, loop);
}

const char *lifted_description(const Plan *plan) {
    const Member *method = plan->method;
    const Code *code = method->code;
    Buffer out = {0};
    add_number(&out, method->access);
    add_number(&out, flow_is_guaranteed_optimal(plan->arena, plan->class, method));
    add_text(&out, arena_strndup(plan->arena, descriptor_result(method->descriptor), 1));
    add_number(&out, code->max_locals);
    add_number(&out, code->max_locals + code->max_stack);
    add_arguments(&out, method);
    add_number(&out, plan->blocks.count);
    EACH (block, plan->blocks)
        add_live_variables(&out, &plan->flow->before[block->index], code->max_locals);
    add_number(&out, plan->block_of_rank.count);
    EACH (block, plan->block_of_rank)
        add_number(&out, *block);
    add_handlers(&out, plan);
    add_number(&out, plan->first_site);
    add_sites(&out, plan);
    const char *text = arena_strdup(plan->arena, out.bytes);
    buffer_free(&out);
    return text;
}
