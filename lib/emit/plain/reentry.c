#include "emit/plain/reentry.h"

#include "ir/descriptor.h"
#include "ir/stream.h"

void put_reentry_test(Stubs *stubs) {
    stubs->first_way = stubs->b->code->label_count;
    stubs->b->code->label_count += 1 + stubs->plan->loops.count;
    put_runtime(stubs->b, RT_REENTRY_LOOP);
    put(stubs->b, OP_DUP);
    put_store(stubs->b, 'I', stubs->loop_slot);
    put_jump(stubs->b, OP_IFNE, stubs->first_way);
}

// The first loop from this position on that lies directly in the one with this site; else the count.
static int next_within(const Plan *plan, int outer, int position) {
    while (position < plan->loops.count && plan->loops.at[position].outer != outer)
        position++;
    return position;
}

static bool has_inner_loops(const Plan *plan, const Loop *loop) {
    return next_within(plan, loop->site, 0) < plan->loops.count;
}

void put_loop_guards(Stubs *stubs, int index) {
    const Plan *plan = stubs->plan;
    for (int i = 0; i < plan->loops.count; i++) {
        if (plan->loops.at[i].head != index || !has_inner_loops(plan, &plan->loops.at[i]))
            continue;
        put_load(stubs->b, 'I', stubs->loop_slot);
        put_runtime(stubs->b, RT_REENTRY_PASSES);
        put_jump(stubs->b, OP_IFNE, stubs->first_way + 1 + i);
    }
    EACH (loop, stubs->plan->loops) {
        EACH (exit, loop->exits) {
            if (exit->to != index)
                continue;
            put_load(stubs->b, 'I', stubs->loop_slot);
            put_int(stubs->b, loop->site);
            put_int(stubs->b, exit->site);
            put_runtime(stubs->b, RT_REENTRY_LEAVES);
            put_jump(stubs->b, OP_IFNE, stub_for(stubs, &stubs->plan->flow->before[index], 0));
        }
    }
}

// The verifier wants every local that the loop's frame names; those that it does not read get a zero.
static void go_to_head(const Stubs *stubs, const Loop *loop, bool is_wanted) {
    static const struct {
        char kind;
        Opcode zero;
    } types[] = {
        [TYPE_INT] = {'I', OP_ICONST_0},     [TYPE_FLOAT] = {'F', OP_FCONST_0},
        [TYPE_DOUBLE] = {'D', OP_DCONST_0},  [TYPE_LONG] = {'J', OP_LCONST_0},
        [TYPE_NULL] = {'A', OP_ACONST_NULL}, [TYPE_OBJECT] = {'A', OP_ACONST_NULL},
    };
    Builder *b = stubs->b;
    int slot = 0;
    EACH (type, loop->frame->locals) {
        char kind = types[type->tag].kind;
        if (kind && slot >= stubs->plan->method->code->max_locals)
            die_at(stubs->plan->class, stubs->plan->method, NULL, "a frame has more locals than the method");
        if (is_wanted && kind && type->tag != TYPE_NULL && loop_needs(stubs->plan, loop, slot)) {
            put_int(b, slot);
            put_runtime(b, RT_REENTRY_LOCAL);
            put_unbox(b, kind, type->name);
        } else if (kind) {
            put(b, types[type->tag].zero);
        }
        if (kind)
            put_store(b, kind, slot);
        slot += kind_width(kind);
    }
    if (is_wanted)
        put_runtime(b, RT_REENTRY_LOADED);
    put_jump(b, OP_GOTO, loop->label);
}

static void put_step(const Stubs *stubs, Label label) {
    Builder *b = stubs->b;
    Frame *frame = NEW(b->arena, Frame);
    add_own_locals(b->arena, &frame->locals, 0, stubs->plan->method->code->max_locals,
                   stubs->first_temporary);
    put_label(b, label);
    put_frame(b, frame);
}

// Gives the label that it jumps to if the wanted loop's site stands in this relation to the given one.
static Label put_comparison(const Stubs *stubs, Opcode relation, int site) {
    Label label = new_label(stubs->b);
    put_load(stubs->b, 'I', stubs->loop_slot);
    put_int(stubs->b, site);
    put_jump(stubs->b, relation, label);
    return label;
}

// Sites ascend with the text, so those of a loop's inner loops lie below that of the next loop beside it.
static void put_way(const Stubs *stubs, int outer, Label label) {
    const Plan *plan = stubs->plan;
    for (int i = next_within(plan, outer, 0), next; i < plan->loops.count; i = next) {
        const Loop *loop = &plan->loops.at[i];
        put_step(stubs, label);
        next = next_within(plan, outer, i + 1);
        if (next < plan->loops.count)
            label = put_comparison(stubs, OP_IF_ICMPGE, plan->loops.at[next].site);
        if (has_inner_loops(plan, loop)) {
            Label wanted = put_comparison(stubs, OP_IF_ICMPEQ, loop->site);
            go_to_head(stubs, loop, false);
            put_step(stubs, wanted);
        }
        go_to_head(stubs, loop, true);
    }
}

void reentry_write(const Stubs *stubs) {
    put_way(stubs, 0, stubs->first_way);
    for (int i = 0; i < stubs->plan->loops.count; i++)
        put_way(stubs, stubs->plan->loops.at[i].site, stubs->first_way + 1 + i);
}
