// A guard copies the operands that it needs, and jumps to a stub if the runtime says so; the original
// instruction then follows untouched, so it throws what it always threw.
#include "emit/plain/guarder.h"
#include "emit/plain/loading.h"

#include <string.h>

#include "emit/code/dynamic.h"
#include "emit/plan/aloof.h"
#include "ir/descriptor.h"
#include "ir/frames.h"

enum { MOST_DIRECT_OPERANDS = 3 };

void hold(Guarder *g, int count) {
    g->held = count;
    for (int i = g->state->depth - 1; i >= g->state->depth - count; i--)
        put_store(&g->b, g->state->stack[i].kind, stub_temporary(&g->stubs, g->state, count, i));
    int end = stub_temporary(&g->stubs, g->state, count, g->state->depth);
    if (count && end > g->b.code->max_locals)
        g->b.code->max_locals = end;
}

void put_operand(Guarder *g, int depth) {
    if (depth < g->state->depth - g->held)
        put(&g->b, OP_DUP);
    else
        put_load(&g->b, g->state->stack[depth].kind, stub_temporary(&g->stubs, g->state, g->held, depth));
}

static void release(Guarder *g) {
    for (int i = g->state->depth - g->held; i < g->state->depth; i++)
        put_operand(g, i);
    g->held = 0;
}

static RuntimeMember out_of_line(RuntimeMember guard) {
    static const RuntimeMember pairs[][2] = {{RT_PLAIN_READS, RT_FAR_READS},
                                             {RT_PLAIN_WRITES, RT_FAR_WRITES},
                                             {RT_PLAIN_READS_STATIC, RT_FAR_READS_STATIC},
                                             {RT_PLAIN_WRITES_STATIC, RT_FAR_WRITES_STATIC},

                                             {RT_PLAIN_CALLS_1, RT_FAR_CALLS_1},
                                             {RT_PLAIN_CALLS_2, RT_FAR_CALLS_2},
                                             {RT_PLAIN_CALLS_3, RT_FAR_CALLS_3}};
    for (int i = 0; i < LENGTH(pairs); i++)
        if (pairs[i][0] == guard)
            return pairs[i][1];
    return guard;
}

// Calls a guard whose other arguments are on the stack.
static void ask_at(Guarder *g, const FlowState *state, int site, RuntimeMember guard) {
    put_int(&g->b, site);
    put_runtime(&g->b, g->is_huge ? out_of_line(guard) : guard);
    if (site == NOWHERE)
        put(&g->b, OP_POP);
    else
        put_jump(&g->b, OP_IFNE, stub_for(&g->stubs, state, g->held));
}

void ask(Guarder *g, RuntimeMember guard) {
    bool enters = g->hands_over && plan_enters_at(g->plan, g->index);
    ask_at(g, g->state, enters ? g->plan->steps[g->index].site : NOWHERE, guard);
}

static void guard_class(Guarder *g, const char *name) {
    put_class(&g->b, name);
    ask(g, RT_PLAIN_USES);
}

static bool is_flag_getter(const Guarder *g) {
    const Member *method = g->plan->method;
    int first = plan_next_real(g->plan, 0);
    return g->insn->op == OP_GETFIELD && !strcmp(g->insn->member->descriptor, "Z") &&
           !strcmp(method->descriptor, "()Z") && !(method->access & ACC_SYNCHRONIZED) &&
           !method->code->handlers.count && g->index == first + 1 && g->insn[1].op == OP_IRETURN;
}

static void guard_field(Guarder *g) {
    if (is_flag_getter(g)) {
        guard_getter(g);
        return;
    }
    bool writes = g->insn->op == OP_PUTFIELD;
    hold(g, writes);
    put(&g->b, OP_DUP);
    put_int(&g->b, name_key(g->insn->member->name));
    ask(g, writes ? RT_PLAIN_WRITES : RT_PLAIN_READS);
}

static void guard_static(Guarder *g) {
    MemberRef *field = g->insn->member;
    if (g->plan->steps[g->index].initialises) {
        // The class's initialiser may be what gives the field its shadow.
        put(&g->b, OP_GETSTATIC)->member = field;
        put(&g->b, kind_width(descriptor_kind(field->descriptor)) == 2 ? OP_POP2 : OP_POP);
    }
    put_class(&g->b, field->owner);
    put_int(&g->b, name_key(field->name));
    ask(g, g->insn->op == OP_PUTSTATIC ? RT_PLAIN_WRITES_STATIC : RT_PLAIN_READS_STATIC);
}

