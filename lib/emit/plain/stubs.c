// Sites whose frames have the same shape share a stub, and stubs with the same live locals share a tail.
// Their frames call every reference an Object, so no types need to be inferred.
#include "emit/plain/stubs.h"

#include <string.h>

#include "ir/descriptor.h"

// One `new` has a label of its own in each copy of a side.
static void add_shape(const Stubs *stubs, Buffer *key, const Value *values, int count) {
    for (int i = 0; i < count; i++) {
        buffer_add_char(key, values[i].kind);
        if (values[i].kind == 'N')
            add_number(key, stubs->label_of_new[values[i].made_at]);
    }
}

// The label that stands for this shape; `*is_new` says whether it was made just now.
static Label label_for_shape(Stubs *stubs, const FlowState *state, int held, bool with_stack, bool *is_new) {
    // The old verifier would load classes to merge types, and the JIT pairs monitors only along single paths.
    *is_new = true;
    if (!stubs->has_frames || (with_stack && state->monitor_count))
        return new_label(stubs->b);
    Buffer key = {0};
    add_number(&key, with_stack ? held : -1);
    add_number(&key, with_stack && stubs->side ? stubs->side->waiting_rank : -1);
    add_shape(stubs, &key, state->locals, stubs->plan->method->code->max_locals);
    add_shape(stubs, &key, state->stack, with_stack ? state->depth : 0);
    MapEntry *entry = map_enter_bytes(&stubs->known, key.bytes, key.length);
    buffer_free(&key);
    *is_new = !entry->number;
    if (*is_new)
        entry->number = new_label(stubs->b) + 1;
    return (Label)entry->number - 1;
}

Label stub_for(Stubs *stubs, const FlowState *state, int held) {
    bool is_new;
    Label label = label_for_shape(stubs, state, held, true, &is_new);
    if (is_new)
        *PUSH(stubs->b->arena, stubs->stubs) = (Stub){label, state, held, stubs->side, stubs->label_of_new};
    return label;
}

int stub_temporary(const Stubs *stubs, const FlowState *state, int held, int depth) {
    int slot = stubs->first_temporary;
    for (int i = state->depth - held; i < depth; i++)
        slot += kind_width(state->stack[i].kind);
    return slot;
}

static void add_value(const Stubs *stubs, FrameTypes *types, Value value) {
    static const TypeTag tags[] = {
        ['I'] = TYPE_INT,    ['F'] = TYPE_FLOAT,         ['J'] = TYPE_LONG, ['D'] = TYPE_DOUBLE,
        ['A'] = TYPE_OBJECT, ['N'] = TYPE_UNINITIALIZED, ['T'] = TYPE_TOP};
    add_type(stubs->b->arena, types, tags[(int)value.kind], value.kind == 'A' ? OBJECT_CLASS : NULL);
    if (value.kind == 'N')
        types->at[types->count - 1].made_at = stubs->label_of_new[value.made_at];
}

static void put_shape(const Stubs *stubs, Label label, const FlowState *state, int held, int depth) {
    put_label(stubs->b, label);
    if (!stubs->has_frames)
        return;
    Frame *frame = NEW(stubs->b->arena, Frame);
    int max_locals = stubs->plan->method->code->max_locals;
    int slot = 0;
    for (; state && slot < max_locals; slot += kind_width(state->locals[slot].kind))
        add_value(stubs, &frame->locals, state->locals[slot]);
    if (held || stubs->loop_slot >= 0)
        add_own_locals(stubs->b->arena, &frame->locals, slot, max_locals, stubs->first_temporary);
    for (int i = 0; i < depth; i++)
        add_value(stubs, i < depth - held ? &frame->stack : &frame->locals, state->stack[i]);
    while (frame->locals.count && frame->locals.at[frame->locals.count - 1].tag == TYPE_TOP)
        frame->locals.count--;
    put_frame(stubs->b, frame);
}

static void put_monitors_and_stack(const Stubs *stubs, const Stub *stub) {
    Builder *b = stubs->b;
    const FlowState *state = stub->state;
    for (int i = state->monitor_count - 1; i >= 0; i--) {
        put_load(b, 'A', state->monitors[i]);
        put(b, OP_MONITOREXIT);
    }
    for (int i = 0; i < state->monitor_count; i++) {
        put_load(b, 'A', state->monitors[i]);
        put_runtime(b, RT_HANDOVER_HOLDS);
    }
    for (int i = state->depth - 1; i >= 0; i--) {
        char kind = state->stack[i].kind;
        if (i >= state->depth - stub->held)
            put_load(b, kind, stub_temporary(stubs, state, stub->held, i));
        if (kind == 'N') {
            put(b, OP_POP);
            put(b, OP_ACONST_NULL);
        }
        put_box(b, kind);
        put_runtime(b, RT_HANDOVER_PUSH);
    }
}

static void put_locals(const Stubs *stubs, const FlowState *state) {
    for (int slot = 0; slot < stubs->plan->method->code->max_locals; slot++) {
        char kind = state->locals[slot].kind;
        if (!kind || kind == 'N')
            continue;
        put_load(stubs->b, kind, slot);
        put_box(stubs->b, kind);
        put_int(stubs->b, slot);
        put_runtime(stubs->b, RT_HANDOVER_STORE);
    }
}

void put_initialiser_end(Builder *b, const Plan *plan) {
    if (!is_named(plan->method, "<clinit>"))
        return;
    put_class(b, plan->class->name);
    put_runtime(b, RT_INITIALISERS_END);
}

static void put_resume(const Stubs *stubs) {
    Builder *b = stubs->b;
    const Plan *plan = stubs->plan;
    bool has_loops = stubs->loop_slot >= 0;
    put_class(b, plan->class->name);
    put_int(b, plan->method_index);
    if (has_loops)
        put_load(b, 'I', stubs->loop_slot);
    put_runtime(b, has_loops ? RT_HANDOVER_RESUME_LOOP : RT_HANDOVER_RESUME);
    const char *type = descriptor_result(plan->method->descriptor);
    char kind = descriptor_kind(type);
    if (kind == 'V')
        put(b, OP_POP);
    else
        put_unbox(b, kind, *type == 'L' ? arena_strndup(b->arena, type + 1, strlen(type) - 2) : type);
    put_initialiser_end(b, plan);
    put_return(b, kind);
}

void stubs_write(Stubs *stubs) {
    if (!stubs->stubs.count)
        return;
    Builder *b = stubs->b;
    Label resume = new_label(b);
    EACH (stub, stubs->stubs) {
        stubs->label_of_new = stub->label_of_new;
        put_shape(stubs, stub->label, stub->state, stub->held, stub->state->depth);
        if (stub->side) {
            put_int(b, stub->side->waiting_rank);
            put_runtime(b, RT_SIDES_ABANDON);
        }
        put_monitors_and_stack(stubs, stub);
        bool is_new;
        Label tail = label_for_shape(stubs, stub->state, 0, false, &is_new);
        if (!is_new) {
            put_jump(b, OP_GOTO, tail);
            continue;
        }
        // A stub with nothing to push has this very frame already.
        put_shape(stubs, tail, stub->state, 0, 0);
        put_locals(stubs, stub->state);
        if (stubs->has_frames)
            put_jump(b, OP_GOTO, resume);
        else
            put_resume(stubs);
    }
    if (stubs->has_frames) {
        put_shape(stubs, resume, NULL, 0, 0);
        put_resume(stubs);
    }
}
