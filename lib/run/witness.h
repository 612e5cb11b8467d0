// Checks that test classes which ran out of their order behave as they do in it. A witness is a plain run of
// one configuration with all classes in order, and there is one for the first configuration and one for the
// last.
#ifndef VLIFT_RUN_WITNESS_H
#define VLIFT_RUN_WITNESS_H

#include "run/job.h"

// Replaces the job's units with the witnesses that it still lacks.
void witnesses_begin(Job *job);

// The first test whose outcome a witness contradicts, in words; NULL when there is none.
const char *witnesses_objection(const Job *job);

#endif
