// Writes the second copy of each side of a fork (see Sides in the runtime). It is guarded like the first, but
// changes collections in place under the partial context, and its stubs also hand over the
// part that waits.
#include <string.h>

#include "emit/plain/guarder.h"
#include "ir/descriptor.h"
#include "ir/frames.h"

typedef struct {
    Guarder *g;
    const Fork *fork;
    const Frame *start; // at the test, where the types of the locals that no side stores are known best
    Label first_label;  // the copy of label 0; those of the others follow
    Label end;
} Copier;

static void put_field(Guarder *g, const MemberRef *field) {
    put_string(&g->b, member_text(g->b.arena, g->plan->class, field));
    put_int(&g->b, name_key(field->name));
}

void guard_getter(Guarder *g) {
    put(&g->b, OP_DUP);
    put_field(g, g->insn->member);
    ask(g, RT_SIDES_GIVES);
}

void put_fork_test(Guarder *g, bool is_after_call) {
    const Fork *fork = g->fork;
    if (!fork || fork->is_call != is_after_call)
        return;
    if (!fork->is_call) {
        put(&g->b, g->insn->op == OP_GETFIELD ? OP_DUP : OP_ACONST_NULL);
        put_field(g, g->insn->member);
    }
    const Member *method = g->plan->method;
    put_int(&g->b, method->code->insns.at[fork->test].op == OP_IFEQ);
    MemberRef self = {.owner = g->plan->class->name, .name = method->name, .descriptor = method->descriptor};
    put_int(&g->b,
            (int32_t)(name_hash(member_text(g->b.arena, g->plan->class, &self)) * 31 + (uint32_t)fork->test));
    put_runtime(&g->b, fork->is_call ? RT_SIDES_BEGIN_AFTER : RT_SIDES_BEGIN_AT);
    put_jump(&g->b, OP_IFNE, g->fork_label);
}

static FrameType type_in(const Frame *frame, int wanted) {
    for (int i = 0, slot = 0; frame && i < frame->locals.count && slot <= wanted; i++) {
        if (slot == wanted)
            return frame->locals.at[i];
        slot += frame_type_width(frame->locals.at[i]);
    }
    return (FrameType){.tag = TYPE_TOP};
}

// The stack and the stored locals come from the original frame, if there is one. It may name a dead local
// that was set before the test, which a side does not inherit.
static Frame *frame_like(const Copier *c, const Frame *original) {
    Arena *arena = c->g->b.arena;
    const FlowState *state =
        original ? &c->g->plan->flow->before[plan_next_real(c->g->plan, c->g->index)] : NULL;
    Frame merged = {.stack = original ? original->stack : (FrameTypes){0}};
    for (int slot = 0; slot < c->g->plan->method->code->max_locals;) {
        FrameType type = type_in(c->fork->stores[slot] ? original : c->start, slot);
        bool is_cut = frame_type_width(type) == 2 && c->fork->stores[slot] != c->fork->stores[slot + 1];
        bool is_dead = c->fork->stores[slot] && !(state && state->locals[slot].kind);
        if (is_cut || is_dead || type.tag == TYPE_UNINITIALIZED)
            type = (FrameType){.tag = TYPE_TOP};
        *PUSH(arena, merged.locals) = type;
        slot += frame_type_width(type);
    }
    return guarded_frame(c->g, &merged);
}

static Frame *put_place(const Copier *c, Label label, const char *on_stack) {
    Frame *frame = frame_like(c, NULL);
    if (on_stack)
        add_type(c->g->b.arena, &frame->stack, TYPE_OBJECT, on_stack);
    put_label(&c->g->b, label);
    put(&c->g->b, OP_FRAME)->frame = frame;
    return frame;
}

