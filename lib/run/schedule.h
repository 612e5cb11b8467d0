// Chooses what the next run does: a batch of the unit that leads it, and the test classes that may follow.
#ifndef VLIFT_RUN_SCHEDULE_H
#define VLIFT_RUN_SCHEDULE_H

#include "run/job.h"

// Configurations that were taken from a unit's queue for one run.
typedef struct {
    Unit *unit;
    BatchKind kind;
    RunMode mode;
    BDD set;
} Claim;

typedef struct {
    VEC(Claim) claims; // the leader's first; of test classes, one for each task of the plan
    Plan plan;
    BDD batch; // the leader's, with those that the JVM cannot have beside the lead; it claims these only as
               // suspects
} Schedule;

// False when nothing waits.
bool schedule_take(Arena *arena, Job *job, Schedule *schedule);
// Queues what is left in the claims again.
void schedule_release(Schedule *schedule);

#endif
