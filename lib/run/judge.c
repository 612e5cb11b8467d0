#include "run/judge.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#include "formula/diagram.h"
#include "run/exchange.h"
#include "run/split.h"

// A class that would need more runs than this without sharing gets a second try with it.
enum { FEW_RUNS = 8 };

// One ending before its judge.
typedef struct {
    Arena *arena;
    Job *job;
    const Outcome *outcome;
    Claim *claim;
    Ending *ending;
    bool leads;
    BDD aside; // suspects that were not live, and await the verdict
} Trial;

static void requeue(const Trial *trial, BatchKind kind, BDD set) {
    queue_add(&trial->claim->unit->queue, kind, set);
}

static void note_obstacle(const Trial *trial, const char *place, const char *cause) {
    Ending *ending = trial->ending;
    run_add_narrowing(ending->run, ending->live, place, cause);
    if (!ending->first_cause) {
        ending->first_place = place;
        ending->first_cause = cause;
    }
}

static const char *death_by(const Trial *trial, const char *subject) {
    return arena_printf(trial->arena, "%s JVM died: %s", subject,
                        strsignal(WTERMSIG(trial->outcome->status)));
}

// These three give those of the configurations live at the end that the run covers, borrowed.

static BDD judge_shared(const Trial *trial) {
    Ending *ending = trial->ending;
    Unit *unit = trial->claim->unit;
    int status = trial->outcome->status;
    if (ending->has_stopped) {
        note_obstacle(trial, ending->place, ending->cause);
        queue_after_stop(&unit->queue, ending);
        unit->has_stopped |= ending->reason == STOP_UNSHAREABLE;
        unit->may_retry = !trial->leads && !unit->has_led;
        return bddfalse;
    }
    const char *trouble = trial->outcome->cause == ENDED_BY_DEADLINE ? "it did not end in time"
                          : WIFSIGNALED(status)                      ? death_by(trial, "its")
                          : !ending->has_journal                     ? "its JVM did not start"
                                                                     : NULL;
    if (trouble) {
        note_obstacle(trial, "the shared run", trouble);
        requeue(trial, BATCH_UNSHARED, ending->live);
        return bddfalse;
    }
    ending_add_exit(ending, ending->live, WEXITSTATUS(status), NULL);
    return ending->live;
}

static BDD judge_timeout(Trial *trial) {
    Ending *ending = trial->ending;
    BDD live = bdd_addref(ending->live);
    if (trial->claim->kind == BATCH_SUSPECT && live != bddfalse) {
        set_update(&ending->live, bddop_or, trial->aside);
        set_update(&trial->aside, bddop_and, bddfalse);
        EACH (dropped, ending->dropped) {
            set_update(&ending->live, bddop_or, *dropped);
            set_update(dropped, bddop_and, bddfalse);
        }
        EACH (test, ending->open)
            if (sets_meet(test->when, live))
                set_update(&test->when, bddop_or, ending->live);
    }
    bdd_delref(live);
    ending_add_timeout(ending, ending->live, ending->place);
    return ending->live;
}

static BDD judge_unshared(Trial *trial) {
    Ending *ending = trial->ending;
    Job *job = trial->job;
    Claim *claim = trial->claim;
    int status = trial->outcome->status;
    if (ending->has_stopped ? ending->reason == STOP_TIMED_OUT : trial->outcome->cause == ENDED_BY_DEADLINE)
        return judge_timeout(trial);
    if (ending->has_stopped || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL)) {
        claim->unit->must_lead |= !trial->leads;
        if (!trial->leads)
            requeue(trial, claim->kind, ending->live);
        else if (ending->has_stopped && claim->mode < claim->unit->pace.cheapest)
            requeue(trial, BATCH_PLAIN, ending->live);
        else
            job->lost_some |= ending->live != bddfalse;
        if (ending->has_stopped)
            note_obstacle(trial, ending->place, ending->cause);
        return bddfalse;
    }
    if (!ending->has_journal) {
        ending_show_output(trial->outcome->folder);
        die("%s: the JVM did not start the program", job->program->java);
    }
    if (WIFSIGNALED(status))
        ending_add_exit(ending, ending->live, 128 + WTERMSIG(status), death_by(trial, "the"));
    else
        ending_add_exit(ending, ending->live, WEXITSTATUS(status), NULL);
    return ending->live;
}

