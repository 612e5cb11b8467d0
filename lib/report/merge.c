// Replays the runs of several reports into one.
#include "report/merge.h"

#include <string.h>

#include "formula/count.h"
#include "formula/parse.h"
#include "formula/print.h"
#include "report/format.h"

enum { GAP_LITERALS = 100 };

// A run that adds nothing, as from a shard that was given twice, is left out.
static void add_run(Report *merged, const Run *run, bool *has_started) {
    BDD fresh = bdd_addref(run->covered);
    report_cut_to_new(merged, run->part, &fresh);
    bool repeats = run->covered != bddfalse && fresh == bddfalse;
    bdd_delref(fresh);
    *has_started &= run->continues;
    Run *copy = report_begin_run(merged, run->start, run->mode);
    copy->part = run->part;
    copy->continues = *has_started;
    bool tells_validity = false;
    EACH (event, run->events) {
        tells_validity |= event->kind == EVENT_INVALID && sets_meet(event->when, merged->valid);
        Event own = *event;
        own.before = report_content(merged, event->before);
        own.after = report_content(merged, event->after);
        run_add_event(copy, own);
    }
    if (repeats && !tells_validity) {
        run_release(copy);
        return;
    }
    report_end_run(merged, copy, run->covered, run->seconds);
    *has_started = true;
}

static void add_shard(Report *merged, const Report *shard, const char *path, const char *first_path) {
    if (strcmp(shard->header.program, merged->header.program) != 0 ||
        shard->header.classes.count != merged->header.classes.count)
        die("%s: it is a report of another program, or other arguments, than %s", path, first_path);
    if (shard->header.model != merged->header.model)
        die("%s: it has another feature model than %s", path, first_path);
    merged->header.has_files &= shard->header.has_files;
    BDD overlap = set_apply(shard->covered, bddop_and, merged->covered);
    if (overlap != bddfalse)
        warn("%s: earlier reports cover %s of its configurations; theirs count", path,
             count_text(&merged->arena, overlap));
    bdd_delref(overlap);
    bool has_started = false;
    EACH (run, shard->runs)
        add_run(merged, *run, &has_started);
    merged->seconds += shard->seconds;
    EACH (cost, shard->costs)
        report_add_cost(merged, cost->method, cost->seconds);
    for (int i = 0; i < space_options()->count; i++) {
        merged->unread[i] &= shard->unread[i];
        merged->assigned[i] |= shard->assigned[i];
    }
}

// Those of only some configurations would seem to depend on the options that split the job.
static void drop_files(Report *merged) {
    EACH (run, merged->runs) {
        int kept = 0;
        EACH (event, (*run)->events)
            if (event->kind == EVENT_FILE)
                bdd_delref(event->when);
            else
                (*run)->events.at[kept++] = *event;
        (*run)->events.count = kept;
    }
}

Report *report_merge(char *const *paths, int count, const char *only) {
    Report *first = report_read(paths[0]);
    ReportHeader header = first->header;
    header.selected = formula_parse(only ? only : "true", "--only");
    Report *merged = report_new(&header);
    bdd_delref(header.selected);
    merged->source = first;
    memset(merged->unread, true, (size_t)space_options()->count);
    add_shard(merged, first, paths[0], paths[0]);
    for (int i = 1; i < count; i++) {
        Report *shard = report_read(paths[i]);
        add_shard(merged, shard, paths[i], paths[0]);
        report_free(shard);
    }
    if (!merged->header.has_files)
        drop_files(merged);
    report_finish(merged, merged->seconds, merged->covered == merged->valid ? NULL : "no shard covers them");
    return merged;
}

bool report_warn_of_gap(const Report *report) {
    BDD gap = report_uncovered(report);
    if (gap == bddfalse)
        return false;
    Arena arena = {0};
    Buffer formula = {0};
    formula_print_within(&formula, gap, report->valid, GAP_LITERALS);
    warn("gap: no report covers %s of the %s configurations: %s", count_text(&arena, gap),
         count_text(&arena, report->valid), formula.bytes);
    buffer_free(&formula);
    arena_free(&arena);
    bdd_delref(gap);
    return true;
}
