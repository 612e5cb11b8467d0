#include "emit/plain/options.h"

#include <string.h>

#include "base/map.h"
#include "flow/flow.h"
#include "ir/descriptor.h"

static bool is_option(const Options *options, const char *owner, const char *name) {
    EACH (option, *options)
        if (option->kind == OPTION_FIELD && !strcmp(option->owner, owner) && !strcmp(option->target, name))
            return true;
    return false;
}

static bool has_option_field(const Class *class, const Options *options, int static_bit) {
    EACH (field, class->fields)
        if ((field->access & ACC_STATIC) == static_bit && is_option(options, class->name, field->name))
            return true;
    return false;
}

static bool serves_switch(const Class *class) {
    EACH (method, class->methods)
        for (int i = 0; method->code && i < method->code->insns.count; i++)
            if (method->code->insns.at[i].op == OP_INVOKESTATIC &&
                starts_with(method->code->insns.at[i].member->owner, SWITCH_PACKAGE))
                return true;
    return false;
}

bool declares_options(const Class *class, const Options *options) {
    return serves_switch(class) || has_option_field(class, options, ACC_STATIC) ||
           has_option_field(class, options, 0);
}

void put_static_binding(Builder *b, const Class *class) {
    b->code->max_stack++;
    put_class(b, class->name);
    put_runtime(b, RT_OPTIONS_BIND_STATIC);
}

// Whether the instruction is the call of the superclass's constructor, rather than this(...) or a `new`.
static bool calls_super(const Class *class, const Insn *insn, const FlowState *state) {
    return insn->op == OP_INVOKESPECIAL && state->reached &&
           state->stack[state->depth - flow_pops(insn)].kind == 'T' &&
           strcmp(insn->member->owner, class->name) != 0;
}

// A store after a read of the field, as in `VERBOSE |= DEBUG`, builds on the option's value and stays.
static void rewrite(Arena *scratch, const Class *class, Member *method, const Options *options) {
    bool is_static = is_named(method, "<clinit>");
    Opcode load = is_static ? OP_GETSTATIC : OP_GETFIELD;
    Opcode store = is_static ? OP_PUTSTATIC : OP_PUTFIELD;
    const Flow *flow = flow_analyse(scratch, class, method);
    Map read = {.arena = scratch};
    Builder b = builder_like(class->arena, method->code);
    b.code->max_stack += 2;
    for (int i = 0; i < method->code->insns.count; i++) {
        const Insn *insn = &method->code->insns.at[i];
        bool on_option = (insn->op == load || insn->op == store) &&
                         !strcmp(insn->member->owner, class->name) &&
                         is_option(options, class->name, insn->member->name);
        if (on_option && insn->op == load)
            map_enter(&read, insn->member->name);
        if (on_option && insn->op == store && !map_find(&read, insn->member->name)) {
            put(&b, kind_width(descriptor_kind(insn->member->descriptor)) == 2 ? OP_POP2 : OP_POP);
            if (!is_static)
                put(&b, OP_POP);
            continue;
        }
        *put(&b, OP_NOP) = *insn;
        if (calls_super(class, insn, &flow->before[i])) {
            put_load(&b, 'A', 0);
            put_class(&b, class->name);
            put_runtime(&b, RT_OPTIONS_BIND);
        }
    }
    method->code = b.code;
}

static Member *find_or_add_initialiser(Class *class) {
    EACH (method, class->methods)
        if (is_named(method, "<clinit>") && method->code)
            return method;
    Builder b = builder_new(class->arena, 0, 0);
    put(&b, OP_VBLOCK)->vblock = (VBlockHead){.loop_last = -1};
    put(&b, OP_RETURN);
    Member *added = PUSH(class->arena, class->methods);
    *added = (Member){.access = ACC_STATIC, .name = "<clinit>", .descriptor = "()V", .code = b.code};
    return added;
}

// An initialiser counts in a computed serialVersionUID, so the runtime sets such a class's options at its
// start. It can do that for any but an enum, which must be initialised first.
static bool must_not_gain_initialiser(const Class *class, const Options *options) {
    bool is_saved = false;
    EACH (name, class->interfaces)
        is_saved |= !strcmp(*name, "java/io/Serializable") || !strcmp(*name, "java/io/Externalizable");
    EACH (method, class->methods)
        is_saved &= !is_named(method, "<clinit>");
    EACH (field, class->fields)
        is_saved &= !is_option(options, class->name, field->name) || is_value_type(field->descriptor);
    return is_saved;
}

Member *rewrite_option_stores(Arena *scratch, Class *class, const Options *options) {
    if (has_option_field(class, options, 0))
        EACH (method, class->methods)
            if (is_named(method, "<init>") && method->code)
                rewrite(scratch, class, method, options);
    if (!has_option_field(class, options, ACC_STATIC) || must_not_gain_initialiser(class, options))
        return NULL;
    Member *initialiser = find_or_add_initialiser(class);
    rewrite(scratch, class, initialiser, options);
    return initialiser;
}

void add_initialiser_for_options(Class *class, const Options *options) {
    if (has_option_field(class, options, ACC_STATIC))
        find_or_add_initialiser(class);
}

void bind_options_only(Class *class, const Options *options) {
    Member *binder = rewrite_option_stores(class->arena, class, options);
    if (!binder)
        return;
    Builder b = builder_like(class->arena, binder->code);
    put_static_binding(&b, class);
    EACH (insn, binder->code->insns)
        put_copy(&b, insn);
    binder->code = b.code;
}
