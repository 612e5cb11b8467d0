// Record streams through the middle stages: as they are into emit, and through vblocks and liftbits first.
#include <stdlib.h>
#include <string.h>

#include "base/attempt.h"
#include "classfile/classfile.h"
#include "emit/emit.h"
#include "flow/flow.h"
#include "flow/stage.h"
#include "harness.h"
#include "liftbits/liftbits.h"

typedef struct {
    Arena *arena;
    Reader *reader;
    void (*visit)(Class *class);
} Walk;

static void visit_all(void *argument) {
    const Walk *walk = argument;
    for (Item item; reader_next(walk->reader, walk->arena, &item);)
        if (item.kind == ITEM_CLASS)
            walk->visit(item.class);
}

static bool walk_classes(Arena *arena, FILE *records, void (*visit)(Class *class)) {
    Walk walk = {arena, reader_open(records, "sample"), visit};
    bool whole = attempt(visit_all, &walk);
    reader_close(walk.reader);
    return whole;
}

static void analyse(Class *class) {
    if (class->lifted)
        die("lifted already");
    EACH (method, class->methods)
        if (method->code)
            flow_analyse(class->arena, class, method);
}

static void assemble(Class *class) {
    static Buffer bytes;
    buffer_clear(&bytes);
    classfile_write(class, &bytes);
}

static void run_vblocks(FILE *in, FILE *out) {
    Reader *reader = reader_open(in, "sample");
    vblocks_filter(reader, out, (VBlocksFlags){0});
    reader_close(reader);
}

static void run_liftbits(FILE *in, FILE *out) {
    liftbits_filter(in, "sample", out, false);
}

static void run_emit(FILE *in, FILE *out) {
    emit_stream(in, out, false);
}

static void (*const filters[])(FILE *in, FILE *out) = {run_vblocks, run_liftbits, run_emit};

static FILE *open_text(const char *text) {
    return fmemopen((void *)text, strlen(text), "r");
}

static void run_from(const Sample *sample, int first) {
    const char *records = sample->bytes;
    for (int i = first; i < LENGTH(filters); i++) {
        char *text;
        size_t length;
        FILE *in = open_text(records), *out = open_memstream(&text, &length);
        filters[i](in, out);
        fclose(in);
        fclose(out);
        records = arena_strdup(sample->arena, text);
        free(text);
    }
    FILE *lifted = open_text(records);
    walk_classes(sample->arena, lifted, assemble);
    fclose(lifted);
}

// The filters free nothing when they die, so they get only what the reader and the analysis accept.
void fuzz(const Sample *sample) {
    if (!walk_classes(sample->arena, sample->file, analyse))
        return;
    run_from(sample, 0);
    run_from(sample, LENGTH(filters) - 1);
}
