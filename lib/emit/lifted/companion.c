#include "emit/lifted/companion.h"

#include <string.h>

#include "classfile/classfile.h"
#include "emit/code/builder.h"
#include "emit/lifted/lifted.h"
#include "emit/lifted/null_messages.h"

#define LIFTED_DESCRIPTOR "(" FRAME ")V"

// A class with few instructions cannot fill its constant pool, and `run` can hold only so many calls.
enum { COMPANION_VERSION = 52, FEW_INSTRUCTIONS = 10000, MOST_METHODS = 5000 };

static void add_method(Class *class, int access, const char *name, const char *descriptor, Code *code) {
    *PUSH(class->arena, class->methods) =
        (Member){.access = access, .name = name, .descriptor = descriptor, .code = code};
}

// The later parts of a lifted method go by its name after a number.
static const char *part_name(Arena *arena, const char *name, int part) {
    return part ? arena_printf(arena, "%d-%s", part, name) : name;
}

static void put_long_string(Builder *b, const char *text) {
    const char *rest = text;
    do {
        const char *end = rest + strnlen(rest, LONGEST_STRING);
        while ((*end & 0xC0) == 0x80)
            end--;
        put_string(b, *end ? arena_strndup(b->arena, rest, (size_t)(end - rest)) : rest);
        if (rest != text)
            put_member(b, OP_INVOKEVIRTUAL, "java/lang/String", "concat", "(" STRING ")" STRING);
        rest = end;
    } while (*rest);
}

// A method that switches on its first argument. With `parts` it calls so many of the lifted method that
// `items` names; else it returns the item.
static void add_table(Class *class, RuntimeMember method, const char **items, const int *parts, int count) {
    const MemberRef *member = &runtime_uses[method].member;
    bool calls = parts;
    Builder b = builder_new(class->arena, 2, 3);
    Frame *frame = NEW(class->arena, Frame);
    add_type(class->arena, &frame->locals, TYPE_OBJECT, class->name);
    add_type(class->arena, &frame->locals, TYPE_INT, NULL);
    if (calls)
        add_type(class->arena, &frame->locals, TYPE_OBJECT, FRAME_CLASS);
    Switch *table = NEW(class->arena, Switch);
    table->otherwise = new_label(&b);
    put_load(&b, 'I', 1);
    put(&b, OP_TABLESWITCH)->table = table;
    for (int i = 0; i < count; i++) {
        Label target = items[i] ? new_label(&b) : table->otherwise;
        *PUSH(class->arena, table->cases) = (SwitchCase){i, target};
        if (!items[i])
            continue;
        put_label(&b, target);
        put_frame(&b, frame);
        for (int part = 0; calls && part < parts[i]; part++) {
            put_load(&b, 'A', 2);
            put_member(&b, OP_INVOKESTATIC, class->name, part_name(class->arena, items[i], part),
                       LIFTED_DESCRIPTOR);
        }
        if (!calls)
            put_long_string(&b, items[i]);
        put(&b, calls ? OP_RETURN : OP_ARETURN);
    }
    put_label(&b, table->otherwise);
    put_frame(&b, frame);
    if (!calls)
        put(&b, OP_ACONST_NULL);
    put(&b, calls ? OP_RETURN : OP_ARETURN);
    add_method(class, ACC_PUBLIC, member->name, member->descriptor, b.code);
}

static void add_sites_field(Class *class, int count) {
    *PUSH(class->arena, class->fields) =
        (Member){.access = ACC_STATIC | ACC_FINAL, .name = SITES_FIELD, .descriptor = SITES};
    Builder b = builder_new(class->arena, 3, 0);
    put_typed(&b, OP_NEW, SITES_CLASS);
    put(&b, OP_DUP);
    put_int(&b, count);
    put_runtime(&b, RT_SITES_NEW);
    put_member(&b, OP_PUTSTATIC, class->name, SITES_FIELD, SITES);
    put(&b, OP_RETURN);
    add_method(class, ACC_STATIC, "<clinit>", "()V", b.code);
}

static const char *lifted_name(Arena *arena, const char *original, int index) {
    bool special = *original == '<';
    return arena_printf(arena, "%.*s$%d", (int)strlen(original) - 2 * special, original + special, index);
}

static Class *companion_new(Arena *arena, const Class *original, const char *name_suffix) {
    Class *class = NEW(arena, Class);
    *class = (Class){.arena = arena,
                     .major_version = COMPANION_VERSION,
                     .access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                     .name = arena_printf(arena, COMPANION_PREFIX "%s%s", original->name, name_suffix),
                     .super_name = COMPANION_CLASS,
                     .source_file = original->source_file,
                     .lifted = true};
    // A class for a later release keeps its folder, so that the JVM picks the two alike.
    const char *entry = original->entry_name;
    size_t tail = strlen(original->name) + strlen(".class");
    if (entry && strlen(entry) > tail)
        class->entry_name =
            arena_printf(arena, "%.*s%s.class", (int)(strlen(entry) - tail), entry, class->name);
    return class;
}

Class *companion_build(Arena *arena, const Class *original, const char *name_suffix, Plan **plans,
                       int count) {
    Class *class = companion_new(arena, original, name_suffix);
    const char **names = NEW_ARRAY(arena, const char *, count);
    const char **descriptions = NEW_ARRAY(arena, const char *, count);
    const char **signatures = NEW_ARRAY(arena, const char *, count);
    int *parts = NEW_ARRAY(arena, int, count);
    NullMessages messages = {0};
    int instructions = 0, sites = 0;
    for (int i = 0; i < count && count <= MOST_METHODS; i++) {
        Plan *plan = plans[i];
        signatures[i] =
            plan ? arena_printf(arena, "%s.%s", plan->method->name, plan->method->descriptor) : "";
        if (plan)
            plan->first_site = sites;
        Codes codes = plan && plan->liftable ? lifted_copy(plan, class->name) : (Codes){0};
        if (!codes.count)
            continue;
        descriptions[i] = lifted_description(plan);
        names[i] = lifted_name(arena, plan->method->name, i);
        EACH (code, codes) {
            add_method(class, ACC_STATIC, part_name(arena, names[i], parts[i]++), LIFTED_DESCRIPTOR, *code);
            instructions += (*code)->insns.count;
        }
        add_null_messages(&messages, plan);
        sites += plan->entry_count - plan->blocks.count;
    }
    end_null_messages(&messages, arena);
    if (instructions) {
        add_sites_field(class, sites);
        add_table(class, RT_COMPANION_RUN, names, parts, count);
        add_table(class, RT_COMPANION_DESCRIBE, descriptions, NULL, count);
        add_table(class, RT_COMPANION_SIGNATURE, signatures, NULL, count);
        add_table(class, RT_COMPANION_NULL_MESSAGES, messages.full.at, NULL, messages.full.count);
    }
    bool usable = instructions && (instructions < FEW_INSTRUCTIONS || classfile_pool_fits(class));
    for (int i = 0; i < count; i++)
        if (plans[i])
            plans[i]->liftable = usable && descriptions[i];
    return usable ? class : NULL;
}
