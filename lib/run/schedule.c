// A run's leader always gains what it would by itself, so a suite takes at most the sum of its classes' runs.
// Classes that have never run go first, in the suite's order. Of those that are set apart, the ones that
// narrow on fewer options go before those that narrow on more, which can then follow them in the same JVM.
#include "run/schedule.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Claim claim; // its set is borrowed
    int rank;
} Candidate;

typedef VEC(Candidate) Candidates;

static RunMode choose_mode(const Job *job, const Unit *unit, const Batch *batch) {
    if (batch->kind == BATCH_SUSPECT)
        return job->keeps_mode && job->mode == MODE_SINGLE ? MODE_SINGLE : MODE_SOLO;
    if (batch->kind == BATCH_PLAIN)
        return unit->pace.cheapest;
    RunMode richest = batch->kind == BATCH_UNSHARED ? MODE_SOLO : MODE_SHARED;
    if (job->keeps_mode)
        return job->mode > richest ? job->mode : richest;
    return pace_choose(&unit->pace, richest, set_size(batch->set));
}

// Only a class that has led a run is known to narrow on no more than its costly options.
static int rank_of(const Unit *unit) {
    int rank = (unit->has_run || unit->was_apart) + unit->has_led;
    for (int i = 0; unit->has_led && i < space_options()->count; i++)
        rank += unit->costly[i];
    return rank;
}

static int in_turn(const void *a, const void *b) {
    const Candidate *left = a, *right = b;
    if (left->claim.mode != right->claim.mode)
        return (int)left->claim.mode - (int)right->claim.mode;
    return left->rank != right->rank ? left->rank - right->rank
                                     : left->claim.unit->part - right->claim.unit->part;
}

// Leaves some of a class's batch to the other workers, where that repeats no work.
static void leave_to_others(const Job *job, const Claim *claim, BDD lead, BDD *set) {
    for (int i = 0, parts = 1; i < space_options()->count && parts < job->workers; i++) {
        if (!claim->unit->costly[i] && claim->mode != MODE_SINGLE)
            continue;
        BDD before = *set;
        set_absorb(set, bddop_and, space_option_is(i, space_value_in(lead, i)));
        parts *= *set == before ? 1 : 2;
    }
}

static void take(Arena *arena, Schedule *schedule, Claim claim) {
    *PUSH(arena, schedule->claims) = claim;
    queue_remove(&claim.unit->queue, claim.set);
}

// An early stop should leave a good sample. A suite covers a configuration only once all its classes have run
// it, so the same one is aimed at for as long as any of them waits with it.
static void choose_aim(Job *job, const Candidates *candidates) {
    BDD waiting = bddfalse;
    EACH (candidate, *candidates)
        set_update(&waiting, bddop_or, candidate->claim.set);
    if (!sets_meet(job->aim, waiting)) {
        Progress progress = {job->report->valid, job->report->covered, bdd_addref(job->report->valid)};
        EACH (unit, job->units)
            EACH (batch, unit->queue.batches)
                set_update(&progress.taken, bddop_diff, batch->set);
        bdd_delref(job->aim);
        job->aim = strength_pick(waiting, &progress, &job->sampled);
        bdd_delref(progress.taken);
    }
    bdd_delref(waiting);
}

// Keeps live only those that agree with the lead where the JVM cannot differ.
static void take_leader(Arena *arena, Job *job, Schedule *schedule, Claim claim) {
    Plan *plan = &schedule->plan;
    // Suspects are judged by their smallest.
    plan->lead = claim.kind == BATCH_SUSPECT ? space_pick(claim.set) : bdd_addref(job->aim);
    bdd_addref(claim.set);
    if (job->by_class && claim.kind != BATCH_SUSPECT)
        leave_to_others(job, &claim, plan->lead, &claim.set);
    plan->live = bdd_addref(claim.set);
    for (int i = 0; i < space_options()->count; i++)
        if (jvm_fixes(&space_options()->at[i], claim.mode))
            set_absorb(&plan->live, bddop_and, space_option_is(i, space_value_in(plan->lead, i)));
    schedule->batch = bdd_addref(claim.set);
    if (claim.kind != BATCH_SUSPECT)
        set_update(&claim.set, bddop_and, plan->live);
    take(arena, schedule, claim);
}

static Task task_for(Arena *arena, const Job *job, const Claim *claim) {
    int count = space_options()->count;
    Task task = {job->report->header.classes.at[claim->unit->part - 1], claim->mode, claim->set,
                 NEW_ARRAY(arena, bool, count)};
    for (int i = 0; i < count; i++)
        task.costly[i] = claim->unit->costly[i] || jvm_fixes(&space_options()->at[i], claim->mode);
    return task;
}

static void offer_follower(Arena *arena, const Job *job, Schedule *schedule, Claim claim) {
    Task task = task_for(arena, job, &claim);
    if (claim.unit->must_lead || (claim.kind != BATCH_FREE && claim.kind != BATCH_UNSHARED) ||
        !task_fits(&task, schedule->plan.live))
        return;
    task.wanted = claim.set = set_apply(claim.set, bddop_and, schedule->plan.live);
    *PUSH(arena, schedule->plan.agenda.tasks) = task;
    take(arena, schedule, claim);
}

static bool is_whole_suite(const Job *job, const Schedule *schedule) {
    for (int i = 0; i < schedule->claims.count; i++)
        if (schedule->claims.at[i].unit->part != i + 1)
            return false;
    return schedule->claims.count == job->units.count;
}

bool schedule_take(Arena *arena, Job *job, Schedule *schedule) {
    Candidates candidates = {0};
    EACH (unit, job->units) {
        const Batch *batch = queue_peek(&unit->queue);
        if (batch && !(unit->seconds_unsplit > 0))
            *PUSH(arena, candidates) =
                (Candidate){{unit, batch->kind, choose_mode(job, unit, batch), batch->set}, rank_of(unit)};
    }
    if (!candidates.count)
        return false;
    qsort(candidates.at, (size_t)candidates.count, sizeof(Candidate), in_turn);
    *schedule = (Schedule){.plan.options = *space_options()};
    choose_aim(job, &candidates);
    int leader = 0;
    while (!sets_meet(candidates.at[leader].claim.set, job->aim))
        leader++;
    take_leader(arena, job, schedule, candidates.at[leader].claim);
    Agenda *agenda = &schedule->plan.agenda;
    if (!job->by_class) {
        EACH (name, job->report->header.classes)
            *PUSH(arena, agenda->tasks) = (Task){.name = *name};
        agenda->order = agenda->tasks.count ? ORDER_WHOLE : ORDER_NONE;
        return true;
    }
    Task first = task_for(arena, job, schedule->claims.at);
    *PUSH(arena, agenda->tasks) = first;
    for (int i = leader + 1; i < candidates.count && schedule->claims.at[0].kind != BATCH_SUSPECT; i++)
        offer_follower(arena, job, schedule, candidates.at[i].claim);
    bool witnesses = job->wants_witness && !job->started && is_whole_suite(job, schedule);
    agenda->order = witnesses ? ORDER_WITNESSED : ORDER_FREE;
    return true;
}

void schedule_release(Schedule *schedule) {
    EACH (claim, schedule->claims) {
        queue_add(&claim->unit->queue, claim->kind, claim->set);
        bdd_delref(claim->set);
    }
    bdd_delref(schedule->plan.live);
    bdd_delref(schedule->plan.lead);
    bdd_delref(schedule->batch);
}
