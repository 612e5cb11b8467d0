// The views of one configuration.
#include "view/replay.h"

#include <string.h>

#include "base/map.h"
#include "formula/print.h"
#include "report/format.h"
#include "view/view.h"

static const Run *run_covering(const Report *report, BDD configuration) {
    EACH (run, report->runs)
        if (sets_meet((*run)->covered, configuration))
            return *run;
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

static void list_tests(Replay *replay, const Run *run, const int *values) {
    static const int strength[] = {[TEST_SKIP] = 0, [TEST_PASS] = 1, [TEST_FAIL] = 2};
    const Event **decisive = NEW_ARRAY(&replay->arena, const Event *, run->events.count); // by test
    Map indexes = {.arena = &replay->arena};
    EACH (event, run->events) {
        if (event->kind != EVENT_TEST || !holds(event->when, values))
            continue;
        MapEntry *entry = map_enter(&indexes, event->text);
        if (!entry->number)
            entry->number = indexes.count;
        const Event **known = &decisive[entry->number - 1];
        if (!*known || strength[event->number] > strength[(*known)->number])
            *known = event;
    }
    for (uint32_t i = 0; i < indexes.count; i++)
        buffer_printf(&replay->tests, "%s %s\n", test_outcome_names[decisive[i]->number], decisive[i]->text);
}

void replay_open(Replay *replay, const Report *report, BDD configuration) {
    const Run *run = run_covering(report, configuration);
    *replay = (Replay){0};
    int *values = NEW_ARRAY(&replay->arena, int, space_options()->count);
    space_pick_values(configuration, values);
    buffer_add_text(&replay->streams[STREAM_STDOUT], "");
    buffer_add_text(&replay->streams[STREAM_STDERR], "");
    buffer_add_text(&replay->tests, "");
    EACH (event, run->events) {
        if (event->kind > EVENT_TIMEOUT || !holds(event->when, values))
            continue;
        if (event->kind == EVENT_OUTPUT) {
            buffer_add(&replay->streams[event->number], event->text, event->length);
        } else {
            replay->timed_out = event->kind == EVENT_TIMEOUT;
            replay->status = replay->timed_out ? STATUS_TIMED_OUT : event->number;
        }
    }
    list_tests(replay, run, values);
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

bool replays_agree(const Replay *a, const Replay *b) {
    return same_bytes(&a->streams[STREAM_STDOUT], &b->streams[STREAM_STDOUT]) &&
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
