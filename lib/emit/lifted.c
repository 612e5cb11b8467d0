// Every value is an Object, the original's locals live in the frame's array, and the operand stack is used as
// in the original, but is empty between VBlocks. The method is a loop around one switch over its entries: the
// heads of its VBlocks, and the sites where the plain copy hands over. It has no handlers; the frame finds
// those.
#include "emit/lifted.h"

#include <string.h>

#include "emit/builder.h"
#include "ir/descriptor.h"

#define AT_SITE FRAME "I"

enum { FRAME_SLOT, VARIABLES_SLOT, SCRATCH_SLOT, LOCAL_COUNT };
enum { EXTRA_STACK = 5, MOST_PACKED = 4 };

// An entry that must load the stack from the frame before it goes to its place.
typedef struct {
    Label entry, place;
    int depth;
} Landing;

typedef struct {
    Builder b;
    const Plan *plan;
    const Code *original;
    Label dispatch;
    Switch *entries;
    Label *label_at; // by instruction index, for jumps within a VBlock; 0 where there is none
    Frame **frames;  // by stack depth
    VEC(Landing) landings;
    int index;
    const Insn *insn;
    const FlowState *state;
    bool falls_through;
} Lifter;

static void put_place(Lifter *l, Label label, int depth) {
    if (!l->frames[depth]) {
        Frame *frame = l->frames[depth] = NEW(l->b.arena, Frame);
        add_type(l->b.arena, &frame->locals, TYPE_OBJECT, RUNTIME("Frame"));
        add_type(l->b.arena, &frame->locals, TYPE_OBJECT, OBJECTS);
        for (int i = 0; i < depth; i++)
            add_type(l->b.arena, &frame->stack, TYPE_OBJECT, OBJECT_CLASS);
    }
    put_label(&l->b, label);
    put_frame(&l->b, l->frames[depth]);
}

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

static void spill(Lifter *l, int depth) {
    while (depth-- > 0)
        store_variable(l, l->original->max_locals + depth);
}

// Spills what lies under the top value, and leaves that.
static void spill_under(Lifter *l, int depth) {
    while (depth-- > 0) {
        put(&l->b, OP_SWAP);
        store_variable(l, l->original->max_locals + depth);
    }
}

static void reload(Lifter *l, int depth) {
    for (int i = 0; i < depth; i++)
        load_variable(l, l->original->max_locals + i);
}

static void call_at_site(Lifter *l, const char *owner, const char *name, const char *descriptor) {
    put_load(&l->b, 'A', FRAME_SLOT);
    put_int(&l->b, l->plan->steps[l->index].site);
    put_call(&l->b, owner, name, descriptor);
}

static void go_to_dispatch(Lifter *l) {
    put_jump(&l->b, OP_GOTO, l->dispatch);
    l->falls_through = false;
}

static int target_of(const Lifter *l, Label label) {
    return plan_next_real(l->plan, l->plan->flow->label_index[label]);
}

// Goes from the instruction at `from` to that at `to`, through the frame if a VBlock starts there.
static void put_edge(Lifter *l, int from, int to) {
    if (l->plan->steps[to].head < 0) {
        put_jump(&l->b, OP_GOTO, l->label_at[to]);
        l->falls_through = false;
        return;
    }
    spill(l, l->plan->flow->before[to].depth);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_int(&l->b, plan_rank(l->plan, from, to));
    put_member(&l->b, OP_INVOKEVIRTUAL, RUNTIME("Frame"), "jump", "(I)V");
    go_to_dispatch(l);
}

static void put_entry(Lifter *l, int site, int depth) {
    Label place = new_label(&l->b);
    put_place(l, place, depth);
    Label entry = depth ? new_label(&l->b) : place;
    if (depth)
        *PUSH(l->b.arena, l->landings) = (Landing){entry, place, depth};
    l->entries->cases.at[site].target = entry;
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

// Completes a test's operands to two and a relation: eq, ne, lt, ge, gt or le, from 0.
static void put_relation(Lifter *l) {
    int op = l->insn->op;
    if (op >= OP_IFNULL) {
        put(&l->b, OP_ACONST_NULL);
    } else if (op <= OP_IFLE) {
        put_int(&l->b, 0);
        put_box(&l->b, 'I');
    }
    put_int(&l->b, op >= OP_IFNULL ? op - OP_IFNULL : (op - OP_IFEQ) % 6);
}

static void lift_test(Lifter *l) {
    int target = target_of(l, l->insn->label);
    int depth = l->state->depth - flow_pops(l->insn);
    put_relation(l);
    if (l->insn->marks & MARK_PLAIN) {
        Label next = new_label(&l->b);
        put_call(&l->b, RUNTIME("Tests"), "holds", "(" OBJECT OBJECT "I)Z");
        put_jump(&l->b, OP_IFEQ, next);
        put_edge(l, l->index, target);
        put_place(l, next, depth);
        l->falls_through = true;
        return;
    }
    put_call(&l->b, RUNTIME("Tests"), "where", "(" OBJECT OBJECT "I)" CONTEXT);
    spill_under(l, depth);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_int(&l->b, plan_rank(l->plan, l->index, target));
    put_int(&l->b, plan_rank(l->plan, l->index, plan_next_real(l->plan, l->index + 1)));
    put_call(&l->b, RUNTIME("Frame"), "branch", "(" CONTEXT FRAME "II)V");
    go_to_dispatch(l);
}

static void lift_switch(Lifter *l) {
    int depth = l->state->depth - 1;
    if (!(l->insn->marks & MARK_PLAIN)) {
        spill_under(l, depth);
        call_at_site(l, RUNTIME("Frame"), "select", "(" OBJECT AT_SITE ")V");
        go_to_dispatch(l);
        return;
    }
    const Switch *original = l->insn->table;
    Switch *table = NEW(l->b.arena, Switch);
    table->otherwise = new_label(&l->b);
    EACH (item, original->cases)
        *PUSH(l->b.arena, table->cases) = (SwitchCase){item->key, new_label(&l->b)};
    put_call(&l->b, RUNTIME("Tests"), "key", "(" OBJECT ")I");
    put(&l->b, l->insn->op)->table = table;
    for (int i = 0; i <= table->cases.count; i++) {
        bool is_case = i < table->cases.count;
        put_place(l, is_case ? table->cases.at[i].target : table->otherwise, depth);
        put_edge(l, l->index, target_of(l, is_case ? original->cases.at[i].target : original->otherwise));
    }
}

static void lift_return(Lifter *l) {
    if (l->insn->op == OP_RETURN)
        put(&l->b, OP_ACONST_NULL);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_call(&l->b, RUNTIME("Frame"), "returns", "(" OBJECT FRAME ")V");
    for (int left = l->state->depth - flow_pops(l->insn); left > 0; left--)
        put(&l->b, OP_POP);
    go_to_dispatch(l);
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
    if (op == OP_ATHROW) {
        // Never reached: the call has emptied the context.
        put(&l->b, OP_RETURN);
        l->falls_through = false;
    }
}

static void lift_instruction(Lifter *l) {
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
    case FAMILY_TEST:
        lift_test(l);
        break;
    case FAMILY_JUMP:
        put_edge(l, l->index, target_of(l, l->insn->label));
        break;
    case FAMILY_SWITCH:
        lift_switch(l);
        break;
    case FAMILY_RETURN:
        lift_return(l);
        break;
    case FAMILY_CALL:
    case FAMILY_DYNAMIC:
        lift_call(l);
        break;
    default:
        lift_by_table(l);
    }
}

