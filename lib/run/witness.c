#include "run/witness.h"

#include <string.h>

#include "base/map.h"
#include "run/compare.h"
#include "view/digest.h"
#include "view/replay.h"

enum { WITNESSES = 2 };

#define WHOLE_CLASS "#(class)"

void witnesses_begin(Job *job) {
    BDD covered = job->report->covered,
        chosen = covered == bddfalse ? bddfalse : compare_sample(covered, WITNESSES);
    // The first run may have gone on as a witness, for a configuration that is not the very first.
    if (chosen != bddfalse && job->witnessed->covered != bddfalse &&
        !sets_meet(chosen, job->witnessed->covered))
        set_absorb(&chosen, bddop_diff, space_pick(chosen));
    set_update(&chosen, bddop_diff, job->witnessed->covered);
    job_begin(job, false, bddfalse);
    job->units.at[0].is_witness = true;
    job->units.at[0].queue.merges = false;
    while (chosen != bddfalse) {
        BDD one = space_pick(chosen);
        queue_add(&job->units.at[0].queue, BATCH_PLAIN, one);
        set_absorb(&chosen, bddop_diff, one);
    }
}

// By name, each test's outcome plus one; and under "Class#", that the class has some.
static Map outcomes_of(Arena *arena, const Replay *replay) {
    Map outcomes = {.arena = arena};
    EACH (test, replay->outcomes) {
        map_enter(&outcomes, (*test)->text)->number = (*test)->number + 1;
        map_enter_bytes(&outcomes, (*test)->text, strcspn((*test)->text, "#") + 1);
    }
    return outcomes;
}

// Only tests that both sides have are compared, since a name can hold a hash or a time. A class that fails as
// a whole has no such entry where it does not.
static int outcome_in(const Map *outcomes, const char *name) {
    const MapEntry *entry = map_find(outcomes, name);
    if (entry)
        return (int)entry->number - 1;
    size_t length = strcspn(name, "#");
    return !strcmp(name + length, WHOLE_CLASS) && map_find_bytes(outcomes, name, length + 1) ? TEST_PASS : -1;
}

static int part_with(const Report *report, const char *test) {
    size_t length = strcspn(test, "#") + 1;
    EACH (run, report->runs)
        EACH (event, (*run)->events)
            if (event->kind == EVENT_TEST && !strncmp(event->text, test, length))
                return (*run)->part;
    return PART_WHOLE;
}

static Objection objection_in(const Job *job, BDD configuration) {
    static const char *const verbs[] = {
        [TEST_PASS] = "passes", [TEST_SKIP] = "is skipped", [TEST_FAIL] = "fails"};
    Replay sides[2];
    replay_open(&sides[0], job->report, configuration);
    replay_open(&sides[1], job->witnessed, configuration);
    Map apart = outcomes_of(&sides[0].arena, &sides[0]), ordered = outcomes_of(&sides[1].arena, &sides[1]);
    Objection objection = {0};
    for (int side = 0; side < 2; side++)
        EACH (test, sides[side].outcomes) {
            const char *name = (*test)->text;
            int alone = outcome_in(&apart, name), in_order = outcome_in(&ordered, name);
            if (objection.text || alone < 0 || in_order < 0 || alone == in_order)
                continue;
            objection.test = arena_strndup(job->arena, name, strcspn(name, "["));
            objection.part = part_with(job->report, name);
            objection.text =
                arena_printf(job->arena, "%s %s in its suite but %s apart from it, with --config '%s'", name,
                             verbs[in_order], verbs[alone], configuration_text(job->arena, configuration));
        }
    replay_close(&sides[0]);
    replay_close(&sides[1]);
    return objection;
}

Objection witnesses_objection(const Job *job) {
    Objection objection = {0};
    EACH (run, job->witnessed->runs) {
        if (objection.text || !sets_meet((*run)->covered, job->report->covered))
            continue;
        BDD configuration = space_pick((*run)->covered);
        objection = objection_in(job, configuration);
        bdd_delref(configuration);
    }
    return objection;
}

void witnesses_withdraw(Job *job, Objection objection) {
    Run *run = report_begin_run(job->report, job->report->valid, "withdrawal");
    run->part = objection.part;
    run->withdraws = run->continues = true;
    run_add_event(run, (Event){EVENT_APART, run->start, .cause = objection.text, .place = "a witness"});
    report_end_run(job->report, run, bddfalse, 0);
    job_begin(job, true, bddfalse);
}
