// Plans a run, and judges what it covered from its journal and the way its JVM ended.
#include "run/attempt.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "formula/count.h"
#include "run/exchange.h"
#include "run/files.h"

static double size_of(Arena *arena, BDD set) {
    return strtod(count_text(arena, set), NULL);
}

static RunMode choose_mode(Arena *arena, const Job *job, Batch batch) {
    if (batch.kind == BATCH_SUSPECT)
        return job->keeps_mode && job->mode == MODE_SINGLE ? MODE_SINGLE : MODE_SOLO;
    RunMode richest = batch.kind == BATCH_UNSHARED ? MODE_SOLO : MODE_SHARED;
    if (job->keeps_mode)
        return job->mode > richest ? job->mode : richest;
    return pace_choose(&job->pace, richest, size_of(arena, batch.set));
}

// The kind of batch for configurations that leave this run without a verdict.
static BatchKind kind_of_dropped(const Attempt *attempt) {
    return attempt->kind == BATCH_SUSPECT ? BATCH_UNSHARED
           : attempt->kind == BATCH_APART ? BATCH_FREE
                                          : attempt->kind;
}

// Keeps live only those that agree with the lead where the JVM cannot differ.
static void bind_to_lead(Attempt *attempt, BDD lead) {
    const Options *options = space_options();
    for (int i = 0; i < options->count; i++) {
        if (!jvm_fixes(&options->at[i], attempt->mode))
            continue;
        BDD same = space_option_is(i, space_value_in(lead, i));
        BDD others = set_apply(attempt->live, bddop_diff, same);
        if (others != bddfalse && attempt->mode != MODE_SINGLE)
            run_add_narrowing(attempt->run, others, options->at[i].target, "fixed when the JVM starts");
        set_update(&attempt->aside, bddop_or, others);
        set_update(&attempt->live, bddop_and, same);
        bdd_delref(others);
        bdd_delref(same);
    }
}

static double time_allowed(double timeout, RunMode mode) {
    // A shared run has a watchdog that names suspects; this limit is only for when that hangs too.
    enum { WATCHDOG_GRACE = 10 };
    return timeout <= 0 ? INFINITY : mode == MODE_SHARED ? 2 * timeout + WATCHDOG_GRACE : timeout;
}

static void start_clock(Attempt *attempt, const Job *job) {
    attempt->start = clock_now();
    attempt->deadline = attempt->start + time_allowed(job->program->timeout, attempt->mode);
}

// Agents and logs open ports and files while the JVM starts.
static bool may_hold(const Attempt *attempt, const Job *job) {
    static const char *const early_effects[] = {
        "agent",  "-Xrun", "log",      "Log",          "management",
        "Flight", "Dump",  "PreTouch", "class.loader", "security.manager",
        NULL};
    return attempt->mode == MODE_SINGLE && attempt->kind != BATCH_SUSPECT &&
           !jvm_user_mentions_any(job->program, early_effects);
}

bool attempt_start(Attempt *attempt, Job *job, bool held) {
    Batch batch;
    if (!queue_take(&job->queue, &batch))
        return false;
    *attempt = (Attempt){.kind = batch.kind, .live = batch.set};
    Arena *arena = &attempt->arena;
    attempt->mode = choose_mode(arena, job, batch);
    if (held && !may_hold(attempt, job)) {
        queue_add(&job->queue, batch.kind, batch.set);
        bdd_delref(batch.set);
        arena_free(arena);
        return false;
    }
    BDD lead = space_pick(batch.set);
    attempt->run = report_begin_run(job->report, attempt->mode == MODE_SINGLE ? lead : batch.set,
                                    mode_names[attempt->mode]);
    bind_to_lead(attempt, lead);
    if (batch.kind != BATCH_SUSPECT) {
        queue_add(&job->queue, batch.kind, attempt->aside);
        set_update(&attempt->aside, bddop_and, bddfalse);
    }

    attempt->folder = arena_printf(arena, "%s/%d", job->scratch, ++job->started);
    folder_make(attempt->folder);
    plan_write(attempt->folder, space_options(), attempt->live, lead);
    Warmup *warmup = &job->warmups[attempt->mode];
    Words more_flags = warmup_flags(arena, warmup, job->program, attempt->mode, job->scratch);
    attempt->number = warmup->started;
    Command command = jvm_command(arena, job->program, attempt->mode, attempt->folder, lead, &more_flags);
    bdd_delref(lead);
    start_clock(attempt, job);
    if (held) {
        attempt->is_held = true;
        attempt->hold = plan_hold(attempt->folder);
        attempt->deadline = INFINITY;
    }
    attempt->process = process_start(arena, &command, feed_open(&attempt->feed));
    return true;
}

void attempt_release(Attempt *attempt, const Job *job) {
    plan_release(attempt->hold);
    attempt->is_held = false;
    start_clock(attempt, job);
}

static void redo_unshared(Attempt *attempt, Job *job, const Ending *ending, const char *cause) {
    run_add_narrowing(attempt->run, ending->live, "the shared run", cause);
    queue_add(&job->queue, BATCH_UNSHARED, ending->live);
}