static void guard_element(Guarder *g) {
    bool stores = opcodes[g->insn->op].family == FAMILY_ARRAY_STORE;
    hold(g, stores);
    put(&g->b, OP_DUP2);
    if (g->is_huge) {
        ask(g, stores ? RT_FAR_STORES : RT_FAR_LOADS);
        return;
    }
    put_int(&g->b, g->insn->op - (stores ? OP_IASTORE : OP_IALOAD));
    ask(g, stores ? RT_PLAIN_STORES_KIND : RT_PLAIN_LOADS_KIND);
}

static void guard_interface(Guarder *g) {
    hold(g, flow_pops(g->insn) - 1);
    put(&g->b, OP_DUP);
    put_int(&g->b, name_key(g->insn->member->name));
    ask(g, RT_PLAIN_CALLS_OWN);
}

// The lowest operand stays on the stack: had it passed through a temporary, the message of a
// NullPointerException would name that.
static void put_operand_array(Guarder *g, int lowest, int count) {
    static const Opcode store_lowest[] = {OP_DUP_X1, OP_SWAP, OP_ICONST_0, OP_SWAP, OP_AASTORE};
    put(&g->b, OP_DUP);
    put_int(&g->b, count);
    put_typed(&g->b, OP_ANEWARRAY, OBJECT_CLASS);
    for (int i = 0; i < LENGTH(store_lowest); i++)
        put(&g->b, store_lowest[i]);
    for (int depth = lowest + 1, position = 1; depth < g->state->depth; depth++) {
        if (g->state->stack[depth].kind != 'A')
            continue;
        put(&g->b, OP_DUP);
        put_int(&g->b, position++);
        put_operand(g, depth);
        put(&g->b, OP_AASTORE);
    }
}

static bool is_method(const MemberRef *callee, const char *owner, const char *name) {
    return !strcmp(callee->owner, owner) && !strcmp(callee->name, name);
}

static bool walks_stack(const MemberRef *callee) {
    return is_method(callee, "java/lang/StackWalker", "walk");
}

static bool lists_stack(const MemberRef *callee) {
    return is_method(callee, "java/lang/Thread", "getStackTrace");
}

// In some way that the runtime cannot correct afterwards.
static bool looks_at_stack(const MemberRef *callee) {
    return (!strcmp(callee->name, "printStackTrace") || !strcmp(callee->name, "getStackTrace") ||
            !strcmp(callee->owner, "java/lang/StackWalker")) &&
           !walks_stack(callee) && !lists_stack(callee);
}

static void guard_barrier(Guarder *g) {
    static const RuntimeMember guards[] = {RT_PLAIN_CALLS_1, RT_PLAIN_CALLS_1, RT_PLAIN_CALLS_2,
                                           RT_PLAIN_CALLS_3};
    const MemberRef *callee = g->insn->member;
    if (g->insn->op == OP_INVOKESTATIC && !(g->insn->marks & MARK_READY) &&
        !starts_with(callee->owner, "java/"))
        guard_class(g, callee->owner);
    int depth = g->state->depth;
    int lowest = depth;
    int count = 0;
    for (int i = depth - 1; i >= depth - flow_pops(g->insn); i--)
        if (g->state->stack[i].kind == 'A') {
            lowest = i;
            count++;
        }
    bool many = count > MOST_DIRECT_OPERANDS;
    hold(g, count ? depth - lowest - 1 : 0);
    if (count && !many && looks_at_stack(callee)) {
        put_operand(g, lowest);
        put_runtime(&g->b, RT_TRACES_BEFORE_LOOK);
    }
    if (many)
        put_operand_array(g, lowest, count);
    else if (!count)
        put(&g->b, OP_ACONST_NULL);
    for (int i = lowest; i < depth && !many; i++)
        if (g->state->stack[i].kind == 'A')
            put_operand(g, i);
    const char *text =
        callee_text(g->b.arena, g->plan->class, g->insn, plan_receiver(g->plan, g->index).kind == 'N');
    put_string(&g->b, text);
    put_int(&g->b, name_key(text) + (class_is_aloof(g->plan->class->name) ? KEY_COUNT : 0));
    ask(g, many ? RT_PLAIN_CALLS_WITH_MANY : guards[count]);
}

