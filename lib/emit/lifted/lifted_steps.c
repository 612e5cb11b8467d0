// Lifts the instructions that do not jump. Each is a call of the runtime, on values that are all Objects.
#include "emit/lifted/lifter.h"

enum { MOST_PACKED = RT_CALLS_PACK_4 - RT_CALLS_PACK_0 };

static void load_variable(Lifter *l, int slot) {
    put_load(&l->b, 'A', VARIABLES_SLOT);
    put_int(&l->b, slot);
    put(&l->b, OP_AALOAD);
}

static void store_variable(Lifter *l, int slot) {
    put_load(&l->b, 'A', VARIABLES_SLOT);
    put(&l->b, OP_SWAP);
    put_int(&l->b, slot);
    put(&l->b, OP_SWAP);
    put(&l->b, OP_AASTORE);
}

void spill(Lifter *l, int depth) {
    while (depth-- > 0)
        store_variable(l, l->original->max_locals + depth);
}

void reload(Lifter *l, int from, int to) {
    for (int i = from; i < to; i++)
        load_variable(l, l->original->max_locals + i);
}

void put_site(Lifter *l, int site) {
    put_member(&l->b, OP_GETSTATIC, l->companion, SITES_FIELD, SITES);
    put_int(&l->b, plan_site_index(l->plan, site));
}

void call_at_site(Lifter *l, RuntimeMember method) {
    put_site(l, l->plan->steps[l->index].site);
    put_runtime(&l->b, method);
}

static void lift_constant(Lifter *l) {
    if (l->insn->op == OP_LDC && l->insn->constant.kind == CONST_CLASS) {
        call_at_site(l, RT_OBJECT_CLASS_CONSTANT);
        return;
    }
    put_copy(&l->b, l->insn);
    put_box(&l->b, flow_pushes(l->insn));
}

static void lift_increment(Lifter *l) {
    load_variable(l, l->insn->number);
    put_int(&l->b, l->insn->amount);
    put_box(&l->b, 'I');
    put_runtime(&l->b, RT_ARITHMETIC_ADD);
    store_variable(l, l->insn->number);
}

static void lift_arithmetic(Lifter *l) {
    if (l->insn->op == OP_IADD) {
        put_runtime(&l->b, RT_ARITHMETIC_ADD);
        return;
    }
    put_int(&l->b, l->insn->op);
    if (opcodes[l->insn->op].can_throw)
        call_at_site(l, RT_ARITHMETIC_DIVIDE);
    else if (flow_pops(l->insn) == 2)
        put_runtime(&l->b, RT_ARITHMETIC_BINARY);
    else
        put_runtime(&l->b, RT_ARITHMETIC_UNARY);
}

static void pack(Lifter *l, int count) {
    put_runtime(&l->b, RT_CALLS_PACK_0 + (count < MOST_PACKED ? count : MOST_PACKED));
    for (; count > MOST_PACKED; count--)
        put_runtime(&l->b, RT_CALLS_PREPEND);
}

static bool is_copy_of(Value value, Value made) {
    return value.kind == 'N' && value.made_at == made.made_at;
}

// `new` left placeholders; the object on top of the stack takes their places.
static void replace_placeholders(Lifter *l, Value made, int depth) {
    int copies = 0;
    for (int slot = 0; slot < l->original->max_locals; slot++)
        if (is_copy_of(l->state->locals[slot], made)) {
            put(&l->b, OP_DUP);
            store_variable(l, slot);
        }
    for (int i = 0; i < depth; i++)
        copies += is_copy_of(l->state->stack[i], made);
    if (copies == 1 && is_copy_of(l->state->stack[depth - 1], made)) {
        put(&l->b, OP_SWAP);
        put(&l->b, OP_POP);
        return;
    }
    put_store(&l->b, 'A', SCRATCH_SLOT);
    spill(l, depth);
    for (int i = 0; i < depth; i++) {
        if (is_copy_of(l->state->stack[i], made))
            put_load(&l->b, 'A', SCRATCH_SLOT);
        else
            load_variable(l, l->original->max_locals + i);
    }
}

static void lift_call(Lifter *l) {
    Value receiver = plan_receiver(l->plan, l->index);
    bool constructs = receiver.kind == 'N';
    pack(l, flow_pops(l->insn) - constructs);
    if (constructs) {
        put(&l->b, OP_SWAP);
        put(&l->b, OP_POP);
    }
    call_at_site(l, l->insn->op == OP_INVOKEDYNAMIC  ? RT_DYNAMIC_INVOKE
                    : l->plan->steps[l->index].twins ? RT_CALLS_INVOKE_TWIN
                                                     : RT_CALLS_INVOKE);
    if (constructs)
        replace_placeholders(l, receiver, l->state->depth - flow_pops(l->insn));
    else if (flow_pushes(l->insn) == 'V')
        put(&l->b, OP_POP);
}

// The instructions that are one call of the runtime, with their operands and their site.
static void lift_by_table(Lifter *l) {
    static const RuntimeMember calls[] = {
        [OP_GETSTATIC] = RT_FIELD_GETSTATIC,
        [OP_PUTSTATIC] = RT_FIELD_PUTSTATIC,
        [OP_GETFIELD] = RT_FIELD_GETFIELD,
        [OP_PUTFIELD] = RT_FIELD_PUTFIELD,
        [OP_AALOAD] = RT_ARRAY_LOAD,
        [OP_AASTORE] = RT_ARRAY_STORE,
        [OP_NEWARRAY] = RT_ARRAY_CREATE,
        [OP_ARRAYLENGTH] = RT_ARRAY_LENGTH,
        [OP_NEW] = RT_OBJECT_ANNOUNCE,
        [OP_ATHROW] = RT_OBJECT_ATHROW,
        [OP_CHECKCAST] = RT_OBJECT_CHECKCAST,
        [OP_INSTANCEOF] = RT_OBJECT_INSTANCE_OF,
        [OP_MONITORENTER] = RT_OBJECT_MONITORENTER,
        [OP_MONITOREXIT] = RT_OBJECT_MONITOREXIT,
    };
    int op = l->insn->op;
    Family family = opcodes[op].family;
    if (family == FAMILY_ARRAY_LOAD || family == FAMILY_ARRAY_STORE)
        op = family == FAMILY_ARRAY_LOAD ? OP_AALOAD : OP_AASTORE;
    if (family == FAMILY_NEW_ARRAY) {
        pack(l, flow_pops(l->insn));
        op = OP_NEWARRAY;
    }
    call_at_site(l, calls[op]);
}

void lift_step(Lifter *l) {
    switch (opcodes[l->insn->op].family) {
    case FAMILY_NOTHING:
        put(&l->b, OP_NOP);
        break;
    case FAMILY_CONSTANT:
        lift_constant(l);
        break;
    case FAMILY_LOAD:
        load_variable(l, l->insn->number);
        break;
    case FAMILY_STORE:
        store_variable(l, l->insn->number);
        break;
    case FAMILY_INCREMENT:
        lift_increment(l);
        break;
    case FAMILY_SHUFFLE:
        put(&l->b, flow_shuffle_by_values(l->insn->op, l->state));
        break;
    case FAMILY_ARITHMETIC:
        lift_arithmetic(l);
        break;
    case FAMILY_CALL:
    case FAMILY_DYNAMIC:
        lift_call(l);
        break;
    default:
        lift_by_table(l);
    }
}
