#include "emit/emit.h"

#include "classfile/classfile.h"
#include "emit/lifted/companion.h"
#include "emit/plain/options.h"
#include "emit/plain/plain.h"
#include "ir/stream.h"

enum { ROOM_FOR_GUARDS = 2000 };

typedef struct {
    Arena lasting;
    Options options;
    BarrierTable *table;
    Writer *writer;
} Emitter;

static void write_class(Emitter *e, Class *class) {
    writer_put(e->writer, &(Item){.kind = ITEM_CLASS, .class = class});
}

static void guard_methods(Class *class, Plan **plans, const Member *binder) {
    Code **originals = NEW_ARRAY(class->arena, Code *, class->methods.count);
    int instructions = 0;
    for (int i = 0; i < class->methods.count; i++) {
        Member *method = &class->methods.at[i];
        if (!(originals[i] = method->code))
            continue;
        method->code = plain_copy(plans[i], method == binder, true);
        instructions += method->code->insns.count;
    }
    if (instructions + class->fields.count + class->methods.count < ROOM_FOR_GUARDS ||
        classfile_pool_fits(class))
        return;
    for (int i = 0; i < class->methods.count; i++) {
        Member *method = &class->methods.at[i];
        if ((method->code = originals[i]))
            method->code = plain_copy(plans[i], method == binder, false);
    }
}

Class *emit_lifted(Class *class, const Options *options, const BarrierTable *table, const char *suffix) {
    Arena *arena = class->arena;
    const Member *binder = rewrite_option_stores(arena, class, options);
    Plan **plans = NEW_ARRAY(arena, Plan *, class->methods.count);
    for (int i = 0; i < class->methods.count; i++)
        if (class->methods.at[i].code)
            plans[i] = plan_method(arena, table, class, i, true);
    Class *companion = companion_build(arena, class, suffix, plans, class->methods.count);
    guard_methods(class, plans, binder);
    return companion;
}

static void emit_class(Emitter *e, Class *class, bool options_only) {
    if (class->lifted)
        die_at(class, NULL, NULL, "the class is lifted already; start from the original jar");
    if (options_only && !declares_options(class, &e->options))
        return;
    if (class->access & ACC_MODULE) {
        write_class(e, class);
        return;
    }
    class->lifted = true;
    allow_class_constants(class);
    if (options_only)
        bind_options_only(class, &e->options);
    Class *companion = options_only ? NULL : emit_lifted(class, &e->options, e->table, "");
    write_class(e, class);
    if (companion)
        write_class(e, companion);
}

static void remember_option(Emitter *e, const Option *option) {
    if (option->kind == OPTION_FIELD)
        *PUSH(&e->lasting, e->options) = (Option){.kind = OPTION_FIELD,
                                                  .owner = arena_strdup(&e->lasting, option->owner),
                                                  .target = arena_strdup(&e->lasting, option->target)};
}

void emit_stream(FILE *in, FILE *out, bool options_only) {
    Emitter e = {0};
    e.table = barrier_table_new(&e.lasting);
    Reader *reader = reader_open(in, "standard input");
    e.writer = writer_open(out);
    Arena arena = {0};
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena)) {
        if (item.kind == ITEM_OPTION)
            remember_option(&e, item.option);
        if (item.kind == ITEM_CLASS)
            emit_class(&e, item.class, options_only);
        else if (item.kind != ITEM_RESOURCE || !options_only)
            writer_put(e.writer, &item);
    }
    arena_free(&arena);
    writer_close(e.writer);
    reader_close(reader);
    arena_free(&e.lasting);
}
