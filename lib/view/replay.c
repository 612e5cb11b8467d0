// The views of one configuration.
#include "view/replay.h"

#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "formula/print.h"
#include "report/format.h"
#include "view/view.h"

static void check_covered(const Report *report, BDD configuration) {
    if (sets_meet(report->covered, configuration))
        return;
    const char *why = !sets_meet(report->header.model, configuration)      ? "the feature model rules it out"
                      : !sets_meet(report->header.selected, configuration) ? "--only left it out"
                      : !sets_meet(report->valid, configuration)           ? "--valid ruled it out"
                                                                 : "the job stopped before a run covered it";
    char list[1024];
    Buffer text = {0};
    configuration_print(&text, configuration);
    snprintf(list, sizeof list, "%s", text.bytes);
    buffer_free(&text);
    die("configuration '%s': not in the report: %s", list, why);
}

static bool holds(BDD condition, const int *values) {
    for (int option; (option = space_top_option(condition)) < space_options()->count;)
        condition = space_follow(condition, option, values[option]);
    return condition == bddtrue;
}

static void add_outcome(Replay *replay, Map *indexes, const Event *event) {
    static const int strength[] = {[TEST_SKIP] = 0, [TEST_PASS] = 1, [TEST_FAIL] = 2};
    MapEntry *entry = map_enter(indexes, event->text);
    if (!entry->number) {
        *PUSH(&replay->arena, replay->outcomes) = event;
        entry->number = replay->outcomes.count;
    }
    const Event **known = &replay->outcomes.at[entry->number - 1];
    if (strength[event->number] > strength[(*known)->number])
        *known = event;
}

// Of the ends of several test classes, the first bad one counts.
static void add_event(Replay *replay, Map *indexes, const Event *event) {
    if (event->kind == EVENT_OUTPUT) {
        buffer_add(&replay->streams[event->number], event->text, event->length);
    } else if (event->kind == EVENT_TEST) {
        add_outcome(replay, indexes, event);
    } else if (event->kind == EVENT_FILE) {
        *PUSH(&replay->arena, replay->files) = event;
    } else if (event->kind != EVENT_FAILURE && !replay->status) {
        replay->timed_out = event->kind == EVENT_TIMEOUT;
        replay->status = replay->timed_out ? STATUS_TIMED_OUT : event->number;
    }
}

static int in_order_of_paths(const void *a, const void *b) {
    return strcmp((*(const Event *const *)a)->text, (*(const Event *const *)b)->text);
}

void replay_open(Replay *replay, const Report *report, BDD configuration) {
    check_covered(report, configuration);
    *replay = (Replay){0};
    int *values = NEW_ARRAY(&replay->arena, int, space_options()->count);
    space_pick_values(configuration, values);
    buffer_add_text(&replay->streams[STREAM_STDOUT], "");
    buffer_add_text(&replay->streams[STREAM_STDERR], "");
    buffer_add_text(&replay->tests, "");
    Map indexes = {.arena = &replay->arena};
    Runs runs = report_runs_by_part(&replay->arena, report);
    EACH (run, runs) {
        if (!holds((*run)->covered, values))
            continue;
        EACH (event, (*run)->events)
            if (event->kind <= EVENT_TEST && holds(event->when, values))
                add_event(replay, &indexes, event);
    }
    if (replay->files.count)
        qsort((void *)replay->files.at, (size_t)replay->files.count, sizeof(const Event *),
              in_order_of_paths);
    EACH (event, replay->outcomes)
        buffer_printf(&replay->tests, "%s %s\n", test_outcome_names[(*event)->number], (*event)->text);
}

void replay_close(Replay *replay) {
    buffer_free(&replay->streams[STREAM_STDOUT]);
    buffer_free(&replay->streams[STREAM_STDERR]);
    buffer_free(&replay->tests);
    arena_free(&replay->arena);
}

static bool same_bytes(const Buffer *a, const Buffer *b) {
    return a->length == b->length && !memcmp(a->bytes, b->bytes, a->length);
}

FileDifferences replays_compare_files(Arena *arena, const Replay *a, const Replay *b) {
    FileDifferences differences = {0};
    for (int i = 0, j = 0; i < a->files.count || j < b->files.count;) {
        int order = i == a->files.count   ? 1
                    : j == b->files.count ? -1
                                          : in_order_of_paths(&a->files.at[i], &b->files.at[j]);
        const Event *known = order <= 0 ? a->files.at[i] : b->files.at[j];
        const Content *left = order <= 0 ? a->files.at[i++]->after : known->before;
        const Content *right = order >= 0 ? b->files.at[j++]->after : known->before;
        if (left && right ? strcmp(left->digest, right->digest) != 0 : left != right)
            *PUSH(arena, differences) = (FileDifference){known->text, {left, right}};
    }
    return differences;
}

bool replays_agree(const Replay *a, const Replay *b) {
    Arena arena = {0};
    bool same_files = !replays_compare_files(&arena, a, b).count;
    arena_free(&arena);
    return same_files && same_bytes(&a->streams[STREAM_STDOUT], &b->streams[STREAM_STDOUT]) &&
           same_bytes(&a->streams[STREAM_STDERR], &b->streams[STREAM_STDERR]) &&
           same_bytes(&a->tests, &b->tests) && a->status == b->status && a->timed_out == b->timed_out;
}

int view_configuration(const Report *report, BDD configuration, FILE *out, FILE *err) {
    Replay replay;
    replay_open(&replay, report, configuration);
    fwrite(replay.streams[STREAM_STDOUT].bytes, 1, replay.streams[STREAM_STDOUT].length, out);
    fflush(out);
    fwrite(replay.streams[STREAM_STDERR].bytes, 1, replay.streams[STREAM_STDERR].length, err);
    int status = replay.status;
    replay_close(&replay);
    return status;
}

void view_configuration_tests(const Report *report, BDD configuration, FILE *out) {
    Replay replay;
    replay_open(&replay, report, configuration);
    fwrite(replay.tests.bytes, 1, replay.tests.length, out);
    replay_close(&replay);
}
