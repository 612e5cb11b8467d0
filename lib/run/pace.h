// Chooses how to run from what earlier runs cost, so that the whole is never much slower than brute force.
#ifndef VLIFT_RUN_PACE_H
#define VLIFT_RUN_PACE_H

#include <stdbool.h>

// From the one that can cover most in a run to the one that starts most cheaply.
typedef enum {
    MODE_SHARED, // lifted code, all live configurations together
    MODE_SOLO,   // plain code; covers those that agree with the lead on every option that it reads
    MODE_SINGLE, // the original classes; one configuration
    MODE_COUNT,
} RunMode;

extern const char *const mode_names[MODE_COUNT];

// How one mode fares against the cheaper ones.
typedef struct {
    int poor_runs;                     // in a row
    double poor_seconds, poor_covered; // their sums
    double rest;                       // for how many more seconds the cheaper modes run in its place
    double rival_cost;                 // what they have cost of late; 0 before they ran
} Standing;

// Starts as {.cheapest = ...}.
typedef struct {
    RunMode cheapest; // that is available
    Standing standings[MODE_COUNT];
} Pace;

// The mode for this many configurations, when none above `richest` may be used.
RunMode pace_choose(const Pace *pace, RunMode richest, double configurations);

// Takes note of a run, after which `pending` configurations are left.
void pace_observe(Pace *pace, RunMode mode, double seconds, double covered, double pending);

// A shared run has ended its sharing on the way and narrowed, so a solo run may do as well for less.
void pace_note_unshared(Pace *pace, double seconds, double covered);

// A shared run of this length has given up sharing by choice.
void pace_note_too_costly(Pace *pace, double seconds);

#endif
