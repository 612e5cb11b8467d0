// Keeps the steps of the open calls only, judges each call when it ends, and tallies the verdicts by method.
#include "align/align.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "align/format.h"
#include "align/judge.h"
#include "base/map.h"
#include "formula/print.h"
#include "ir/text.h"
#include "report/json.h"

// Most calls repeat an earlier one exactly, so the judgements of short ones are kept, up to a point.
enum { MAX_REMEMBERED_STEPS = 4096, MAX_REMEMBERED_BYTES = 128 << 20 };
enum { SHOWN_WIDTH = 44 };

// A call is counted in the column of its verdict, unless it is optimal by guarantee.
enum { COLUMN_GUARANTEED = VERDICT_UNPROVEN + 1, COLUMN_COUNT };

typedef struct {
    const char *name, *name_in_json;
    long calls[COLUMN_COUNT];
    long blocks, excess; // executed; and those that the shorter alignments would save
} Method;

typedef struct {
    Method *method;
    bool guaranteed;
    int first_step;
} Call;

typedef struct {
    Verdict verdict;
    int length, bound, best;
} Outcome;

typedef struct {
    AlignFlags flags;
    FILE *out;
    Arena arena;
    Map method_named;
    VEC(Method *) methods;
    VEC(Call) calls;
    Steps steps; // of all open calls, innermost last
    BDD live;
    Arena memory;
    Map remembered;
    size_t remembered_bytes;
    Buffer line;
} Aligner;

static const char *const verdict_names[] = {"optimal", "suboptimal", "unproven"};

static void forget(Aligner *aligner) {
    arena_free(&aligner->memory);
    aligner->remembered = (Map){.arena = &aligner->memory};
    aligner->remembered_bytes = 0;
}

// Once for each method, since a trace may hold millions of calls.
static const char *quoted_for_json(Arena *arena, const char *text) {
    json_t *string = json_of_text(text);
    size_t length = json_dumpb(string, NULL, 0, JSON_ENCODE_ANY);
    char *quoted = arena_alloc(arena, length + 1);
    json_dumpb(string, quoted, length, JSON_ENCODE_ANY);
    json_decref(string);
    return quoted;
}

static void enter(Aligner *aligner, const Event *event) {
    MapEntry *entry = map_enter(&aligner->method_named, event->method);
    if (!entry->pointer) {
        Method *method = NEW(&aligner->arena, Method);
        const char *name = trace_decode_word(arena_strdup(&aligner->arena, event->method));
        method->name = text_recode(&aligner->arena, name, AS_JAVA, AS_BYTES);
        method->name_in_json = quoted_for_json(&aligner->arena, method->name);
        entry->pointer = *PUSH(&aligner->arena, aligner->methods) = method;
    }
    *PUSH(&aligner->arena, aligner->calls) = (Call){entry->pointer, event->guaranteed, aligner->steps.count};
}

static void add_step_text(Aligner *aligner, Steps steps, int index) {
    if (index >= steps.count)
        return;
    buffer_printf(&aligner->line, "block %d ", steps.at[index].block);
    formula_print(&aligner->line, steps.at[index].context, aligner->live);
}

static void show_side_by_side(Aligner *aligner, const Method *method, Steps executed, Steps shorter) {
    fprintf(aligner->out, "%s: %d blocks executed, and an alignment of %d\n", method->name, executed.count,
            shorter.count);
    for (int i = 0; i < executed.count; i++) {
        buffer_clear(&aligner->line);
        add_step_text(aligner, executed, i);
        while (i < shorter.count && aligner->line.length < SHOWN_WIDTH)
            buffer_add_char(&aligner->line, ' ');
        buffer_add_text(&aligner->line, i < shorter.count ? "  " : "");
        add_step_text(aligner, shorter, i);
        fprintf(aligner->out, "  %s\n", aligner->line.bytes);
    }
    fputc('\n', aligner->out);
}

static bool wants_showing(const Aligner *aligner, const Method *method, Verdict verdict) {
    return aligner->flags.show && verdict == VERDICT_SUBOPTIMAL && !method->calls[VERDICT_SUBOPTIMAL];
}

// Only the configurations that are live at the call's end have their whole trace here.
static Outcome judge(Aligner *aligner, const Method *method, Steps recorded) {
    Arena scratch = {0};
    Steps steps = {.at = NEW_ARRAY(&scratch, Step, recorded.count)};
    EACH (step, recorded) {
        BDD context = set_apply(step->context, bddop_and, aligner->live);
        if (context != bddfalse)
            steps.at[steps.count++] = (Step){step->block, context};
    }
    Judgement found = judge_call(&scratch, steps, aligner->flags.effort);
    if (wants_showing(aligner, method, found.verdict))
        show_side_by_side(aligner, method, steps, found.shorter);
    Outcome outcome = {found.verdict, found.length, found.bound,
                       found.shorter.count ? found.shorter.count : found.length};
    steps_release(&found.shorter);
    steps_release(&steps);
    arena_free(&scratch);
    return outcome;
}