// The part that waits needs every local that was live at the test.
static FlowState with_waiting_locals(const Copier *c, FlowState state) {
    int count = c->g->plan->method->code->max_locals;
    const Value *waiting = c->g->plan->flow->before[c->fork->test].locals;
    Value *locals = NEW_ARRAY(c->g->b.arena, Value, count);
    for (int slot = 0; state.reached && slot < count; slot++)
        locals[slot] = waiting[slot].kind ? waiting[slot] : state.locals[slot];
    state.locals = locals;
    return state;
}

static bool is_popped(const Guarder *g) {
    int next = g->insn[1].op;
    return next == OP_POP || (next == OP_POP2 && kind_width(flow_pushes(g->insn)) == 2);
}

// A call of the JDK that is made for its effect, or on a builder, most likely changes what other
// configurations see.
static bool changes_receiver(const Guarder *g) {
    if (g->insn->op != OP_INVOKEVIRTUAL && g->insn->op != OP_INVOKEINTERFACE)
        return false;
    const char *result = descriptor_result(g->insn->member->descriptor), *owner = g->insn->member->owner;
    bool gives_own_class =
        *result == 'L' && strlen(result) == strlen(owner) + 2 && starts_with(result + 1, owner);
    return *result == 'V' || is_popped(g) || (gives_own_class && !is_value_type(result));
}

static void copy_call(Guarder *g) {
    int count = flow_pops(g->insn), lowest = g->state->depth - count;
    const char *callee = callee_text(g->b.arena, g->plan->class, g->insn, false);
    hold(g, count);
    put_operand(g, lowest);
    put_string(&g->b, callee);
    ask(g, RT_SIDES_REFUSES);
    put_int(&g->b, count);
    put_typed(&g->b, OP_ANEWARRAY, OBJECT_CLASS);
    for (int i = 0; i < count; i++) {
        put(&g->b, OP_DUP);
        put_int(&g->b, i);
        put_operand(g, lowest + i);
        put_box(&g->b, g->state->stack[lowest + i].kind);
        put(&g->b, OP_AASTORE);
    }
    g->held = 0;
    char kind = flow_pushes(g->insn);
    put_int(&g->b, kind == 'A' && !is_popped(g));
    put_runtime(&g->b, RT_SIDES_CALL);
    if (kind == 'V')
        put(&g->b, OP_POP);
    else
        put_unbox(&g->b, kind, is_popped(g) ? OBJECT_CLASS : g->insn->member->owner);
    guard_after_call(g);
}

// The JVM looks the local's name up if it turns out to be null.
static void copy_load(Guarder *g) {
    const Atom *named = plan_loaded_local(g->plan, g->index);
    if (!named) {
        put_copy(&g->b, g->insn);
        return;
    }
    Atom *atoms = memcpy(NEW_ARRAY(g->b.arena, Atom, LOCAL_ATOMS), named, sizeof *named * LOCAL_ATOMS);
    put_label(&g->b, atoms[LOCAL_FROM].number = new_label(&g->b));
    put_copy(&g->b, g->insn);
    put_label(&g->b, atoms[LOCAL_TO].number = new_label(&g->b));
    add_local_name(g, atoms);
}

static void copy_instruction(const Copier *c) {
    Guarder *g = c->g;
    const OpcodeInfo *info = &opcodes[g->insn->op];
    Guard guard = g->plan->steps[g->index].guard;
    if (info->form == FORM_LABEL) {
        bool ends = plan_target(g->plan, g->insn->label) == c->fork->join;
        put_jump(&g->b, g->insn->op, ends ? c->end : c->first_label + g->insn->label);
    } else if (g->insn->op == OP_ALOAD || g->insn->op == OP_ILOAD) {
        copy_load(g);

    } else if (guard == GUARD_BARRIER && changes_receiver(g)) {
        copy_call(g);
    } else {
        put_guarded(g);
    }
    if ((info->flow == FLOW_NEXT || info->flow == FLOW_BRANCH) &&
        plan_next_real(g->plan, g->index + 1) == c->fork->join)
        put_jump(&g->b, OP_GOTO, c->end);
}

