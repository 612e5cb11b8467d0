// Lifts the instructions that do not jump. Each is a call of the runtime, on values that are all Objects.
#include "emit/lifter.h"

enum { MOST_PACKED = 4 };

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

void call_at_site(Lifter *l, const char *owner, const char *name, const char *descriptor) {
    put_site(l, l->plan->steps[l->index].site);
    put_call(&l->b, owner, name, descriptor);
}

static void lift_constant(Lifter *l) {
    if (l->insn->op == OP_LDC && l->insn->constant.kind == CONST_CLASS) {
        call_at_site(l, RUNTIME("ObjectOps"), "classConstant", "(" AT_SITE ")" OBJECT);
        return;
    }
    put_copy(&l->b, l->insn);
    put_box(&l->b, flow_pushes(l->insn));
}

static void lift_increment(Lifter *l) {
    load_variable(l, l->insn->number);
    put_int(&l->b, l->insn->amount);
    put_box(&l->b, 'I');
    put_call(&l->b, RUNTIME("Arithmetic"), "add", "(" OBJECT OBJECT ")" OBJECT);
    store_variable(l, l->insn->number);
}

static void lift_arithmetic(Lifter *l) {
    if (l->insn->op == OP_IADD) {
        put_call(&l->b, RUNTIME("Arithmetic"), "add", "(" OBJECT OBJECT ")" OBJECT);
        return;
    }
    put_int(&l->b, l->insn->op);
    if (opcodes[l->insn->op].can_throw)
        call_at_site(l, RUNTIME("Arithmetic"), "divide", "(" OBJECT OBJECT "I" AT_SITE ")" OBJECT);
    else if (flow_pops(l->insn) == 2)
        put_call(&l->b, RUNTIME("Arithmetic"), "binary", "(" OBJECT OBJECT "I)" OBJECT);
    else
        put_call(&l->b, RUNTIME("Arithmetic"), "unary", "(" OBJECT "I)" OBJECT);
}

static void pack(Lifter *l, int count) {
    static const char *const descriptors[] = {
        "()" OBJECTS, "(" OBJECT ")" OBJECTS, "(" OBJECT OBJECT ")" OBJECTS,
        "(" OBJECT OBJECT OBJECT ")" OBJECTS, "(" OBJECT OBJECT OBJECT OBJECT ")" OBJECTS};
    put_call(&l->b, RUNTIME("Calls"), "pack", descriptors[count < MOST_PACKED ? count : MOST_PACKED]);
    for (; count > MOST_PACKED; count--)
        put_call(&l->b, RUNTIME("Calls"), "prepend", "(" OBJECT OBJECTS ")" OBJECTS);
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
    call_at_site(l, l->insn->op == OP_INVOKEDYNAMIC ? RUNTIME("Dynamic") : RUNTIME("Calls"), "invoke",
                 "(" OBJECTS AT_SITE ")" OBJECT);
    if (constructs)
        replace_placeholders(l, receiver, l->state->depth - flow_pops(l->insn));
    else if (flow_pushes(l->insn) == 'V')
        put(&l->b, OP_POP);
}

// The instructions that are one call of the runtime, with their operands and their site.
static void lift_by_table(Lifter *l) {
    static const struct {
        const char *owner, *name, *descriptor;
    } calls[] = {
        [OP_GETSTATIC] = {RUNTIME("FieldOps"), "getstatic", "(" AT_SITE ")" OBJECT},
        [OP_PUTSTATIC] = {RUNTIME("FieldOps"), "putstatic", "(" OBJECT AT_SITE ")V"},
        [OP_GETFIELD] = {RUNTIME("FieldOps"), "getfield", "(" OBJECT AT_SITE ")" OBJECT},
        [OP_PUTFIELD] = {RUNTIME("FieldOps"), "putfield", "(" OBJECT OBJECT AT_SITE ")V"},
        [OP_AALOAD] = {RUNTIME("ArrayOps"), "load", "(" OBJECT OBJECT AT_SITE ")" OBJECT},
        [OP_AASTORE] = {RUNTIME("ArrayOps"), "store", "(" OBJECT OBJECT OBJECT AT_SITE ")V"},
        [OP_NEWARRAY] = {RUNTIME("ArrayOps"), "create", "(" OBJECTS AT_SITE ")" OBJECT},
        [OP_ARRAYLENGTH] = {RUNTIME("ArrayOps"), "length", "(" OBJECT AT_SITE ")" OBJECT},
        [OP_NEW] = {RUNTIME("ObjectOps"), "announce", "(" AT_SITE ")" OBJECT},
        [OP_ATHROW] = {RUNTIME("ObjectOps"), "athrow", "(" OBJECT AT_SITE ")V"},
        [OP_CHECKCAST] = {RUNTIME("ObjectOps"), "checkcast", "(" OBJECT AT_SITE ")" OBJECT},
        [OP_INSTANCEOF] = {RUNTIME("ObjectOps"), "instanceOf", "(" OBJECT AT_SITE ")" OBJECT},
        [OP_MONITORENTER] = {RUNTIME("ObjectOps"), "monitorenter", "(" OBJECT AT_SITE ")V"},
        [OP_MONITOREXIT] = {RUNTIME("ObjectOps"), "monitorexit", "(" OBJECT AT_SITE ")V"},
    };
    int op = l->insn->op;
    Family family = opcodes[op].family;
    if (family == FAMILY_ARRAY_LOAD || family == FAMILY_ARRAY_STORE)
        op = family == FAMILY_ARRAY_LOAD ? OP_AALOAD : OP_AASTORE;
    if (family == FAMILY_NEW_ARRAY) {
        pack(l, flow_pops(l->insn));
        op = OP_NEWARRAY;
    }
    call_at_site(l, calls[op].owner, calls[op].name, calls[op].descriptor);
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
