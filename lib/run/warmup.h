// Makes a mode's later runs start sooner, once there are going to be many, and still from a clean state.
#ifndef VLIFT_RUN_WARMUP_H
#define VLIFT_RUN_WARMUP_H

#include "run/jvm.h"

// For one mode. Starts as {0}.
typedef struct {
    enum { ARCHIVE_NONE, ARCHIVE_LISTED, ARCHIVE_DUMPING, ARCHIVE_READY, ARCHIVE_FAILED } archive;
    pid_t dumper;
    int started, ended;
    double seconds;   // that a run has taken of late
    double remaining; // seconds that the rest would take at that rate
} Warmup;

// The further JVM flags for the run that is about to start. Its files go in `scratch`.
Words warmup_flags(Arena *arena, Warmup *warmup, const Program *program, RunMode mode, const char *scratch);

// Takes note of a run that ended by itself, and was the mode's `number`th to start.
void warmup_observe(Warmup *warmup, RunMode mode, int number, double seconds, double runs_left);

// Ends a dump that is still going on.
void warmup_stop(Warmup *warmup);

#endif
