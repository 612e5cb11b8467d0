// The stages of a job on a test suite: each class by itself, then the tests of costly ones, then the
// witnesses; and if those object for good, all over again in the suite's order.
#ifndef VLIFT_RUN_CLASSES_H
#define VLIFT_RUN_CLASSES_H

#include "run/job.h"

// Runs what the job's units have queued. Gives why some configurations are left, or NULL.
typedef const char *RunAll(void);

// Gives the same for the whole suite. The path of the memory may be NULL.
const char *classes_cover(Job *job, const char *memory_path, RunAll *run_all);

#endif