static Outcome recall_or_judge(Aligner *aligner, const Method *method, Steps steps) {
    if (!steps.count || steps.count > MAX_REMEMBERED_STEPS)
        return judge(aligner, method, steps);
    if (aligner->remembered_bytes > MAX_REMEMBERED_BYTES)
        forget(aligner);
    size_t size = sizeof(Step) * (size_t)steps.count;
    MapEntry *entry = map_enter_bytes(&aligner->remembered, steps.at, size);
    Outcome *outcome = entry->pointer;
    if (outcome && !wants_showing(aligner, method, outcome->verdict))
        return *outcome;
    entry->pointer = outcome = NEW(&aligner->memory, Outcome);
    aligner->remembered_bytes += size + sizeof *outcome + 4 * sizeof *entry;
    return *outcome = judge(aligner, method, steps);
}

static void print_json(const Aligner *aligner, Call call, Outcome outcome) {
    fprintf(aligner->out,
            "{\"method\":%s,\"length\":%d,\"bound\":%d,\"verdict\":\"%s\",\"best\":%d,\"guaranteed\":%s}\n",
            call.method->name_in_json, outcome.length, outcome.bound, verdict_names[outcome.verdict],
            outcome.best, call.guaranteed ? "true" : "false");
}

static void leave(Aligner *aligner) {
    Call call = aligner->calls.at[--aligner->calls.count];
    Steps steps = {.count = aligner->steps.count - call.first_step};
    if (steps.count)
        steps.at = aligner->steps.at + call.first_step;
    Outcome outcome = recall_or_judge(aligner, call.method, steps);
    aligner->steps.count = call.first_step;
    bool by_guarantee = call.guaranteed && outcome.verdict != VERDICT_SUBOPTIMAL;
    call.method->calls[by_guarantee ? COLUMN_GUARANTEED : outcome.verdict]++;
    call.method->blocks += outcome.length;
    call.method->excess += outcome.length - outcome.best;
    if (aligner->flags.json)
        print_json(aligner, call, outcome);
}

static int worst_first(const void *left, const void *right) {
    const Method *a = *(Method *const *)left, *b = *(Method *const *)right;
    if (a->excess != b->excess)
        return a->excess > b->excess ? -1 : 1;
    if (a->blocks != b->blocks)
        return a->blocks > b->blocks ? -1 : 1;
    return strcmp(a->name, b->name);
}

static void print_row(const Method *method, FILE *out) {
    const long *calls = method->calls;
    fprintf(out, "%10ld %10ld %10ld %10ld %10ld %10ld  %s\n", calls[COLUMN_GUARANTEED],
            calls[VERDICT_OPTIMAL], calls[VERDICT_SUBOPTIMAL], calls[VERDICT_UNPROVEN], method->blocks,
            method->excess, method->name);
}

static void print_table(Aligner *aligner) {
    if (aligner->methods.count)
        qsort(aligner->methods.at, (size_t)aligner->methods.count, sizeof(Method *), worst_first);
    fputs("guaranteed    optimal suboptimal   unproven     blocks     excess  method\n", aligner->out);
    Method total = {.name = "total"};
    EACH (method, aligner->methods) {
        print_row(*method, aligner->out);
        for (int column = 0; column < COLUMN_COUNT; column++)
            total.calls[column] += (*method)->calls[column];
        total.blocks += (*method)->blocks;
        total.excess += (*method)->excess;
    }
    print_row(&total, aligner->out);
}

void align_trace(TraceReader *reader, AlignFlags flags, FILE *out) {
    Aligner aligner = {.flags = flags, .out = out, .method_named = {.arena = &aligner.arena}};
    for (Event event; trace_reader_next(reader, &event);) {
        if (event.kind == EVENT_BLOCK) {
            *PUSH(&aligner.arena, aligner.steps) = (Step){event.number, event.condition};
        } else if (event.kind == EVENT_ENTER) {
            enter(&aligner, &event);
        } else if (event.kind == EVENT_LEAVE) {
            assert(aligner.calls.count > 0); // the reader sees to that
            leave(&aligner);
        } else if (event.condition !=
                   bddfalse) { // when the last configurations exit, their calls still count
            aligner.live = event.condition;
            forget(&aligner);
        }
    }
    if (!flags.json)
        print_table(&aligner);
    buffer_free(&aligner.line);
    arena_free(&aligner.memory);
    arena_free(&aligner.arena);
}