static void guard_concat(Guarder *g) {
    int depth = g->state->depth - flow_pops(g->insn);
    EACH_PARAMETER (type, g->insn->dynamic->descriptor) {
        if (!is_value_type(type)) {
            if (!g->held)
                hold(g, g->state->depth - depth - 1);
            put_operand(g, depth);
            ask(g, RT_PLAIN_JOINS);
        }
        depth++;
    }
}

static void guard_record(Guarder *g) {
    bool compares = flow_pops(g->insn) == 2;
    put(&g->b, compares ? OP_DUP2 : OP_DUP);
    if (!compares)
        put(&g->b, OP_ACONST_NULL);
    ask(g, RT_PLAIN_INSPECTS);
}

static void guard_before(Guarder *g) {
    const Insn *insn = g->insn;
    if (g->is_light && plan_is_shared_guard(g->plan, g->index)) {
        if (g->plan->is_stale[g->index]) {
            put_places(g);
            ask(g, RT_QUIET_ENDS);
        }
        return;
    }
    switch (g->plan->steps[g->index].guard) {
    case GUARD_FIELD:
        guard_field(g);
        break;
    case GUARD_STATIC:
        guard_static(g);
        break;
    case GUARD_ELEMENT:
        guard_element(g);
        break;
    case GUARD_CLASS:
    case GUARD_OWN_CALL:
        if (insn->op == OP_NEW || (insn->op == OP_INVOKESTATIC && !(insn->marks & MARK_READY)))
            guard_class(g, insn->op == OP_NEW ? insn->class_name : insn->member->owner);
        break;
    case GUARD_INTERFACE:
        guard_interface(g);
        break;
    case GUARD_EARLY:
        ask(g, RT_PLAIN_CONSTRUCTS);
        break;
    case GUARD_BARRIER:
        guard_barrier(g);
        break;
    case GUARD_CONCAT:
        guard_concat(g);
        break;
    case GUARD_RECORD:
        guard_record(g);
        break;
    case GUARD_UNKNOWN_LINK:
        put_runtime(&g->b, RT_PLAIN_CALLS_DYNAMIC);
        break;
    case GUARD_NONE:
        break;
    }
    release(g);
}

bool may_open_foreign_call(Guard guard) {
    return guard == GUARD_INTERFACE || guard == GUARD_BARRIER || guard == GUARD_CONCAT ||
           guard == GUARD_RECORD;
}

// Pushes the object that a call gave or constructed, if the code still has it.
static bool put_outcome(Guarder *g) {
    Value receiver = plan_receiver(g->plan, g->index);
    int below = g->state->depth - flow_pops(g->insn) - 1;
    bool on_top = receiver.kind == 'N' && below >= 0 && g->state->stack[below].kind == 'N' &&
                  g->state->stack[below].made_at == receiver.made_at;
    if (on_top || flow_pushes(g->insn) == 'A')
        put(&g->b, OP_DUP);
    else if (receiver.kind == 'T' && g->state->locals[0].kind == 'T')
        put_load(&g->b, 'A', 0);
    else
        return false;
    return true;
}

// The call may have thrown in some configurations, so what only its handlers read is still needed.
static const FlowState *state_after_call(Guarder *g) {
    const Code *code = g->plan->method->code;
    if (!code->handlers.count)
        return g->state + 1;
    FlowState *after = NEW(g->b.arena, FlowState);
    Value *locals = NEW_ARRAY(g->b.arena, Value, code->max_locals);
    *after = g->state[1];
    for (int slot = 0; slot < code->max_locals; slot++) {
        Value before = g->state->locals[slot];
        bool was_usable = before.kind != 'N' && before.kind != 'T';
        locals[slot] = !after->locals[slot].kind && was_usable ? before : after->locals[slot];
    }
    after->locals = locals;
    return after;
}

void guard_after_call(Guarder *g) {
    const Step *step = &g->plan->steps[g->index];
    RuntimeMember guard = RT_PLAIN_AFTER;
    if (may_open_foreign_call(step->guard)) {
        guard = put_outcome(g) ? RT_PLAIN_AFTER_RESULT : RT_PLAIN_AFTER_LEVEL;
        put_load(&g->b, 'I', g->level_slot);
    }
    bool enters = g->hands_over && plan_enters_after(g->plan, g->index);
    ask_at(g, state_after_call(g), enters ? step->site_after : NOWHERE, guard);
}

