// The report in memory: adds runs and events, and keeps what is covered and what is valid up to date.
#include "report/report.h"

#include <stdlib.h>
#include <string.h>

#include "report/format.h"
#include "report/mutation.h"

static const char *copy_text(Arena *arena, const char *text) {
    return text && *text ? arena_strdup(arena, text) : "";
}

void report_set_header(Report *report, const ReportHeader *header) {
    report->assigned = NEW_ARRAY(&report->arena, bool, space_options()->count);
    report->unread = NEW_ARRAY(&report->arena, bool, space_options()->count);
    Arena *arena = &report->arena;
    report->header = (ReportHeader){.program = copy_text(arena, header->program), .model = space_all()};
    report->header.has_files = header->has_files;
    if (header->mutation) {
        report->header.mutation = copy_text(arena, header->mutation);
        report->starts = mutation_census_runs(header->mutation);
    }
    if (header->repeat_before) {
        report->header.repeat_before = copy_text(arena, header->repeat_before);
        report->header.repeat_after = copy_text(arena, header->repeat_after);
    }
    if (header->repeat_test_before) {
        report->header.repeat_test_before = copy_text(arena, header->repeat_test_before);
        report->header.repeat_test_after = copy_text(arena, header->repeat_test_after);
    }
    EACH (name, header->classes)
        *PUSH(arena, report->header.classes) = copy_text(arena, *name);
    report->covered_parts = NEW_ARRAY(arena, BDD, header->classes.count + 1);
    set_update(&report->header.model, bddop_and, header->model);
    report->header.selected = set_apply(report->header.model, bddop_and, header->selected);
    report->valid = bdd_addref(report->header.selected);
}

Report *report_allocate(void) {
    Report *report = calloc(1, sizeof *report);
    if (!report)
        die("out of memory");
    report->stopped = report->ordered = "";
    report->contents.arena = &report->arena;
    return report;
}

Report *report_new(const ReportHeader *header) {
    Report *report = report_allocate();
    report_set_header(report, header);
    return report;
}

void run_release(Run *run) {
    bdd_delref(run->start);
    bdd_delref(run->covered);
    EACH (event, run->events)
        bdd_delref(event->when);
}

void report_free(Report *report) {
    if (report->writer)
        report_writer_close(report->writer);
    EACH (run, report->runs)
        run_release(*run);
    BDD sets[] = {report->header.model, report->header.selected, report->valid, report->covered};
    for (int i = 0; i < LENGTH(sets); i++)
        bdd_delref(sets[i]);
    for (int part = 0; report->covered_parts && part <= report->header.classes.count; part++)
        bdd_delref(report->covered_parts[part]);
    if (report->source)
        report_free(report->source);
    if (report->owns_space)
        space_close();
    arena_free(&report->arena);
    free(report);
}

Run *report_begin_run(Report *report, BDD start, const char *mode) {
    Run *run = NEW(&report->arena, Run);
    *run =
        (Run){.arena = &report->arena, .start = bdd_addref(start), .mode = copy_text(&report->arena, mode)};
    return run;
}

static void uncover(Report *report, BDD set) {
    bool is_met = false;
    for (int part = 0; part <= report->header.classes.count; part++) {
        is_met |= sets_meet(report->covered_parts[part], set);
        set_update(&report->covered_parts[part], bddop_diff, set);
    }
    if (!is_met)
        return;
    set_update(&report->covered, bddop_diff, set);
    EACH (run, report->runs)
        set_update(&(*run)->covered, bddop_diff, set);
}

static void uncover_part(Report *report, int part) {
    set_update(&report->covered_parts[part], bddop_and, bddfalse);
    set_update(&report->covered, bddop_and, report->covered_parts[PART_WHOLE]);
    EACH (run, report->runs)
        if ((*run)->part == part)
            set_update(&(*run)->covered, bddop_and, bddfalse);
}

void report_cut_to_new(const Report *report, int part, BDD *set) {
    set_update(set, bddop_and, report->valid);
    for (int other = 0; other <= report->header.classes.count; other++)
        if (other == part || other == PART_WHOLE || part == PART_WHOLE)
            set_update(set, bddop_diff, report->covered_parts[other]);
}

static void add_coverage(Report *report, const Run *run) {
    set_update(&report->covered_parts[run->part], bddop_or, run->covered);
    BDD complete = bdd_addref(run->covered);
    for (int part = report->header.classes.count; run->part != PART_WHOLE && part && complete != bddfalse;
         part--)
        set_update(&complete, bddop_and, report->covered_parts[part]);
    set_absorb(&report->covered, bddop_or, complete);
}

// Drops the events that concern no covered configuration, and leaves each configuration exactly one end.
static void settle_events(Run *run) {
    BDD running = bdd_addref(run->covered);
    int kept = 0;
    EACH (event, run->events) {
        if (event->kind == EVENT_EXIT || event->kind == EVENT_TIMEOUT) {
            set_update(&event->when, bddop_and, running);
            set_update(&running, bddop_diff, event->when);
        }
        if (sets_meet(event->when, event->kind <= EVENT_TEST ? run->covered : bddtrue))
            run->events.at[kept++] = *event;
        else
            bdd_delref(event->when);
    }
    run->events.count = kept;
    run_add_exit(run, running, 0);
    bdd_delref(running);
}

void report_end_run(Report *report, Run *run, BDD covered, double seconds) {
    EACH (event, run->events)
        if (event->kind == EVENT_INVALID) {
            set_update(&report->valid, bddop_diff, event->when);
            uncover(report, event->when);
        }
    if (run->withdraws)
        uncover_part(report, run->part);
    run->seconds = seconds;
    run->covered = bdd_addref(covered);
    report_cut_to_new(report, run->part, &run->covered);
    add_coverage(report, run);
    settle_events(run);
    *PUSH(&report->arena, report->runs) = run;
    report->starts += !run->continues;
    if (report->writer)
        report_writer_add_run(report->writer, run);
}

