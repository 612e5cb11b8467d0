// Judges what a run covered, from its journal and the way its JVM ended, and queues the rest.
#ifndef VLIFT_RUN_JUDGE_H
#define VLIFT_RUN_JUDGE_H

#include "run/schedule.h"

typedef enum { ENDED_BY_ITSELF, ENDED_BY_DEADLINE, ENDED_BY_REQUEST } EndCause;

typedef struct {
    const char *folder;
    double start, end;
    EndCause cause;
    int status; // as wait gives it
    const Enclosure *enclosure;
} Outcome;

// Adds the run to the report, and takes what it has dealt with out of the schedule's claims. Gives about how
// many such runs are still needed.
double judge_run(Arena *arena, Job *job, Schedule *schedule, const Outcome *outcome);

#endif