// Whether anything of an instance can change once it is constructed.
static bool has_changing_fields(const Class *class) {
    EACH (field, class->fields)
        if (!(field->access & (ACC_STATIC | ACC_FINAL)))
            return true;
    const char *super = class->super_name ? class->super_name : OBJECT_CLASS;
    return starts_with(super, "java") && strcmp(super, OBJECT_CLASS) != 0 &&
           strcmp(super, "java/lang/Record") != 0 && strcmp(super, "java/lang/Enum") != 0;
}

static void note_new_object(Guarder *g) {
    Builder *b = &g->b;
    const char *description = g->plan->steps[g->index].dynamic;
    if (g->insn->op == OP_MULTIANEWARRAY) {
        put(b, OP_DUP);
        put_int(b, g->insn->number);
        put_runtime(b, RT_PLAIN_BORN_NESTED);
    } else if (opcodes[g->insn->op].family == FAMILY_NEW_ARRAY) {
        put(b, OP_DUP);
        put_runtime(b, RT_PLAIN_BORN);
    } else if (plan_receiver(g->plan, g->index).kind == 'T' && has_changing_fields(g->plan->class)) {
        if (put_outcome(g))
            put_runtime(b, RT_PLAIN_BORN);
    } else if (description && dynamic_kind(g->insn->dynamic) == DYNAMIC_LAMBDA) {
        const char *type = descriptor_result(g->insn->dynamic->descriptor);
        bool captures = flow_pops(g->insn) > 0;
        if (captures)
            put(b, OP_DUP);
        put_string(b, description);
        put_runtime(b, RT_PLAIN_MADE);
        if (captures)
            put(b, OP_POP);
        else
            put_typed(b, OP_CHECKCAST, arena_strndup(b->arena, type + 1, strlen(type) - 2));
    }
}

void put_guarded(Guarder *g) {
    const char *result = descriptor_result(g->plan->method->descriptor);
    put_fork_test(g, false);
    guard_before(g);
    if (g->insn->op == OP_NEW)
        put_label(&g->b, g->stubs.label_of_new[g->index]);
    if (g->insn->op == OP_RETURN)
        put_initialiser_end(&g->b, g->plan);
    if (g->insn->op == OP_ARETURN && !is_value_type(result) &&
        (*result == '[' || starts_with(result, "Ljava"))) {
        put(&g->b, OP_DUP);
        put_runtime(&g->b, RT_PLAIN_RETURNS);
    }
    if (g->insn->op == OP_ARETURN && loads_classes(g->plan))
        put_runtime(&g->b, RT_LOADING_ENDS);
    bool is_virtual = g->insn->op == OP_INVOKEVIRTUAL;
    if (is_virtual && walks_stack(g->insn->member))
        put_runtime(&g->b, RT_TRACES_WALKING);
    put_copy(&g->b, g->insn);
    if (is_virtual && lists_stack(g->insn->member))
        put_runtime(&g->b, RT_TRACES_CLEANED);
    note_new_object(g);
    put_fork_test(g, true);
    if (g->plan->steps[g->index].site_after)
        guard_after_call(g);
}

// Returns the slots that the types take.
static int copy_types(const Guarder *g, FrameTypes *to, const FrameTypes *from) {
    int slots = 0;
    EACH (type, *from) {
        FrameType *copy = PUSH(g->b.arena, *to);
        *copy = *type;
        // A guard may now stand between the old label and its `new`.
        if (type->tag == TYPE_UNINITIALIZED)
            copy->made_at = g->stubs.label_of_new[plan_target(g->plan, type->made_at)];
        slots += frame_type_width(*type);
    }
    return slots;
}

Frame *guarded_frame(const Guarder *g, const Frame *original) {
    Frame *frame = NEW(g->b.arena, Frame);
    copy_types(g, &frame->stack, &original->stack);
    add_own_locals(g->b.arena, &frame->locals, copy_types(g, &frame->locals, &original->locals),
                   g->plan->method->code->max_locals, g->stubs.first_temporary);
    return frame;
}

void add_local_name(Guarder *g, Atom *row) {
    if (!g->copied_locals)
        g->copied_locals = attribute_add(g->b.arena, &g->b.code->attributes, local_names_attribute,
                                         local_names_attribute->name);
    *PUSH(g->b.arena, g->copied_locals->rows) = (Row){row, LOCAL_ATOMS, LOCAL_ATOMS};
}
