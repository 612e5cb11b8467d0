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

size_t LLVMFuzzerMutate(uint8_t *data, size_t length, size_t room);

// The start of the line around a random byte; `size` gets its length with the line feed.
static size_t pick_line(const uint8_t *data, size_t length, unsigned *seed, size_t *size) {
    size_t at = (size_t)rand_r(seed) % length;
    const uint8_t *before = memrchr(data, '\n', at), *after = memchr(data + at, '\n', length - at);
    size_t start = before ? (size_t)(before + 1 - data) : 0;
    *size = (after ? (size_t)(after + 1 - data) : length) - start;
    return start;
}

// Changed bytes rarely get past the reader, so most changes are a person's: a line removed, or copied.
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t length, size_t room, unsigned seed) {
    int choice = rand_r(&seed) % 4;
    if (!length || choice == 0)
        return LLVMFuzzerMutate(data, length, room);
    size_t size, ignored, from = pick_line(data, length, &seed, &size);
    if (choice == 1 || length + size > room) {
        memmove(data + from, data + from + size, length - from - size);
        return length - size;
    }
    size_t to = pick_line(data, length, &seed, &ignored);
    memmove(data + to + size, data + to, length - to);
    memmove(data + to, data + from + (from >= to ? size : 0), size);
    return length + size;
}
