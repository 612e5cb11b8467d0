// Batches of configurations. A shared run that covers nothing always leaves smaller batches or ones that
// may not share, and a run without sharing covers its lead, so the queue empties.
#include "run/queue.h"

#include <string.h>

// The suspects have run together for long, so a run of just these would only time out again.
#define CAUSE_IN_A_LOOP "the time is up in a loop"

void queue_add(Queue *queue, BatchKind kind, BDD set) {
    if (set == bddfalse)
        return;
    if (queue->merges && kind != BATCH_APART && kind != BATCH_SUSPECT)
        EACH (batch, queue->batches)
            if (batch->kind == kind) {
                set_update(&batch->set, bddop_or, set);
                return;
            }
    *PUSH(queue->arena, queue->batches) = (Batch){kind, bdd_addref(set)};
}

const Batch *queue_peek(const Queue *queue) {
    const Batch *best = NULL;
    EACH (candidate, queue->batches)
        if (!best || candidate->kind <= best->kind)
            best = candidate;
    return best;
}

void queue_remove(Queue *queue, BDD set) {
    int kept = 0;
    EACH (batch, queue->batches) {
        set_update(&batch->set, bddop_diff, set);
        if (batch->set != bddfalse)
            queue->batches.at[kept++] = *batch;
    }
    queue->batches.count = kept;
}

void queue_pardon(Queue *queue) {
    BDD unshared = bddfalse;
    EACH (batch, queue->batches)
        if (batch->kind == BATCH_UNSHARED)
            set_update(&unshared, bddop_or, batch->set);
    queue_remove(queue, unshared);
    queue_add(queue, BATCH_FREE, unshared);
    bdd_delref(unshared);
}

void queue_free(Queue *queue) {
    EACH (batch, queue->batches)
        bdd_delref(batch->set);
    queue->batches.count = 0;
}

void queue_after_stop(Queue *queue, const Ending *ending) {
    BDD suspects = ending->suspects == bddfalse ? ending->live : ending->suspects;
    BDD rest = set_apply(ending->live, bddop_diff, suspects);
    if (ending->reason != STOP_TIMED_OUT) {
        queue_add(queue, BATCH_UNSHARED, suspects);
        queue_add(queue, BATCH_FREE, rest);
    } else if (rest == bddfalse || strcmp(ending->cause, CAUSE_IN_A_LOOP) == 0) {
        queue_add(queue, BATCH_SUSPECT, suspects);
        queue_add(queue, BATCH_APART, rest);
    } else {
        queue_add(queue, BATCH_APART, suspects);
        queue_add(queue, BATCH_APART, rest);
    }
    bdd_delref(rest);
}
