// What flow_analyse tells of constructors, wide values, handlers and monitors, on methods written as records.
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "flow/flow.h"
#include "ir/stream.h"

// Each `here` record is followed by the state expected there: locals, stack, monitors. A dot is a dead slot.
static const struct {
    const char *method, *code;
    bool odd_monitors;
} cases[] = {
    {"<init> (JI)V",
     "here TJ.I..||;op aload 0;op new T;op dup;op lload 1;here T..I..|TNNJ|;"
     "op invokespecial T <init> (J)V;here T..I..|TA|;op iload 3;here T.....|TAI|;"
     "op invokespecial T <init> ([II)V;here ......||;op return",
     false},
    // The handler reads local 0, so it is live all through the range, even just before a store.
    {"m (II)V static",
     "label L0;op iconst_0;here I.....|I|;op istore 0;op nop;label L1;here ......||;op return;"
     "label L2;here I.....|A|;op iload 0;op return;catch L0 L1 L2 -",
     false},
    // Only the monitor keeps local 1 alive, and the outer handler is never entered with it.
    {"m ()V",
     "label L4;op aload 0;op dup;op astore 1;op monitorenter;label L0;here .A....||1;op goto L0;label L1;"
     "here .A....|A|1;op aload 1;op monitorexit;label L2;here ......|A|;op athrow;label L3;here ......|A|;"
     "op return;catch L0 L2 L1 -;catch L4 L3 L3 java/lang/Exception",
     false},
    {"m ()V", "op aload 0;op monitorenter;here A.....||0;op aload 0;op monitorexit;op return", false},
    {"m ()V", "op aload 0;op monitorenter;op return", true},
    {"m ()V", "op aload 0;op dup;op monitorenter;op monitorexit;op return", true},
    {"m ([I)V",
     "op aload 0;op monitorenter;op aload 1;op monitorenter;op aload 0;op monitorexit;op aload 1;"
     "op monitorexit;op return",
     true},
};

static const Class *parse(Arena *arena, const char *method, const char *code) {
    char *text = arena_printf(arena,
                              "vlift-records 1\nclass T\nversion 49 0\nextends java/lang/Object\nmethod %s\n"
                              "code stack 5 locals 6\n%s\nendclass\nend\n",
                              method, code);
    for (char *end = text; (end = strchr(end, ';'));)
        *end = '\n';
    FILE *file = fmemopen(text, strlen(text), "r");
    Reader *reader = reader_open(file, method);
    Item item;
    reader_next(reader, arena, &item);
    reader_close(reader);
    fclose(file);
    return item.class;
}

static void describe(Buffer *out, const FlowState *state, int locals) {
    buffer_add_text(out, "here ");
    for (int i = 0; i < locals; i++)
        buffer_add_char(out, state->locals[i].kind ? state->locals[i].kind : '.');
    buffer_add_char(out, '|');
    for (int i = 0; i < state->depth; i++)
        buffer_add_char(out, state->stack[i].kind);
    buffer_add_char(out, '|');
    for (int i = 0; i < state->monitor_count; i++)
        buffer_printf(out, "%d", state->monitors[i]);
}

static int check_case(int index) {
    Arena arena = {0};
    const Class *class = parse(&arena, cases[index].method, cases[index].code);
    const Code *code = class->methods.at[0].code;
    const Flow *flow = flow_analyse(&arena, class, &class->methods.at[0]);
    int failures = flow->odd_monitors != cases[index].odd_monitors;
    if (failures)
        fprintf(stderr, "case %d: odd_monitors is %d\n", index, flow->odd_monitors);
    for (int i = 0; i < code->insns.count; i++) {
        if (code->insns.at[i].op != OP_NOTE)
            continue;
        Buffer found = {0};
        describe(&found, &flow->before[i], code->max_locals);
        if (strcmp(found.bytes, code->insns.at[i].note) != 0) {
            fprintf(stderr, "case %d: wanted %s, got %s\n", index, code->insns.at[i].note, found.bytes);
            failures++;
        }
        buffer_free(&found);
    }
    arena_free(&arena);
    return failures;
}

int main(void) {
    int failures = 0;
    for (int i = 0; i < LENGTH(cases); i++)
        failures += check_case(i);
    return failures != 0;
}
