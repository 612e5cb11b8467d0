#include "run/classes.h"

#include "run/memory.h"
#include "run/split.h"
#include "run/witness.h"

static const char *run_pieces(Job *job, RunAll *run_all, Split *split) {
    run_all();
    job->last_start = 0;
    split_end(split, job);
    return job->is_interrupted ? "interrupted" : run_all();
}

// Pieces repeat their class's fixtures, so they get no more time than the classes would take whole.
static const char *run_split(Job *job, RunAll *run_all) {
    Split split;
    if (!split_begin(&split, job))
        return NULL;
    job->last_start = clock_now() + split.seconds;
    return run_pieces(job, run_all, &split);
}

// The ways to redo a class that a witness objects to, in the order in which they are tried.
typedef enum {
    REDO_CONTROL,  // alone on a plain JVM, for the witnesses' configurations: is the order to blame?
    REDO_TEST,     // the test without sharing, and the rest of its class with it
    REDO_UNSHARED, // the whole class without sharing
} Redo;

static const char *redo(Job *job, RunAll *run_all, Objection objection, Redo way) {
    witnesses_withdraw(job, objection);
    if (way == REDO_TEST) {
        Split split;
        split_begin_around(&split, job, objection.part, objection.test);
        return run_pieces(job, run_all, &split);
    }
    BDD set =
        set_apply(job->report->valid, bddop_and, way == REDO_CONTROL ? job->witnessed->covered : bddtrue);
    queue_add(&job->units.at[objection.part - 1].queue, way == REDO_CONTROL ? BATCH_PLAIN : BATCH_UNSHARED,
              set);
    bdd_delref(set);
    return run_all();
}

// Redoes the classes that witnesses object to, as long as that ends the objections.
static const char *answer_objections(Job *job, RunAll *run_all, Objection *objection) {
    while (objection->part != PART_WHOLE) {
        Objection raised = *objection;
        for (Redo way = REDO_CONTROL; way <= REDO_UNSHARED; way++) {
            const char *stopped = redo(job, run_all, raised, way);
            *objection = witnesses_objection(job);
            bool stands = objection->part == raised.part;
            if (stopped || (stands && way != REDO_TEST))
                return stopped;
            if (!stands && way != REDO_CONTROL)
                break;
        }
    }
    return NULL;
}

const char *classes_cover(Job *job, const char *memory_path, RunAll *run_all) {
    job->wants_witness = true;
    job->witnessed = report_new(&job->report->header);
    // One configuration runs in order anyway.
    Memory memory = {.path = set_size(job->report->valid) > 1 ? memory_path : NULL};
    memory_recall(&memory, job);
    job->may_split = !job->keeps_mode;
    const char *stopped = run_all();
    memory_note(&memory, job);
    if (!job_has_work(job) && !job->is_interrupted) {
        const char *later = run_split(job, run_all);
        stopped = stopped ? stopped : later;
    }
    job->may_split = false;
    bool is_witnessed = !job->wants_witness;
    if (job->is_reordered && job->wants_witness && !job->is_interrupted) {
        witnesses_begin(job);
        is_witnessed = !run_all() && !stopped;
        if (!stopped && job->witnessed->covered == bddfalse)
            warn("the classes that were set apart: no run was left to check them in the suite's order");
    }
    Objection objection = witnesses_objection(job);
    memory_save(&memory, job, is_witnessed && !objection.text);
    if (!stopped && !job->is_interrupted)
        stopped = answer_objections(job, run_all, &objection);
    if (!objection.text)
        return stopped;
    warn("%s; running as with --in-order", objection.text);
    report_keep_order(job->report, objection.text);
    job_begin(job, false, job->report->valid);
    return job->is_interrupted ? "interrupted" : run_all();
}
