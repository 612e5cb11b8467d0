// Takes a stream class by class: marks the VBlocks, or counts them, or draws them.
#include "flow/stage.h"

#include <string.h>

#include "flow/vblocks.h"

typedef struct {
    VBlocksFlags flags;
    FILE *out;
    long methods, acyclic, guaranteed, blocks, vblocks, drawn;
} Stage;

void print_share(FILE *out, const char *what, long count, long total) {
    fprintf(out, "%-32s %9ld", what, count);
    if (total)
        fprintf(out, " %6.1f%%", 100.0 * (double)count / (double)total);
    fputc('\n', out);
}

static void count_method(Stage *stage, const VBlocks *vblocks) {
    bool loops = false;
    EACH (vblock, vblocks->all)
        loops |= vblock->loop_last >= 0;
    stage->methods++;
    stage->acyclic += vblocks->guaranteed && !loops;
    stage->guaranteed += vblocks->guaranteed;
    stage->blocks += vblocks->kinds->graph->blocks.count;
    stage->vblocks += vblocks->all.count;
}

static void print_stats(const Stage *stage) {
    print_share(stage->out, "methods", stage->methods, 0);
    print_share(stage->out, "  guaranteed optimal", stage->guaranteed, stage->methods);
    print_share(stage->out, "    without loops", stage->acyclic, stage->methods);
    print_share(stage->out, "    with simple loops", stage->guaranteed - stage->acyclic, stage->methods);
    print_share(stage->out, "  no guarantee", stage->methods - stage->guaranteed, stage->methods);
    print_share(stage->out, "basic blocks", stage->blocks, 0);
    print_share(stage->out, "VBlocks", stage->vblocks, 0);
}

static char *with_dots(char *name) {
    for (char *slash = name; (slash = strchr(slash, '/'));)
        *slash = '.';
    return name;
}

// The pattern is a method's name, after any tail of its class's name and before its descriptor if wanted.
static bool is_named(Arena *arena, const Class *class, const Member *method, const char *pattern) {
    const char *descriptor = strchr(pattern, '(') ? method->descriptor : "";
    const char *name = with_dots(arena_printf(arena, ".%s.%s%s", class->name, method->name, descriptor));
    const char *tail = with_dots(arena_printf(arena, ".%s", pattern));
    return strlen(name) >= strlen(tail) && !strcmp(name + strlen(name) - strlen(tail), tail);
}

static void take_method(Stage *stage, Arena *scratch, const Class *class, Member *method) {
    if (stage->flags.stats) {
        count_method(stage, vblocks_of(scratch, class, method));
    } else if (!stage->flags.draw) {
        flow_mark_vblocks(scratch, class, method);
    } else if (is_named(scratch, class, method, stage->flags.draw)) {
        vblocks_draw(vblocks_of(scratch, class, method), stage->out);
        stage->drawn++;
    }
}

static void take_class(Stage *stage, Class *class) {
    EACH (method, class->methods) {
        Arena scratch = {0};
        if (method->code && !class->lifted)
            take_method(stage, &scratch, class, method);
        arena_free(&scratch);
    }
}

void vblocks_filter(Reader *reader, FILE *out, VBlocksFlags flags) {
    Stage stage = {.flags = flags, .out = out};
    Writer *writer = flags.stats || flags.draw ? NULL : writer_open(out);
    Arena arena = {0};
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena)) {
        if (item.kind == ITEM_CLASS)
            take_class(&stage, item.class);
        if (writer)
            writer_put(writer, &item);
    }
    arena_free(&arena);
    if (writer)
        writer_close(writer);
    else if (flags.stats)
        print_stats(&stage);
    else if (!stage.drawn)
        die("%s: the input has no method with code by this name", flags.draw);
}
