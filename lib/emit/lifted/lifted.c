// The flow of control in a lifted copy. It has the original's jumps, but a path that arrives at a VBlock asks
// the frame whether it may go on. If not, a switch at the top sends the next path to its entry: the head of a
// VBlock, or a site where the plain copy hands over. The copy has no handlers; the frame finds those.
#include "emit/lifted/lifted.h"

#include "emit/lifted/lifter.h"
#include "emit/lifted/parts.h"

// A long method may be cut after this many instructions, even where nothing jumps to.
enum { EXTRA_STACK = 5, CUT_EVERY = 512 };

// An entry that must load the stack from the frame before it goes to its place.
typedef struct {
    Label entry, place;
    int depth;
} Landing;

typedef struct {
    Lifter l;
    Label dispatch;
    Switch *entries;
    Label first_arrival; // that for rank 0; those for the other ranks follow
    Label *label_at;     // by instruction index, for jumps within a VBlock; 0 where there is none
    Frame **frames;      // by stack depth
    VEC(Landing) landings;
    bool falls_through;
} Router;

static void put_place(Router *r, Label label, int depth) {
    Builder *b = &r->l.b;
    if (!r->frames[depth]) {
        Frame *frame = r->frames[depth] = NEW(b->arena, Frame);
        add_type(b->arena, &frame->locals, TYPE_OBJECT, FRAME_CLASS);
        add_type(b->arena, &frame->locals, TYPE_OBJECT, OBJECTS);
        for (int i = 0; i < depth; i++)
            add_type(b->arena, &frame->stack, TYPE_OBJECT, OBJECT_CLASS);
    }
    put_label(b, label);
    put_frame(b, r->frames[depth]);
}

static void go_to(Router *r, Label label) {
    put_jump(&r->l.b, OP_GOTO, label);
    r->falls_through = false;
}

// Leaves the running instruction for that at `to`, with the stack as it is.
static void put_edge(Router *r, int to) {
    const Plan *plan = r->l.plan;
    if (plan->steps[to].head < 0) {
        go_to(r, r->label_at[to]);
        return;
    }
    spill(&r->l, plan->flow->before[to].depth);
    go_to(r, r->first_arrival + plan_rank(plan, r->l.index, to));
}

static void put_arrival(Router *r, int rank) {
    put_place(r, r->first_arrival + rank, 0);
    put_load(&r->l.b, 'A', FRAME_SLOT);
    put_int(&r->l.b, rank);
    put_runtime(&r->l.b, RT_FRAME_ARRIVES);
    put_jump(&r->l.b, OP_IFEQ, r->dispatch);
}

static void put_head(Router *r, int number, int depth) {
    const Block *block = &r->l.plan->blocks.at[number];
    Label entry = r->entries->cases.at[number].target = new_label(&r->l.b);
    if (block->rank_of_repeat >= 0) {
        put_arrival(r, block->rank_of_repeat);
        go_to(r, entry);
    }
    // Only jumps back lead to the method's first VBlock.
    if (number)
        put_arrival(r, block->rank);
    put_place(r, entry, 0);
    reload(&r->l, 0, depth);
}

static void add_entry(Router *r, int site, Label place, int depth) {
    Label entry = depth ? new_label(&r->l.b) : place;
    if (depth)
        *PUSH(r->l.b.arena, r->landings) = (Landing){entry, place, depth};
    r->entries->cases.at[site].target = entry;
}

