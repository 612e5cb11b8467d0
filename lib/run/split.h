// Runs the tests of costly classes one by one, so that each pays only for the options that it reads. For that
// time the job's units are pieces of those classes, and its report is one of their own.
#ifndef VLIFT_RUN_SPLIT_H
#define VLIFT_RUN_SPLIT_H

#include "run/job.h"

typedef struct {
    Report *whole;   // the job's own
    VEC(int) owners; // for each piece, its class's part in that
    double seconds;  // that the classes would take as they are
} Split;

// After a run of this class that has come to its end: lets the class wait for a split if that may pay.
void split_consider(const Job *job, Unit *unit, double runs_left, double seconds);

// False if no class waits.
bool split_begin(Split *split, Job *job);
// Two pieces instead: this test of the class, which is not to share, and the rest.
void split_begin_around(Split *split, Job *job, int part, const char *test);
// Gives the pieces' outcomes to their classes, and queues for those what is still not covered.
void split_end(Split *split, Job *job);

#endif
