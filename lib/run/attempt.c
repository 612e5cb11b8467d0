#include "run/attempt.h"

#include <math.h>
#include <sys/wait.h>

#include "run/exchange.h"
#include "run/files.h"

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
    return attempt->mode == MODE_SINGLE && attempt->schedule.claims.at[0].kind != BATCH_SUSPECT &&
           !jvm_user_mentions_any(job->program, early_effects);
}

bool attempt_start(Attempt *attempt, Job *job, bool held) {
    *attempt = (Attempt){0};
    Arena *arena = &attempt->arena;
    if (!schedule_take(arena, job, &attempt->schedule))
        return false;
    attempt->mode = attempt->schedule.claims.at[0].mode;
    if (held && !may_hold(attempt, job)) {
        schedule_release(&attempt->schedule);
        arena_free(arena);
        return false;
    }
    attempt->folder = arena_printf(arena, "%s/%d", job->scratch, ++job->started);
    folder_make(attempt->folder);
    plan_write(attempt->folder, &attempt->schedule.plan);
    attempt->ticket =
        warmup_start(arena, &job->warmups[attempt->mode], job->program, attempt->mode, job->scratch);
    Command command = jvm_command(arena, job->program, attempt->mode, attempt->folder,
                                  attempt->schedule.plan.lead, &attempt->ticket.tuning);
    start_clock(attempt, job);
    if (held) {
        attempt->is_held = true;
        attempt->hold = plan_hold(attempt->folder);
        attempt->deadline = INFINITY;
    }
    attempt->process = enclosure_start(arena, &attempt->enclosure, &job->isolation, attempt->folder, &command,
                                       feed_open(&attempt->feed));
    return true;
}

void attempt_release(Attempt *attempt, const Job *job) {
    plan_release(attempt->hold);
    attempt->is_held = false;
    start_clock(attempt, job);
}

bool attempt_is_overdue(Attempt *attempt, const Job *job) {
    if (clock_now() < attempt->deadline)
        return false;
    if (job->by_class || attempt->schedule.claims.at[0].unit->is_witness)
        attempt->deadline =
            ending_last_progress(attempt->folder) + time_allowed(job->program->timeout, attempt->mode);
    return clock_now() >= attempt->deadline;
}

// Gives its wait status.
static int end_process(Attempt *attempt, const Job *job) {
    int status = process_finish(attempt->process);
    attempt->process = 0;
    if (attempt->is_held)
        attempt_release(attempt, job);
    feed_close(&attempt->feed);
    return status;
}

void attempt_cancel(Attempt *attempt, Job *job) {
    bool was_held = attempt->is_held;
    end_process(attempt, job);
    enclosure_close(&attempt->enclosure, false);
    if (!was_held)
        report_end_run(job->report, report_begin_run(job->report, attempt->schedule.plan.live, "cancelled"),
                       bddfalse, clock_now() - attempt->start);
    schedule_release(&attempt->schedule);
    folder_remove(attempt->folder);
    arena_free(&attempt->arena);
}

void attempt_finish(Attempt *attempt, Job *job, EndCause cause) {
    int status = end_process(attempt, job);
    Outcome outcome = {attempt->folder, attempt->start, clock_now(), cause, status, &attempt->enclosure};
    enclosure_close(&attempt->enclosure, cause == ENDED_BY_ITSELF);
    double runs_left = judge_run(&attempt->arena, job, &attempt->schedule, &outcome);
    schedule_release(&attempt->schedule);
    if (job->trace)
        file_copy_lines(arena_printf(&attempt->arena, "%s/trace", attempt->folder), job->trace);
    if (WIFEXITED(status))
        warmup_observe(&job->warmups[attempt->mode], attempt->mode, &attempt->ticket,
                       outcome.end - outcome.start, runs_left);
    folder_remove(attempt->folder);
    arena_free(&attempt->arena);
}
