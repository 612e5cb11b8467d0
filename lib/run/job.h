// What all runs of a job work on. Its work comes in units, which are covered independently: the program as a
// whole, or each class of a test suite.
#ifndef VLIFT_RUN_JOB_H
#define VLIFT_RUN_JOB_H

#include "formula/strength.h"
#include "run/queue.h"
#include "run/results.h"
#include "run/warmup.h"

typedef struct {
    int part;        // in the report
    bool is_witness; // it runs a whole suite in order, only for comparison
    Queue queue;
    Pace pace;
    bool *costly;           // by option: its runs have narrowed on it
    bool has_run;           // in this job
    bool has_led;           // a JVM was started for it since it was set apart
    bool was_apart;         // in an earlier job
    bool is_apart;          // it has met an obstacle in this one
    bool has_stopped;       // a shared run could not go on in it
    bool may_retry;         // that may have been the doing of the classes before it
    bool must_lead;         // it has failed to run behind other classes
    double seconds_unsplit; // while it waits to be split: what it would take as it is
} Unit;

typedef struct {
    Arena *arena;
    const Program *program;
    const char *scratch; // a folder
    Report *report;
    Isolation isolation;
    Results results;
    VEC(Unit) units;
    int workers;
    bool by_class;     // the units are test classes
    bool is_reordered; // some class was covered without just those before it that the suite has there
    bool may_split;
    bool wants_witness;
    Report *witnessed; // what runs of the classes in their order saw
    Warmup warmups[MODE_COUNT];
    bool keeps_mode; // the pace is not asked: runs are in `mode` where they may be
    RunMode mode;
    FILE *trace;
    int started;
    double last_start; // by clock_now: no run starts later; 0 for no limit
    bool is_interrupted;
    Combination sampled; // the runs so far have every combination of values before this one
    BDD aim;             // the configuration that leads runs, until no unit waits with it
    bool lost_some;      // a run without sharing was killed from outside
} Job;

// Replaces the job's units with one for the whole program, or one for each class, to be run for this set.
void job_begin(Job *job, bool by_class, BDD set);
// Whether some batch waits for a run.
bool job_has_work(const Job *job);

// How many configurations the set has, roughly.
double set_size(BDD set);

#endif
