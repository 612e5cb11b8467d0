// Covers a suite whose only options are mutants, at most one on, with JVMs that run them as plain code
// (docs/mutation.md).
#ifndef VLIFT_RUN_REPLAY_H
#define VLIFT_RUN_REPLAY_H

#include "run/job.h"

// `signals` is from signals_open, and `max_runs` is -1 for no limit. Gives why some mutants are left, or
// NULL.
const char *replay_cover(Job *job, int signals, long max_runs);
// Ends its JVMs, if it was cut short.
void replay_stop(void);

#endif