static void want_label(Lifter *l, Label original) {
    int target = target_of(l, original);
    if (!l->label_at[target] && l->plan->steps[target].head < 0)
        l->label_at[target] = new_label(&l->b);
}

static void label_inner_targets(Lifter *l) {
    for (int i = 0; i < l->original->insns.count; i++) {
        const Insn *insn = &l->original->insns.at[i];
        OperandForm form = l->plan->flow->before[i].reached ? opcodes[insn->op].form : FORM_NONE;
        if (form == FORM_LABEL)
            want_label(l, insn->label);
        if (form != FORM_SWITCH)
            continue;
        want_label(l, insn->table->otherwise);
        EACH (item, insn->table->cases)
            want_label(l, item->target);
    }
}

static Label put_dispatch(Lifter *l) {
    Frame *start = NEW(l->b.arena, Frame);
    add_type(l->b.arena, &start->locals, TYPE_OBJECT, RUNTIME("Frame"));
    put_label(&l->b, l->dispatch);
    put_frame(&l->b, start);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_member(&l->b, OP_GETFIELD, RUNTIME("Frame"), "variables", OBJECTS);
    put_store(&l->b, 'A', VARIABLES_SLOT);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_member(&l->b, OP_GETFIELD, RUNTIME("Frame"), "entry", "I");
    Label done = l->entries->otherwise = new_label(&l->b);
    for (int entry = 0; entry < l->plan->entry_count; entry++)
        *PUSH(l->b.arena, l->entries->cases) = (SwitchCase){entry, done};
    put(&l->b, OP_TABLESWITCH)->table = l->entries;
    return done;
}

static void lift_body(Lifter *l) {
    const Insn *line = NULL;
    int previous = 0;
    for (l->index = 0; l->index < l->original->insns.count; l->index++) {
        l->insn = &l->original->insns.at[l->index];
        l->state = &l->plan->flow->before[l->index];
        line = l->insn->op == OP_LINE ? l->insn : line;
        if (opcodes[l->insn->op].form == FORM_PSEUDO || !l->state->reached)
            continue;
        const Step *step = &l->plan->steps[l->index];
        if (step->head >= 0) {
            if (l->falls_through)
                put_edge(l, previous, l->index);
            put_place(l, l->entries->cases.at[step->head].target = new_label(&l->b), 0);
            reload(l, l->state->depth);
        } else if (l->label_at[l->index]) {
            put_place(l, l->label_at[l->index], l->state->depth);
        }
        if (plan_enters_at(l->plan, l->index))
            put_entry(l, step->site, l->state->depth);
        if (line)
            put_copy(&l->b, line);
        line = NULL;
        l->falls_through = true;
        lift_instruction(l);
        if (plan_enters_after(l->plan, l->index))
            put_entry(l, step->site_after, l->state[1].depth);
        previous = l->index;
    }
}

Code *lifted_copy(const Plan *plan) {
    const Code *original = plan->method->code;
    Lifter l = {.b = builder_new(plan->arena, original->max_stack + EXTRA_STACK, LOCAL_COUNT),
                .plan = plan,
                .original = original,
                .entries = NEW(plan->arena, Switch),
                .label_at = NEW_ARRAY(plan->arena, Label, original->insns.count + 1),
                .frames = NEW_ARRAY(plan->arena, Frame *, original->max_stack + 1)};
    l.dispatch = new_label(&l.b);
    label_inner_targets(&l);
    Label done = put_dispatch(&l);
    lift_body(&l);
    EACH (landing, l.landings) {
        put_place(&l, landing->entry, 0);
        reload(&l, landing->depth);
        put_jump(&l.b, OP_GOTO, landing->place);
    }
    put_place(&l, done, 0);
    put(&l.b, OP_RETURN);
    while (l.entries->cases.at[l.entries->cases.count - 1].target == done)
        l.entries->cases.count--;
    return builder_fits(&l.b) ? l.b.code : NULL;
}