// These two give those of the configurations live at the end that the run covers, borrowed.

static BDD judge_shared(Attempt *attempt, Job *job, const Ending *ending, EndCause cause, int status) {
    if (ending->has_stopped) {
        run_add_narrowing(attempt->run, ending->live, ending->place, ending->cause);
        queue_after_stop(&job->queue, ending);
    } else if (cause == ENDED_BY_DEADLINE) {
        redo_unshared(attempt, job, ending, "it did not end in time");
    } else if (WIFSIGNALED(status)) {
        redo_unshared(attempt, job, ending,
                      arena_printf(&attempt->arena, "its JVM died: %s", strsignal(WTERMSIG(status))));
    } else if (!ending->has_journal) {
        redo_unshared(attempt, job, ending, "its JVM did not start");
    } else {
        run_add_exit(attempt->run, ending->live, WEXITSTATUS(status));
        return ending->live;
    }
    return bddfalse;
}

static BDD judge_unshared(Attempt *attempt, Job *job, Ending *ending, EndCause cause, int status) {
    if (cause == ENDED_BY_DEADLINE) {
        if (attempt->kind == BATCH_SUSPECT && ending->live != bddfalse) {
            set_update(&ending->live, bddop_or, attempt->aside);
            set_update(&attempt->aside, bddop_and, bddfalse);
            EACH (dropped, ending->dropped) {
                set_update(&ending->live, bddop_or, *dropped);
                set_update(dropped, bddop_and, bddfalse);
            }
        }
        run_add_timeout(attempt->run, ending->live, NULL);
    } else if (ending->has_stopped || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL)) {
        job->lost_some |= ending->live != bddfalse;
        return bddfalse;
    } else if (!ending->has_journal) {
        ending_show_output(attempt->folder);
        die("%s: the JVM did not start the program", job->program->java);
    } else if (WIFSIGNALED(status)) {
        run_add_failure(attempt->run, ending->live,
                        arena_printf(&attempt->arena, "the JVM died: %s", strsignal(WTERMSIG(status))), NULL);
        run_add_exit(attempt->run, ending->live, 128 + WTERMSIG(status));
    } else {
        run_add_exit(attempt->run, ending->live, WEXITSTATUS(status));
    }
    return ending->live;
}

static void queue_dropped(const Attempt *attempt, Job *job, const Ending *ending) {
    BatchKind kind = ending->was_too_costly ? BATCH_UNSHARED : kind_of_dropped(attempt);
    if (ending->live == bddfalse && ending->exited == bddfalse && ending->invalid == bddfalse) {
        // The runtime dropped even its lead. The same again would never end.
        if (attempt->mode != MODE_SHARED)
            die("%s: a run without sharing dropped its own lead", job->program->command.at[0]);
        kind = BATCH_UNSHARED;
    }
    queue_add(&job->queue, kind, attempt->aside);
    EACH (dropped, ending->dropped)
        queue_add(&job->queue, kind, *dropped);
}

static void note_cost(Attempt *attempt, Job *job, BDD settled, double seconds, bool is_whole) {
    BDD uncovered = report_uncovered(job->report);
    double done = size_of(&attempt->arena, settled), pending = size_of(&attempt->arena, uncovered);
    bdd_delref(uncovered);
    pace_observe(&job->pace, attempt->mode, seconds, done, pending);
    if (is_whole)
        warmup_observe(&job->warmups[attempt->mode], attempt->mode, attempt->number, seconds,
                       pending / fmax(done, 1));
}

void attempt_finish(Attempt *attempt, Job *job, EndCause cause) {
    int status = process_finish(attempt->process);
    if (attempt->is_held)
        attempt_release(attempt, job);
    double seconds = clock_now() - attempt->start;
    feed_close(&attempt->feed);
    Ending ending =
        ending_read(&attempt->arena, attempt->folder, attempt->live, cause != ENDED_BY_ITSELF, attempt->run);
    BDD covered = bdd_addref(ending.exited);
    if (cause != ENDED_BY_REQUEST) {
        set_update(&covered, bddop_or,
                   attempt->mode == MODE_SHARED ? judge_shared(attempt, job, &ending, cause, status)
                                                : judge_unshared(attempt, job, &ending, cause, status));
        queue_dropped(attempt, job, &ending);
    }
    report_end_run(job->report, attempt->run, covered, seconds);
    if (job->trace)
        file_copy_lines(arena_printf(&attempt->arena, "%s/trace", attempt->folder), job->trace);
    set_update(&covered, bddop_or, ending.invalid);
    note_cost(attempt, job, covered, seconds, WIFEXITED(status));
    if (ending.was_too_costly)
        pace_note_too_costly(&job->pace, seconds);

    bdd_delref(covered);
    bdd_delref(attempt->live);
    bdd_delref(attempt->aside);
    ending_free(&ending);
    folder_remove(attempt->folder);
    arena_free(&attempt->arena);
    attempt->process = 0;
}
