// The files that configurations end with: into the report, and for the first configuration, onto the disk.
#ifndef VLIFT_RUN_RESULTS_H
#define VLIFT_RUN_RESULTS_H

#include "run/ending.h"
#include "run/isolation.h"

// A job's. Starts with `report` and `began` set.
typedef struct {
    const Report *report; // whose first configuration counts
    struct timespec began;
    Arena arena;
    States first;               // what the first configuration so far has changed
    VEC(struct stat) originals; // what each of those paths held
} Results;

// After the run's changes were put back, and before the ending's run ends: gives `covered` their files.
void results_add(Results *results, Report *report, const Enclosure *enclosure, const Ending *ending,
                 BDD covered);

// Makes the files as the first configuration left them, all or none, but for those that others have changed.
void results_deliver(Results *results, Isolation *isolation);

#endif