void report_keep_order(Report *report, const char *cause) {
    uncover(report, bddtrue);
    report->ordered = copy_text(&report->arena, cause);
    report->ordered_after = report->runs.count;
    if (report->writer)
        report_writer_add_order(report->writer, report);
}

void report_finish(Report *report, double seconds, const char *stopped) {
    report->finished = true;
    report->seconds = seconds;
    report->stopped = copy_text(&report->arena, stopped);
    if (report->writer)
        report_writer_add_end(report->writer, report);
}

void run_add_event(Run *run, Event event) {
    if (event.when == bddfalse || (event.kind == EVENT_OUTPUT && !event.length))
        return;
    bdd_addref(event.when);
    event.text = event.length ? arena_strndup(run->arena, event.text, event.length) : "";
    event.cause = copy_text(run->arena, event.cause);
    event.place = copy_text(run->arena, event.place);
    *PUSH(run->arena, run->events) = event;
}

void run_add_output(Run *run, BDD when, int stream, const void *bytes, size_t length) {
    run_add_event(run, (Event){EVENT_OUTPUT, when, .number = stream, .text = bytes, .length = length});
}

void run_add_exit(Run *run, BDD when, int status) {
    run_add_event(run, (Event){EVENT_EXIT, when, .number = status});
}

void run_add_timeout(Run *run, BDD when, const char *place) {
    run_add_event(run, (Event){EVENT_TIMEOUT, when, .place = place});
}

void run_add_failure(Run *run, BDD when, const char *cause, const char *place) {
    run_add_event(run, (Event){EVENT_FAILURE, when, .cause = cause, .place = place});
}

void run_add_test(Run *run, BDD when, const char *name, const char *outcome, const char *cause,
                  const char *place) {
    int number = word_index(test_outcome_names, outcome);
    if (number < 0)
        die("test %s: '%s' is no outcome", name, outcome);
    run_add_event(run, (Event){EVENT_TEST, when, number, name, strlen(name), cause, .place = place});
}

void run_add_file(Run *run, BDD when, const char *path, const Content *before, const Content *after) {
    run_add_event(run, (Event){EVENT_FILE, when, .text = path, .length = strlen(path), .before = before,
                               .after = after});
}

const Content *report_content(Report *report, const Content *content) {
    if (!content)
        return NULL;
    MapEntry *entry = map_enter(&report->contents, content->digest);
    if (entry->pointer)
        return entry->pointer;
    Content *own = entry->pointer = NEW(&report->arena, Content);
    *own = (Content){.digest = arena_strdup(&report->arena, content->digest), .size = content->size};
    if (content->bytes && own->size <= LARGEST_CONTENT &&
        report->content_bytes + own->size <= MOST_CONTENT_BYTES) {
        own->bytes = arena_strndup(&report->arena, content->bytes, own->size);
        report->content_bytes += own->size;
    }
    return own;
}

void run_add_narrowing(Run *run, BDD dropped, const char *place, const char *cause) {
    run_add_event(run, (Event){EVENT_NARROWING, dropped, .cause = cause, .place = place});
}

void run_add_interaction(Run *run, BDD condition, const char *place) {
    run_add_event(run, (Event){EVENT_INTERACTION, condition, .place = place});
}

void run_add_invalid(Run *run, BDD invalid) {
    run_add_event(run, (Event){EVENT_INVALID, .when = invalid});
}

Runs report_runs_by_part(Arena *arena, const Report *report) {
    int parts = report->header.classes.count + 1;
    Runs *of_part = NEW_ARRAY(arena, Runs, parts), all = {0};
    EACH (run, report->runs)
        if ((*run)->covered != bddfalse)
            *PUSH(arena, of_part[(*run)->part]) = *run;
    for (int part = 0; part < parts; part++)
        EACH (run, of_part[part])
            *PUSH(arena, all) = *run;
    return all;
}

const char *report_class_of(const Report *report, const Run *run) {
    return run->part == PART_WHOLE ? "" : report->header.classes.at[run->part - 1];
}

BDD event_condition(const Run *run, const Event *event) {
    return set_apply(event->when, bddop_and, run->covered);
}

bool event_is_bad(const Event *event) {
    return event->kind == EVENT_TIMEOUT || (event->kind == EVENT_EXIT && event->number) ||
           (event->kind == EVENT_TEST && event->number == TEST_FAIL);
}

BDD report_where(const Report *report, bool (*chosen)(const Event *event)) {
    BDD set = bddfalse;
    EACH (run, report->runs) {
        BDD loose = bddfalse;
        EACH (event, (*run)->events)
            if (chosen(event))
                set_update(&loose, bddop_or, event->when);
        set_update(&loose, bddop_and, (*run)->covered);
        set_absorb(&set, bddop_or, loose);
    }
    return set;
}

BDD report_failed(const Report *report) {
    BDD failed = report_where(report, event_is_bad);
    set_update(&failed, bddop_and, report->covered);
    return failed;
}

BDD report_uncovered(const Report *report) {
    return set_apply(report->valid, bddop_diff, report->covered);
}

int report_exit_status(const Report *report) {
    BDD failed = report_failed(report);
    bdd_delref(failed);
    return report->covered != report->valid ? 3 : failed != bddfalse;
}

void report_add_cost(Report *report, const char *method, double seconds) {
    EACH (cost, report->costs)
        if (!strcmp(cost->method, method)) {
            cost->seconds += seconds;
            return;
        }
    *PUSH(&report->arena, report->costs) = (Cost){arena_strdup(&report->arena, method), seconds};
}