static void put_line_at(Guarder *g, int index) {
    const Insn *insns = g->plan->method->code->insns.at;
    while (index >= 0 && insns[index].op != OP_LINE)
        index--;
    if (index >= 0)
        put_copy(&g->b, &insns[index]);
}

static void copy_code(const Copier *c, const Side *side) {
    Guarder *g = c->g;
    const Insn *insns = g->plan->method->code->insns.at;
    int from = side->first;
    while (opcodes[insns[from - 1].op].form == FORM_PSEUDO)
        from--;
    FlowState *states = NEW_ARRAY(g->b.arena, FlowState, side->last + 2 - from);
    for (int i = from; i <= side->last + 1 && i < g->plan->method->code->insns.count; i++) {
        states[i - from] = with_waiting_locals(c, g->plan->flow->before[i]);
        if (insns[i].op == OP_NEW)
            g->stubs.label_of_new[i] = new_label(&g->b);
    }
    put_line_at(g, from);
    for (g->index = from; g->index <= side->last; g->index++) {
        g->insn = &insns[g->index];
        g->state = &states[g->index - from];
        if (!side->has[plan_next_real(g->plan, g->index)])
            continue;
        if (g->insn->op == OP_LABEL)
            put_label(&g->b, c->first_label + g->insn->label);
        else if (g->insn->op == OP_FRAME)
            put(&g->b, OP_FRAME)->frame = frame_like(c, g->insn->frame);
        else if (g->insn->op == OP_LINE)
            put_copy(&g->b, g->insn);
        else if (side->has[g->index])
            copy_instruction(c);
    }
}

// An exception is thrown only in the side's part of the context, so the lifted copy must take it from there.
static void copy_side(Copier *c, const Side *side) {
    Guarder *g = c->g;
    const Code *code = g->plan->method->code;
    c->first_label = g->b.code->label_count;
    g->b.code->label_count += code->label_count;
    c->end = new_label(&g->b);
    g->stubs.side = side;
    g->stubs.label_of_new = NEW_ARRAY(g->b.arena, Label, code->insns.count);
    Label start = new_label(&g->b), handler = new_label(&g->b);
    put_label(&g->b, start);
    copy_code(c, side);
    *PUSH(g->b.arena, g->b.code->handlers) = (Handler){start, handler, handler, NULL};
    put_place(c, handler, "java/lang/Throwable");
    put_load(&g->b, 'I', g->level_slot);
    const Step *source = &g->plan->steps[c->fork->source];
    put_int(&g->b, c->fork->is_call ? source->site_after : source->site);
    put_runtime(&g->b, RT_SIDES_CAUGHT);
    FlowState *at_test = NEW(g->b.arena, FlowState);
    *at_test = g->plan->flow->before[c->fork->test];
    at_test->depth = 0;
    put_jump(&g->b, OP_GOTO, stub_for(&g->stubs, at_test, 0));
    put_place(c, c->end, NULL);
}

void put_side_copies(Guarder *g, const Fork *fork, Label label) {
    const Plan *plan = g->plan;
    Frame start = frame_after(g->b.arena, plan->class, plan->method, fork->test);
    Copier c = {.g = g, .fork = fork, .start = &start};
    bool has_owner = plan->method->code->insns.at[fork->source].op == OP_GETFIELD;
    Frame *entry = put_place(&c, label, has_owner ? OBJECT_CLASS : NULL);
    if (fork->is_call)
        add_type(g->b.arena, &entry->stack, TYPE_INT, NULL);
    // Also keeps this frame apart from one at the side's first instruction.
    put(&g->b, has_owner || fork->is_call ? OP_POP : OP_NOP);
    copy_side(&c, &fork->sides[0]);
    if (fork->side_count == 2) {
        put_runtime(&g->b, RT_SIDES_TURN);
        put_jump(&g->b, OP_IFEQ, fork->join_label);
        copy_side(&c, &fork->sides[1]);
    }
    put_runtime(&g->b, RT_SIDES_END);
    put_jump(&g->b, OP_GOTO, fork->join_label);
}