static void queue_dropped(const Trial *trial) {
    const Ending *ending = trial->ending;
    BatchKind kind = trial->claim->kind;
    kind = ending->was_too_costly || kind == BATCH_SUSPECT ? BATCH_UNSHARED
           : kind == BATCH_APART                           ? BATCH_FREE
                                                           : kind;
    if (ending->live == bddfalse && ending->exited == bddfalse && ending->invalid == bddfalse) {
        // The runtime dropped even its lead. The same again would never end.
        if (trial->claim->mode != MODE_SHARED)
            die("%s: a run without sharing dropped its own lead", trial->job->program->command.at[0]);
        kind = BATCH_UNSHARED;
    }
    requeue(trial, kind, trial->aside);
    EACH (dropped, ending->dropped)
        requeue(trial, kind, *dropped);
}

static BDD judge_ending(Trial *trial) {
    const Ending *ending = trial->ending;
    BDD covered = bdd_addref(ending->exited);
    if (ending->is_complete && trial->job->by_class)
        set_update(&covered, bddop_or, ending->live);
    else if (trial->outcome->cause != ENDED_BY_REQUEST)
        set_update(&covered, bddop_or,
                   trial->claim->mode == MODE_SHARED ? judge_shared(trial) : judge_unshared(trial));
    if (trial->outcome->cause != ENDED_BY_REQUEST)
        queue_dropped(trial);
    return covered;
}

// What a class narrowed on behind others may have been their leavings, so its first lead starts afresh.
static void learn_of_class(const Trial *trial, BDD start) {
    Unit *unit = trial->claim->unit;
    const Ending *ending = trial->ending;
    if (trial->leads && !unit->has_led)
        memset(unit->costly, 0, (size_t)space_options()->count);
    unit->has_run = true;
    unit->has_led |= trial->leads;
    BDD live = bdd_addref(start);
    EACH (dropped, ending->dropped) {
        set_support_within(*dropped, live, unit->costly);
        set_update(&live, bddop_diff, *dropped);
    }
    bdd_delref(live);
    if (ending->first_cause && !unit->is_apart && (trial->claim->mode == MODE_SHARED || unit->was_apart)) {
        unit->is_apart = true;
        run_add_event(ending->run, (Event){EVENT_APART, start, .cause = ending->first_cause,
                                           .place = ending->first_place});
    }
}

// Gives how many such runs are left.
static double note_cost(const Trial *trial, BDD covered, double seconds) {
    Unit *unit = trial->claim->unit;
    const Report *report = trial->job->report;
    BDD settled = set_apply(covered, bddop_or, trial->ending->invalid);
    BDD uncovered = set_apply(report->valid, bddop_diff, report->covered_parts[unit->part]);
    double done = set_size(settled), pending = set_size(uncovered), runs_left = pending / fmax(done, 1);
    bdd_delref(settled);
    bdd_delref(uncovered);
    // A run that finds endless configurations takes its time in any mode.
    if (!trial->ending->has_timed_out &&
        !(trial->ending->has_stopped && trial->ending->reason == STOP_TIMED_OUT))
        pace_observe(&unit->pace, trial->claim->mode, seconds, done, pending);
    if (trial->ending->was_too_costly)
        pace_note_too_costly(&unit->pace, seconds);
    else if (trial->job->by_class && trial->ending->was_unshared && trial->ending->dropped.count)
        pace_note_unshared(&unit->pace, seconds, done);
    if (unit->may_retry && trial->claim->mode != MODE_SHARED && runs_left > FEW_RUNS) {
        unit->may_retry = unit->has_stopped = false;
        queue_pardon(&unit->queue);
    }
    return runs_left;
}

