// Makes a mode's later runs end sooner, once there are going to be many, and still from a clean state.
#ifndef VLIFT_RUN_WARMUP_H
#define VLIFT_RUN_WARMUP_H

#include "run/class_archive.h"

typedef enum {
    GEAR_USUAL,
    GEAR_QUICK, // without the optimising compiler, whose work a short run would not live to profit from
    GEAR_LONG,  // with a collector that has cheaper stores, and starts more slowly
    GEAR_COUNT,
} Gear;

// For one mode. Starts as {0}.
typedef struct {
    ClassArchive archive;
    int started, ended;
    double seconds;                // that a run has taken of late
    double remaining;              // seconds that the rest would take at that rate
    double seconds_in[GEAR_COUNT]; // likewise by gear; 0 before its first run
} Warmup;

// One run's.
typedef struct {
    int number; // it was the mode's first to start, or its second, and so on
    Gear gear;
    Tuning tuning;
} Ticket;

// For the run that is about to start. The files go in `scratch`.
Ticket warmup_start(Arena *arena, Warmup *warmup, const Program *program, RunMode mode, const char *scratch);

// Takes note of a run that ended by itself.
void warmup_observe(Warmup *warmup, RunMode mode, const Ticket *ticket, double seconds, double runs_left);

void warmup_stop(Warmup *warmup);

#endif
