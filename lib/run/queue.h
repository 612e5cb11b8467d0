// The configurations that still need a run, in batches, and what becomes of those a run did not cover.
#ifndef VLIFT_RUN_QUEUE_H
#define VLIFT_RUN_QUEUE_H

#include "run/ending.h"

// In the order in which they are taken.
typedef enum {
    BATCH_APART,    // may share, but not with others: a time-out is being traced to its configurations
    BATCH_FREE,     // may share
    BATCH_UNSHARED, // must run without sharing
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
// False when the queue is empty. The caller owns the batch's set.
bool queue_take(Queue *queue, Batch *batch);
void queue_free(Queue *queue);

// Queues those that were live when a shared run stopped.
void queue_after_stop(Queue *queue, const Ending *ending);

#endif
