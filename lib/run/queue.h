// The configurations that still need a run, in batches, and what becomes of those a run did not cover.
#ifndef VLIFT_RUN_QUEUE_H
#define VLIFT_RUN_QUEUE_H

#include "run/ending.h"

// In the order in which they are taken.
typedef enum {
    BATCH_APART,    // may share, but not with others: a time-out is being traced to its configurations
    BATCH_FREE,     // may share
    BATCH_UNSHARED, // must run without sharing
    BATCH_PLAIN,    // must run on the original classes
    BATCH_SUSPECT,  // timed out together; one run without sharing decides for all
} BatchKind;

typedef struct {
    BatchKind kind;
    BDD set;
} Batch;

// Starts as {.arena = ..., .merges = ...}.
typedef struct {
    Arena *arena;
    bool merges; // fewer runs for one worker; separate batches keep several busy
    VEC(Batch) batches;
} Queue;

// The set is borrowed, and may be empty.
void queue_add(Queue *queue, BatchKind kind, BDD set);
// The batch to take next, or NULL; it is valid until the queue changes.
const Batch *queue_peek(const Queue *queue);
// Takes these configurations out of every batch.
void queue_remove(Queue *queue, BDD set);
// Those that had to run without sharing may share again.
void queue_pardon(Queue *queue);
void queue_free(Queue *queue);

// Queues those that were live when a shared run stopped.
void queue_after_stop(Queue *queue, const Ending *ending);

#endif
