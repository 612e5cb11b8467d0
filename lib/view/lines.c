// Turns a run's output pieces into whole lines. A line that is put together from conditional pieces is split
// into its variants; where those are too many, that stretch of output is left in fragments.
#include "view/lines.h"

#include <string.h>

enum { MAX_VARIANTS = 32 };
// Joining unrelated conditions can take exponentially many nodes. One may have this many beyond a few times
// those of what the run covers.
enum { SPARE_NODES = 10000, COVERED_COPIES = 4 };

// The text of an unfinished line, as a chain from its last part back, which its variants share.
typedef struct Part {
    const struct Part *before;
    const char *text;
    size_t length, total;
} Part;

typedef struct {
    BDD when;
    const Part *text;
} Variant;

typedef struct {
    Arena *arena;
    Lines *lines;
    Lines parts; // the stream's pieces, cut after each line feed
    Variant open[2 * MAX_VARIANTS + 2];
    int open_count;
    BDD covered;
    int max_nodes;
    bool too_complex;
} Splitter;

static bool ends_line(const Line *part) {
    return part->text[part->length - 1] == '\n';
}

static void cut_pieces(Splitter *splitter, const Run *run, int stream) {
    EACH (event, run->events) {
        if (event->kind != EVENT_OUTPUT || event->number != stream)
            continue;
        BDD when = event_condition(run, event);
        for (const char *text = event->text, *end = text + event->length; text < end && when != bddfalse;) {
            const char *feed = memchr(text, '\n', (size_t)(end - text)), *next = feed ? feed + 1 : end;
            *PUSH(splitter->arena, splitter->parts) = (Line){bdd_addref(when), text, (size_t)(next - text),
                                                             stream, .order = (int)(event - run->events.at)};
            text = next;
        }
        bdd_delref(when);
    }
}

static const Part *extend(Arena *arena, const Part *before, const Line *part) {
    Part *text = NEW(arena, Part);
    *text = (Part){before, part->text, part->length, (before ? before->total : 0) + part->length};
    return text;
}

// Takes over the variant's reference.
static void finish_line(Splitter *splitter, Variant variant, const Line *last) {
    char *text = arena_alloc(splitter->arena, variant.text->total);
    for (const Part *part = variant.text; part; part = part->before)
        memcpy(text + part->total - part->length, part->text, part->length);
    *PUSH(splitter->arena, *splitter->lines) =
        (Line){variant.when, text, variant.text->total, last->stream, .order = last->order};
}

static bool same_text(const Part *a, const Part *b) {
    if (a->total != b->total)
        return false;
    for (size_t left = a->total; left && a != b; left--) {
        if (a->text[a->length - 1 - (a->total - left)] != b->text[b->length - 1 - (b->total - left)])
            return false;
        a = left - 1 == a->total - a->length ? a->before : a;
        b = left - 1 == b->total - b->length ? b->before : b;
    }
    return true;
}

static void keep_open(Splitter *splitter, Variant variant) {
    for (int i = 0; i < splitter->open_count; i++)
        if (same_text(splitter->open[i].text, variant.text)) {
            set_absorb(&splitter->open[i].when, bddop_or, variant.when);
            return;
        }
    splitter->open[splitter->open_count++] = variant;
}

static void add_part(Splitter *splitter, const Line *part) {
    if (!splitter->open_count && ends_line(part)) {
        bdd_addref((*PUSH(splitter->arena, *splitter->lines) = *part).when);
        return;
    }
    Variant grown[MAX_VARIANTS + 1];
    int grown_count = 0, kept = 0;
    BDD fresh = bdd_addref(part->when); // the configurations for which this part starts a line
    for (int i = 0; i < splitter->open_count; i++) {
        Variant variant = splitter->open[i];
        BDD both = set_apply(variant.when, bddop_and, fresh);
        if (both != bddfalse) {
            grown[grown_count++] = (Variant){both, extend(splitter->arena, variant.text, part)};
            set_update(&fresh, bddop_diff, both);
            set_update(&variant.when, bddop_diff, both);
        }
        if (variant.when != bddfalse)
            splitter->open[kept++] = variant;
    }
    splitter->open_count = kept;
    if (fresh != bddfalse)
        grown[grown_count++] = (Variant){fresh, extend(splitter->arena, NULL, part)};
    for (int i = 0; i < grown_count; i++)
        if (ends_line(part))
            finish_line(splitter, grown[i], part);
        else
            keep_open(splitter, grown[i]);
    for (int i = 0; i < splitter->open_count && splitter->open_count > 1; i++)
        splitter->too_complex |= bdd_nodecount(splitter->open[i].when) > splitter->max_nodes;
    splitter->too_complex |= splitter->open_count > MAX_VARIANTS;
}

// Lists the parts from `first` as they are, until no configuration is within a line. Gives the next part.
static int add_fragments(Splitter *splitter, int first) {
    BDD within_line = bddfalse;
    int i = first;
    do {
        Line fragment = splitter->parts.at[i++];
        fragment.continues = sets_meet(within_line, fragment.when);
        fragment.goes_on = !ends_line(&fragment);
        set_update(&within_line, fragment.goes_on ? bddop_or : bddop_diff, bdd_addref(fragment.when));
        *PUSH(splitter->arena, *splitter->lines) = fragment;
        // A wider set only adds marks where none is needed.
        if (bdd_nodecount(within_line) > splitter->max_nodes)
            set_update(&within_line, bddop_or, splitter->covered);
    } while (i < splitter->parts.count && within_line != bddfalse);
    bdd_delref(within_line);
    return i;
}

// Adds the lines from part `first` until no configuration is within a line. Gives the next part.
static int add_stretch(Splitter *splitter, int first) {
    int lines_before = splitter->lines->count, i = first;
    do
        add_part(splitter, &splitter->parts.at[i++]);
    while (i < splitter->parts.count && splitter->open_count && !splitter->too_complex);
    for (int j = 0; j < splitter->open_count; j++)
        finish_line(splitter, splitter->open[j], &splitter->parts.at[i - 1]);
    splitter->open_count = 0;
    if (!splitter->too_complex)
        return i;
    splitter->too_complex = false;
    while (splitter->lines->count > lines_before)
        bdd_delref(splitter->lines->at[--splitter->lines->count].when);
    return add_fragments(splitter, first);
}

static Lines lines_of_stream(Arena *arena, const Run *run, int stream) {
    Lines lines = {0};
    Splitter splitter = {.arena = arena, .lines = &lines, .covered = run->covered};
    splitter.max_nodes = SPARE_NODES + COVERED_COPIES * bdd_nodecount(run->covered);
    cut_pieces(&splitter, run, stream);
    for (int i = 0; i < splitter.parts.count;)
        i = add_stretch(&splitter, i);
    lines_release(&splitter.parts);
    return lines;
}

Lines lines_of_run(Arena *arena, const Run *run) {
    Lines out = lines_of_stream(arena, run, STREAM_STDOUT), err = lines_of_stream(arena, run, STREAM_STDERR);
    if (!err.count)
        return out;
    Lines both = {0};
    for (int i = 0, j = 0; i < out.count || j < err.count;) {
        bool out_first = j == err.count || (i < out.count && out.at[i].order < err.at[j].order);
        *PUSH(arena, both) = out_first ? out.at[i++] : err.at[j++];
    }
    return both;
}

void lines_release(Lines *lines) {
    EACH (line, *lines)
        bdd_delref(line->when);
    lines->count = 0;
}
