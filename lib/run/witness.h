// Checks that test classes which ran out of their order behave as they do in it. A witness is a plain run of
// one configuration with all classes in order, and there is one for the first configuration and one for the
// last.
#ifndef VLIFT_RUN_WITNESS_H
#define VLIFT_RUN_WITNESS_H

#include "run/job.h"

// Replaces the job's units with the witnesses that it still lacks.
void witnesses_begin(Job *job);

// The first test whose outcome a witness contradicts.
typedef struct {
    const char *text; // NULL when there is none
    const char *test; // its name, less the invocation
    int part;         // of the test's class; PART_WHOLE if no run has the class
} Objection;

Objection witnesses_objection(const Job *job);

// Voids the runs of the objection's class, and leaves the job's units with nothing to do.
void witnesses_withdraw(Job *job, Objection objection);

#endif
