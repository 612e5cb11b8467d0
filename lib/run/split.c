// A piece is named by lines: its class, and then one test; or "!" and all tests that have a piece of their
// own.
#include "run/split.h"

#include <string.h>

#include "base/buffer.h"

enum { FEWEST_RUNS = 8, FEWEST_SECONDS = 20, MOST_PIECES = 2000 };

typedef VEC(const char *) Names;

// Invocations of one method stay together.
static Names tests_of(Arena *arena, const Report *report, int part) {
    Names tests = {0};
    Map seen = {.arena = arena};
    EACH (run, report->runs)
        for (int i = 0; (*run)->part == part && i < (*run)->events.count; i++) {
            const Event *event = &(*run)->events.at[i];
            if (event->kind != EVENT_TEST || strchr(event->text, '\n'))
                continue;
            MapEntry *entry = map_enter_bytes(&seen, event->text, strcspn(event->text, "["));
            if (!entry->number++)
                *PUSH(arena, tests) = entry->key;
        }
    return tests;
}

void split_consider(const Job *job, Unit *unit, double runs_left, double seconds) {
    if (!job->may_split || runs_left < FEWEST_RUNS || runs_left * seconds < FEWEST_SECONDS)
        return;
    Arena arena = {0};
    int count = tests_of(&arena, job->report, unit->part).count;
    arena_free(&arena);
    if (count > 1 && count <= MOST_PIECES)
        unit->seconds_unsplit = runs_left * seconds;
}

static void add_pieces(Split *split, Arena *arena, ReportHeader *header, int part, Names tests) {
    const char *class = split->whole->header.classes.at[part - 1];
    Buffer rest = {0};
    buffer_printf(&rest, "%s\n!", class);
    EACH (test, tests) {
        *PUSH(arena, header->classes) = arena_printf(arena, "%s\n%s", class, *test);
        buffer_printf(&rest, "\n%s", *test);
    }
    *PUSH(arena, header->classes) = arena_strndup(arena, rest.bytes, rest.length);
    buffer_free(&rest);
    while (split->owners.count < header->classes.count)
        *PUSH(arena, split->owners) = part;
}

static void queue_uncovered(Unit *unit, const Report *report, int part, BatchKind kind) {
    BDD uncovered = set_apply(report->valid, bddop_diff, report->covered_parts[part]);
    queue_add(&unit->queue, kind, uncovered);
    bdd_delref(uncovered);
}

static void begin_pieces(const Split *split, Job *job, ReportHeader *header, BatchKind first) {
    header->program = "";
    header->model = header->selected = job->report->valid;
    job->is_reordered = true;
    job->report = report_new(header);
    job_begin(job, true, bddfalse);
    EACH (unit, job->units)
        queue_uncovered(unit, split->whole, split->owners.at[unit->part - 1],
                        unit->part == 1 ? first : BATCH_FREE);
}

bool split_begin(Split *split, Job *job) {
    *split = (Split){.whole = job->report};
    ReportHeader header = {0};
    EACH (unit, job->units)
        if (unit->seconds_unsplit > 0) {
            add_pieces(split, job->arena, &header, unit->part, tests_of(job->arena, job->report, unit->part));
            split->seconds += unit->seconds_unsplit;
        }
    job->may_split = false;
    if (header.classes.count)
        begin_pieces(split, job, &header, BATCH_FREE);
    return header.classes.count;
}

void split_begin_around(Split *split, Job *job, int part, const char *test) {
    *split = (Split){.whole = job->report};
    ReportHeader header = {0};
    Names tests = {0};
    *PUSH(job->arena, tests) = test;
    add_pieces(split, job->arena, &header, part, tests);
    begin_pieces(split, job, &header, BATCH_UNSHARED);
}

// The piece's run is on record for its cost and its causes, and covers nothing by itself.
static void record_cost(const Split *split, const Run *piece) {
    Run *run = report_begin_run(split->whole, piece->start, piece->mode);
    run->part = piece->part == PART_WHOLE ? PART_WHOLE : split->owners.at[piece->part - 1];
    run->continues = piece->continues;
    EACH (event, piece->events)
        if (event->kind > EVENT_TEST && event->kind != EVENT_APART)
            run_add_event(run, *event);
    report_end_run(split->whole, run, bddfalse, piece->seconds);
}

static void add_outcomes(Run *run, const Run *piece) {
    EACH (event, piece->events) {
        if (event->kind > EVENT_TEST || (event->kind == EVENT_EXIT && !event->number))
            continue;
        Event exact = *event;
        exact.when = event_condition(piece, event);
        run_add_event(run, exact);
        bdd_delref(exact.when);
    }
}

static void join_pieces(const Split *split, const Report *pieces, Runs runs, int part) {
    BDD covered = bdd_addref(pieces->valid);
    for (int i = 0; i < split->owners.count; i++)
        if (split->owners.at[i] == part)
            set_update(&covered, bddop_and, pieces->covered_parts[i + 1]);
    Run *run = report_begin_run(split->whole, covered, "by-test");
    run->part = part;
    run->continues = true;
    EACH (piece, runs)
        if (split->owners.at[(*piece)->part - 1] == part)
            add_outcomes(run, *piece);
    report_end_run(split->whole, run, covered, 0);
    bdd_delref(covered);
}

void split_end(Split *split, Job *job) {
    Report *pieces = job->report;
    EACH (run, pieces->runs)
        record_cost(split, *run);
    Runs runs = report_runs_by_part(job->arena, pieces);
    job->report = split->whole;
    job_begin(job, true, bddfalse);
    for (int i = 0; i < split->owners.count; i++) {
        int part = split->owners.at[i];
        if (i && part == split->owners.at[i - 1])
            continue;
        join_pieces(split, pieces, runs, part);
        queue_uncovered(&job->units.at[part - 1], split->whole, part, BATCH_FREE);
    }
    report_free(pieces);
}
