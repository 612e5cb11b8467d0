// One run of the program, from a batch of configurations to a run in the report and smaller batches.
#ifndef VLIFT_RUN_ATTEMPT_H
#define VLIFT_RUN_ATTEMPT_H

#include "run/input.h"
#include "run/queue.h"
#include "run/warmup.h"

// What all runs of a job work on.
typedef struct {
    const Program *program;
    const char *scratch; // a folder
    Report *report;
    Queue queue;
    Pace pace;
    Warmup warmups[MODE_COUNT];
    bool keeps_mode; // the pace is not asked: runs are in `mode` where they may be
    RunMode mode;
    FILE *trace;
    int started;
    bool lost_some; // a run without sharing was killed from outside
} Job;

typedef struct {
    Arena arena;
    const char *folder;
    BatchKind kind;
    RunMode mode;
    int number; // among the runs in its mode
    BDD live;   // at the start
    BDD aside;  // suspects that are not live, and await this run's verdict
    Run *run;
    pid_t process; // 0 when the attempt is not in use
    bool is_held;  // its JVM starts up, but the program does not before attempt_release
    int hold;
    Feed feed;
    double start, deadline;
} Attempt;

// Starts a run on the next batch; false when there is none. A held one is started only for a single
// configuration, where the runs before it cannot change what it has to do.
bool attempt_start(Attempt *attempt, Job *job, bool held);
void attempt_release(Attempt *attempt, const Job *job);

typedef enum { ENDED_BY_ITSELF, ENDED_BY_DEADLINE, ENDED_BY_REQUEST } EndCause;

// Ends the process if need be, reports what the run covered and queues the rest.
void attempt_finish(Attempt *attempt, Job *job, EndCause cause);

#endif
