#include "mutate/holders.h"

#include "base/buffer.h"

#define COUNTER MUTANT_PACKAGE "Counter"

// A class's initialiser sets all its options, and must stay within the JVM's limit on code.
enum { OPTIONS_IN_A_CLASS = 200 };

// The runtime only says what to throw, since the program's exceptions must come from the program.
// A StackOverflowError would end a shared run, which cannot tell it from one that sharing has caused.
static const char counter_records[] = "class " COUNTER " public final super synthetic\n"
                                      "extends java/lang/Object\n"
                                      "method step ()V public static\n"
                                      "code stack 3 locals 1\n"
                                      "op invokestatic vlift/runtime/Events step ()I\n"
                                      "op lookupswitch 1 L1 2 L2 3 L3 default L0\n"
                                      "label L3\n"
                                      "op bipush 124\n"
                                      "op invokestatic java/lang/System exit (I)V\n"
                                      "label L0\n"
                                      "op return\n"
                                      "label L1\n"
                                      "op new java/lang/Error\n"
                                      "op dup\n"
                                      "op ldc string \"" MUTANT_CUT_OFF "\"\n"
                                      "op invokespecial java/lang/Error <init> (Ljava/lang/String;)V\n"
                                      "op athrow\n"
                                      "label L2\n"
                                      "op new java/lang/Error\n"
                                      "op dup\n"
                                      "op ldc string \"the stack would overflow\"\n"
                                      "op invokespecial java/lang/Error <init> (Ljava/lang/String;)V\n"
                                      "op athrow\n"
                                      "endclass\n";

Option mutant_option(Arena *arena, const Mutant *mutant) {
    const char *holder = arena_printf(arena, MUTANT_PACKAGE "Options%d", mutant->number / OPTIONS_IN_A_CLASS);
    Option option = {OPTION_FIELD, mutant->name, mutant->name, holder, "Z", .is_boolean = true};
    *PUSH(arena, option.values) = "false";
    *PUSH(arena, option.values) = "true";
    return option;
}

void put_option_read(Builder *b, const Mutant *mutant) {
    put_member(b, OP_GETSTATIC, mutant_option(b->arena, mutant).owner, mutant->name, "Z");
}

void put_step(Builder *b) {
    put_member(b, OP_INVOKESTATIC, COUNTER, "step", "()V");
}

// The annotation lets cfparse find the options again in a jar.
static void add_options(Arena *arena, const Mutants *mutants, Buffer *records) {
    EACH (mutant, *mutants) {
        if (mutant->number % OPTIONS_IN_A_CLASS == 0)
            buffer_printf(records, "class %s public final super\nextends java/lang/Object\n",
                          mutant_option(arena, mutant).owner);
        buffer_printf(records, "field %s Z public static\n", mutant->name);
        buffer_add_text(records, "invisible-annotation L" MUTANT_PACKAGE "Conditional; { }\n");
        if ((mutant->number + 1) % OPTIONS_IN_A_CLASS == 0 || mutant->number + 1 == mutants->count)
            buffer_add_text(records, "endclass\n");
    }
}

void holders_write(Arena *arena, const Mutants *mutants, bool with_counter, Writer *writer) {
    Buffer records = {0};
    buffer_printf(&records, "vlift-records 1\n%s", with_counter ? counter_records : "");
    add_options(arena, mutants, &records);
    buffer_add_text(&records, "end\n");
    FILE *file = fmemopen(records.bytes, records.length, "r");
    if (!file)
        die("the mutants' options: out of memory");
    Reader *reader = reader_open(file, "the mutants' options");
    for (Item item; reader_next(reader, arena, &item);)
        writer_put(writer, &item);
    reader_close(reader);
    fclose(file);
    buffer_free(&records);
}