static void put_entry(Router *r, int site, int depth) {
    Label place = new_label(&r->l.b);
    put_place(r, place, depth);
    add_entry(r, site, place, depth);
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

static void lift_test(Router *r) {
    Lifter *l = &r->l;
    int target = plan_target(l->plan, l->insn->label);
    int depth = l->state->depth - flow_pops(l->insn);
    if (l->insn->marks & MARK_PLAIN) {
        Label next = new_label(&l->b);
        put_relation(l);
        put_runtime(&l->b, RT_TESTS_HOLDS);
        put_jump(&l->b, OP_IFEQ, next);
        put_edge(r, target);
        put_place(r, next, depth);
        r->falls_through = true;
        return;
    }
    // The part that is parked takes a copy of the variables, so the stack must be among them.
    if (depth) {
        spill(l, l->state->depth);
        reload(l, depth, l->state->depth);
    }
    int rank = plan_rank(l->plan, l->index, target);
    put_relation(l);
    put_int(&l->b, rank);
    put_runtime(&l->b, RT_TESTS_TAKES);
    put_jump(&l->b, OP_IFNE, r->first_arrival + rank);
    go_to(r, r->first_arrival + plan_rank(l->plan, l->index, plan_next_real(l->plan, l->index + 1)));
}

static void lift_switch(Router *r) {
    Lifter *l = &r->l;
    int depth = l->state->depth - 1;
    if (!(l->insn->marks & MARK_PLAIN)) {
        spill(l, depth + 1);
        reload(l, depth, depth + 1);
        call_at_site(l, RT_TESTS_SELECT);
        go_to(r, r->dispatch);
        return;
    }
    const Switch *original = l->insn->table;
    Switch *table = NEW(l->b.arena, Switch);
    table->otherwise = new_label(&l->b);
    EACH (item, original->cases)
        *PUSH(l->b.arena, table->cases) = (SwitchCase){item->key, new_label(&l->b)};
    put_runtime(&l->b, RT_TESTS_KEY);
    put(&l->b, l->insn->op)->table = table;
    for (int i = 0; i <= table->cases.count; i++) {
        bool is_case = i < table->cases.count;
        put_place(r, is_case ? table->cases.at[i].target : table->otherwise, depth);
        put_edge(r, plan_target(l->plan, is_case ? original->cases.at[i].target : original->otherwise));
    }
}

static void lift_return(Router *r) {
    Lifter *l = &r->l;
    if (l->insn->op == OP_RETURN)
        put(&l->b, OP_ACONST_NULL);
    put_load(&l->b, 'A', FRAME_SLOT);
    put_runtime(&l->b, RT_FRAME_RETURNS);
    for (int left = l->state->depth - flow_pops(l->insn); left > 0; left--)
        put(&l->b, OP_POP);
    go_to(r, r->dispatch);
}

static void lift_instruction(Router *r) {
    r->falls_through = true;
    switch (opcodes[r->l.insn->op].flow) {
    case FLOW_BRANCH:
        lift_test(r);
        break;
    case FLOW_JUMP:
        put_edge(r, plan_target(r->l.plan, r->l.insn->label));
        break;
    case FLOW_SWITCH:
        lift_switch(r);
        break;
    case FLOW_RETURN:
        lift_return(r);
        break;
    case FLOW_THROW:
        lift_step(&r->l);
        put(&r->l.b, OP_RETURN); // never reached: the call has emptied the context
        r->falls_through = false;
        break;
    default:
        lift_step(&r->l);
    }
}

static void want_label(Router *r, int target) {
    if (!r->label_at[target] && r->l.plan->steps[target].head < 0)
        r->label_at[target] = new_label(&r->l.b);
}

static void label_inner_targets(Router *r) {
    const Plan *plan = r->l.plan;
    for (int i = 0; i < r->l.original->insns.count; i++) {
        const Insn *insn = &r->l.original->insns.at[i];
        OperandForm form = plan->flow->before[i].reached ? opcodes[insn->op].form : FORM_NONE;
        if (form == FORM_LABEL)
            want_label(r, plan_target(plan, insn->label));
        if (form != FORM_SWITCH)
            continue;
        want_label(r, plan_target(plan, insn->table->otherwise));
        EACH (item, insn->table->cases)
            want_label(r, plan_target(plan, item->target));
    }
}

static void add_loop_exits(Router *r) {
    EACH (loop, r->l.plan->loops) {
        EACH (exit, loop->exits) {
            want_label(r, exit->to);
            if (exit->rank >= 0)
                add_entry(r, exit->site, r->first_arrival + exit->rank, 0);
            else
                add_entry(r, exit->site, r->label_at[exit->to], r->l.plan->flow->before[exit->to].depth);
        }
    }
}

static void offer_loop(Router *r, int index) {
    EACH (loop, r->l.plan->loops) {
        if (loop->head != index)
            continue;
        put_site(&r->l, loop->site);
        put_runtime(&r->l.b, RT_REENTRY_REPEATS);
        put_jump(&r->l.b, OP_IFNE, r->dispatch);
    }
}

static Label put_dispatch(Router *r) {
    Builder *b = &r->l.b;
    Frame *start = NEW(b->arena, Frame);
    add_type(b->arena, &start->locals, TYPE_OBJECT, FRAME_CLASS);
    put_label(b, r->dispatch);
    put_frame(b, start);
    put_load(b, 'A', FRAME_SLOT);
    put_runtime(b, RT_FRAME_VARIABLES);
    put_store(b, 'A', VARIABLES_SLOT);
    put_load(b, 'A', FRAME_SLOT);
    put_runtime(b, RT_FRAME_ENTRY);
    Label done = r->entries->otherwise = new_label(b);
    for (int entry = 0; entry < r->l.plan->entry_count; entry++)
        *PUSH(b->arena, r->entries->cases) = (SwitchCase){entry, done};
    put(b, OP_TABLESWITCH)->table = r->entries;
    return done;
}

// Takes back a jump to the very next instruction.
static void fall_into(Router *r, const Block *block) {
    Insns *insns = &r->l.b.code->insns;
    const Insn *last = &insns->at[insns->count - 1];
    if (last->op == OP_GOTO && last->label == r->first_arrival + block->rank && block->rank_of_repeat < 0)
        insns->count--;
}

static void lift_body(Router *r) {
    Lifter *l = &r->l;
    const Insn *line = NULL;
    int straight = 0;
    for (int i = 0; i < l->original->insns.count; i++) {
        const Step *step = &l->plan->steps[i];
        const FlowState *state = &l->plan->flow->before[i];
        line = l->original->insns.at[i].op == OP_LINE ? &l->original->insns.at[i] : line;
        if (!plan_is_live(l->plan, i))
            continue;
        if (step->head >= 0 && r->falls_through)
            put_edge(r, i);
        if (step->head >= 0)
            fall_into(r, &l->plan->blocks.at[step->head]);
        if (line)
            put_copy(&l->b, line);
        line = NULL;
        if (step->head >= 0)
            put_head(r, step->head, state->depth);
        else if (r->label_at[i])
            put_place(r, r->label_at[i], state->depth);
        else if (++straight % CUT_EVERY == 0)
            put_place(r, new_label(&l->b), state->depth);
        offer_loop(r, i);
        if (plan_enters_at(l->plan, i) || step->twins)
            put_entry(r, step->site, state->depth);
        l->index = i;
        l->insn = &l->original->insns.at[i];
        l->state = state;
        lift_instruction(r);
        if (plan_enters_after(l->plan, i))
            put_entry(r, step->site_after, state[1].depth);
    }
}

Codes lifted_copy(const Plan *plan, const char *companion) {
    const Code *original = plan->method->code;
    Router r = {.l = {.b = builder_new(plan->arena, original->max_stack + EXTRA_STACK, LOCAL_COUNT),
                      .plan = plan,
                      .original = original,
                      .companion = companion},
                .entries = NEW(plan->arena, Switch),
                .label_at = NEW_ARRAY(plan->arena, Label, original->insns.count + 1),
                .frames = NEW_ARRAY(plan->arena, Frame *, original->max_stack + 1)};
    Builder *b = &r.l.b;
    r.dispatch = new_label(b);
    r.first_arrival = b->code->label_count;
    b->code->label_count += plan->block_of_rank.count;
    label_inner_targets(&r);
    Label done = put_dispatch(&r);
    add_loop_exits(&r);
    lift_body(&r);
    EACH (landing, r.landings) {
        put_place(&r, landing->entry, 0);
        reload(&r.l, 0, landing->depth);
        go_to(&r, landing->place);
    }
    put_place(&r, done, 0);
    put(b, OP_RETURN);
    while (r.entries->cases.at[r.entries->cases.count - 1].target == done)
        r.entries->cases.count--;
    if (!builder_fits(b))
        return cut_into_parts(&r.l);
    Codes whole = {0};
    *PUSH(plan->arena, whole) = b->code;
    return whole;
}
