// Joins the outcomes of each test over all runs, and groups the failing configurations by cause.
#include <stdlib.h>
#include <string.h>

#include "formula/count.h"
#include "view/digest.h"

void digest_find_tests(Digest *digest) {
    Map indexes = {.arena = &digest->arena};
    EACH (run, digest->runs)
        EACH (event, (*run)->events) {
            if (event->kind != EVENT_TEST)
                continue;
            MapEntry *entry = map_enter(&indexes, event->text);
            if (!entry->number) {
                *PUSH(&digest->arena, digest->tests) =
                    (Test){event->text, .class_name = report_class_of(digest->report, *run)};
                entry->number = digest->tests.count;
            }
            BDD *outcomes = digest->tests.at[entry->number - 1].outcomes;
            set_absorb(&outcomes[event->number], bddop_or, event_condition(*run, event));
        }
    EACH (test, digest->tests) {
        set_update(&test->outcomes[TEST_PASS], bddop_diff, test->outcomes[TEST_FAIL]);
        set_update(&test->outcomes[TEST_SKIP], bddop_diff, test->outcomes[TEST_FAIL]);
        set_update(&test->outcomes[TEST_SKIP], bddop_diff, test->outcomes[TEST_PASS]);
    }
}

typedef struct {
    const char *cause;
    BDD when;
} Message;

typedef struct {
    Failure failure;
    VEC(Message) messages;
    double share;
    int order;
} Group;

typedef struct {
    Arena *arena;
    VEC(Group) groups;
    Map group_indexes, message_indexes;
} Grouping;

// Causes that differ only after their first colon, where an exception's message starts, fall in one group.
// Takes over the reference to `when`.
static void add_cause(Grouping *grouping, BDD when, const char *test, const char *cause, const char *place) {
    if (when == bddfalse)
        return;
    Arena *arena = grouping->arena;
    const char *key = arena_printf(arena, "%s\n%s\n%.*s", test, place, (int)strcspn(cause, ":"), cause);
    MapEntry *entry = map_enter(&grouping->group_indexes, key);
    if (!entry->number) {
        int order = grouping->groups.count;
        *PUSH(arena, grouping->groups) = (Group){.failure = {test, cause, .place = place}, .order = order};
        entry->number = order + 1;
    }
    Group *group = &grouping->groups.at[entry->number - 1];
    entry = map_enter(&grouping->message_indexes, arena_printf(arena, "%d %s", group->order, cause));
    if (!entry->number) {
        PUSH(arena, group->messages)->cause = cause;
        entry->number = group->messages.count;
    }
    set_update(&group->failure.when, bddop_or, when);
    set_absorb(&group->messages.at[entry->number - 1].when, bddop_or, when);
}

// An uncaught exception counts only where the program then fails, and a status only where nothing explains
// it. Likewise a time-out only where no test is to blame.
static void add_run(Grouping *grouping, const Run *run, BDD failed) {
    BDD explained = bddfalse, hung = bddfalse;
    EACH (event, run->events) {
        if (event->kind == EVENT_EXIT || (event->kind != EVENT_FAILURE && !event_is_bad(event)))
            continue;
        BDD when = event_condition(run, event);
        set_update(&when, bddop_and, failed);
        if (event->kind == EVENT_TEST && !strcmp(event->cause, CAUSE_TIMED_OUT))
            set_update(&hung, bddop_or, when);
        if (event->kind == EVENT_TIMEOUT)
            set_update(&when, bddop_diff, hung);
        set_update(&explained, bddop_or, when);
        const char *cause = event->kind == EVENT_TIMEOUT ? CAUSE_TIMED_OUT
                            : *event->cause              ? event->cause
                                                         : "failed";
        add_cause(grouping, when, event->text, cause, event->place);
    }
    EACH (event, run->events)
        if (event->kind == EVENT_EXIT && event_is_bad(event)) {
            BDD when = event_condition(run, event);
            set_update(&when, bddop_diff, explained);
            add_cause(grouping, when, "", arena_printf(grouping->arena, "exit status %d", event->number), "");
        }
    bdd_delref(explained);
    bdd_delref(hung);
}

static int largest_first(const void *a, const void *b) {
    const Group *left = a, *right = b;
    return left->share > right->share ? -1 : left->share < right->share ? 1 : left->order - right->order;
}

void digest_find_failures(Digest *digest) {
    Arena *arena = &digest->arena;
    Grouping grouping = {arena, .group_indexes = {.arena = arena}, .message_indexes = {.arena = arena}};
    EACH (run, digest->runs)
        add_run(&grouping, *run, digest->failed);
    EACH (group, grouping.groups) {
        Failure *failure = &group->failure;
        failure->smallest = smallest_configuration(failure->when);
        failure->other_messages = group->messages.count - 1;
        group->share = count_share(failure->when, digest->failed);
        for (int i = group->messages.count - 1; i >= 0; i--) {
            if (sets_meet(group->messages.at[i].when, failure->smallest))
                failure->cause = group->messages.at[i].cause;
            bdd_delref(group->messages.at[i].when);
        }
    }
    if (grouping.groups.count)
        qsort(grouping.groups.at, (size_t)grouping.groups.count, sizeof(Group), largest_first);
    EACH (group, grouping.groups)
        *PUSH(arena, digest->failures) = group->failure;
}
