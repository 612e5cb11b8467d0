// One start of the JVM, from a schedule to its runs in the report.
#ifndef VLIFT_RUN_ATTEMPT_H
#define VLIFT_RUN_ATTEMPT_H

#include "run/input.h"
#include "run/judge.h"

typedef struct {
    Arena arena;
    const char *folder;
    Schedule schedule;
    RunMode mode;
    Ticket ticket;
    pid_t process; // 0 when the attempt is not in use
    bool is_held;  // its JVM starts up, but the program does not before attempt_release
    int hold;
    Feed feed;
    Enclosure enclosure;
    double start, deadline;
} Attempt;

// Starts a run on the next batch; false when there is none. A held one is started only for a single
// configuration, where the runs before it cannot change what it has to do.
bool attempt_start(Attempt *attempt, Job *job, bool held);
void attempt_release(Attempt *attempt, const Job *job);

// Whether its time is up. Where test classes are the units, each test starts the time afresh.
bool attempt_is_overdue(Attempt *attempt, const Job *job);

// Ends the process if need be, reports what the run covered and queues the rest.
void attempt_finish(Attempt *attempt, Job *job, EndCause cause);
// Ends the process, and queues all that it was to do.
void attempt_cancel(Attempt *attempt, Job *job);

#endif