// A witness is worth its outcomes of tests, however it ended, unless it was given up.
static void end_witness(Job *job, Ending *ending, const Outcome *outcome, double seconds) {
    Run *counted = report_begin_run(job->report, ending->run->start, "witness");
    counted->continues = ending->task == TASK_WITNESS;
    report_end_run(job->report, counted, bddfalse, seconds);
    bool is_void = outcome->cause == ENDED_BY_REQUEST ||
                   (ending->task == TASK_WITNESS && ending->has_stopped && ending->reason != STOP_TIMED_OUT);
    report_end_run(job->witnessed, ending->run, is_void ? bddfalse : ending->live, seconds);
}

// The leader's run starts with all of its batch, and at once drops those that the JVM cannot be.
static Run *begin_first_run(Job *job, const Schedule *schedule) {
    const Claim *claim = schedule->claims.at;
    const Options *options = space_options();
    Run *run = report_begin_run(job->report,
                                claim->mode == MODE_SINGLE ? schedule->plan.lead : schedule->batch, NULL);
    BDD live = bdd_addref(run->start);
    for (int i = 0; i < options->count && live != schedule->plan.live; i++) {
        if (!jvm_fixes(&options->at[i], claim->mode))
            continue;
        BDD others = bdd_addref(live);
        set_absorb(&others, bddop_diff, space_option_is(i, space_value_in(schedule->plan.lead, i)));
        run_add_narrowing(run, others, options->at[i].target, "fixed when the JVM starts");
        set_absorb(&live, bddop_diff, others);
    }
    bdd_delref(live);
    return run;
}

static double judge_claim(Trial *trial, BDD start, double start_seconds) {
    Job *job = trial->job;
    Ending *ending = trial->ending;
    Run *run = ending->run;
    set_update(&trial->claim->set, bddop_diff, start);
    set_update(&trial->claim->set, bddop_diff, trial->aside);
    BDD covered = judge_ending(trial);
    if (job->by_class)
        learn_of_class(trial, start);
    run->mode = mode_names[trial->claim->mode];
    run->part = trial->claim->unit->part;
    run->continues = !trial->leads;
    results_add(&job->results, job->report, trial->outcome->enclosure, ending, covered);
    report_end_run(job->report, run, covered, ending->seconds + (trial->leads ? start_seconds : 0));
    double runs_left = note_cost(trial, covered, ending->seconds + start_seconds);
    if (ending->is_complete)
        split_consider(job, trial->claim->unit, runs_left, ending->seconds + start_seconds);
    bdd_delref(covered);
    bdd_delref(trial->aside);
    return runs_left;
}

static void forget_invalid(Job *job, Schedule *schedule, BDD invalid) {
    EACH (unit, job->units)
        queue_remove(&unit->queue, invalid);
    EACH (claim, schedule->claims)
        set_update(&claim->set, bddop_diff, invalid);
}

double judge_run(Arena *arena, Job *job, Schedule *schedule, const Outcome *outcome) {
    Remains remains = {outcome->folder, &schedule->plan, outcome->start, outcome->end,
                       outcome->cause != ENDED_BY_ITSELF};
    Endings endings = endings_read(arena, &remains, job->report, begin_first_run(job, schedule));
    double runs_left = 0;
    for (int i = 0; i < endings.all.count; i++) {
        Ending *ending = &endings.all.at[i];
        Claim *claim = &schedule->claims.at[ending->task == TASK_WITNESS ? 0 : ending->task];
        if (ending->task == TASK_WITNESS || claim->unit->is_witness) {
            set_update(&claim->set, bddop_diff, i ? bddfalse : schedule->plan.live);
            end_witness(job, ending, outcome, ending->seconds + (i ? 0 : endings.start_seconds));
        } else {
            Trial trial = {arena, job, outcome, claim, ending, .leads = !i};
            if (claim->kind == BATCH_SUSPECT)
                trial.aside = set_apply(claim->set, bddop_diff, schedule->plan.live);
            double left =
                judge_claim(&trial, i ? ending->run->start : schedule->plan.live, endings.start_seconds);
            runs_left = fmax(runs_left, left);
            job->is_reordered |= job->by_class && claim->unit->part != i + 1;
        }
        if (ending->invalid != bddfalse)
            forget_invalid(job, schedule, ending->invalid);
        ending_free(ending);
    }
    return runs_left;
}
