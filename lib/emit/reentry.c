#include "emit/reentry.h"

#include "ir/descriptor.h"
#include "ir/stream.h"

#define REENTRY RUNTIME("Reentry")

Label put_reentry_test(Stubs *stubs) {
    Label label = new_label(stubs->b);
    put_call(stubs->b, REENTRY, "loop", "()I");
    put(stubs->b, OP_DUP);
    put_store(stubs->b, 'I', stubs->loop_slot);
    put_jump(stubs->b, OP_IFNE, label);
    return label;
}

void put_loop_exits(Stubs *stubs, int index) {
    EACH (loop, stubs->plan->loops) {
        EACH (exit, loop->exits) {
            if (exit->to != index)
                continue;
            put_load(stubs->b, 'I', stubs->loop_slot);
            put_int(stubs->b, loop->site);
            put_int(stubs->b, exit->site);
            put_call(stubs->b, REENTRY, "leaves", "(III)Z");
            put_jump(stubs->b, OP_IFNE, stub_for(stubs, &stubs->plan->flow->before[index], 0));
        }
    }
}

// The verifier wants every local that the loop's frame names; those that it does not read get a zero.
static void put_locals(const Stubs *stubs, const Loop *loop) {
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
        if (kind && type->tag != TYPE_NULL && loop_needs(stubs->plan, loop, slot)) {
            put_int(b, slot);
            put_call(b, REENTRY, "local", "(I)" OBJECT);
            put_unbox(b, kind, type->name);
        } else if (kind) {
            put(b, types[type->tag].zero);
        }
        if (kind)
            put_store(b, kind, slot);
        slot += kind_width(kind);
    }
}

void reentry_write(const Stubs *stubs, Label label) {
    Builder *b = stubs->b;
    Frame *frame = NEW(b->arena, Frame);
    add_own_locals(b->arena, &frame->locals, 0, stubs->plan->method->code->max_locals,
                   stubs->first_temporary);
    EACH (loop, stubs->plan->loops) {
        put_label(b, label);
        put_frame(b, frame);
        if (loop < &stubs->plan->loops.at[stubs->plan->loops.count - 1]) {
            put_load(b, 'I', stubs->loop_slot);
            put_int(b, loop->site);
            put_jump(b, OP_IF_ICMPNE, label = new_label(b));
        }
        put_locals(stubs, loop);
        put_call(b, REENTRY, "loaded", "()V");
        put_jump(b, OP_GOTO, loop->label);
    }
}
