// What a run that has ended leaves behind: its journal and output, read into runs of the report. A program
// has one ending, and a test suite one for each turn.
#ifndef VLIFT_RUN_ENDING_H
#define VLIFT_RUN_ENDING_H

#include "report/report.h"
#include "run/journal.h"

typedef struct {
    const char *name;
    BDD when;
} OpenTest;

// See journal_file.
typedef struct {
    BDD when;
    const char *path, *stand_in;
} FileVersion;

typedef struct {
    int task;            // in the agenda, or TASK_WITNESS
    const char *name;    // of its test class, or NULL
    Run *run;            // with its events, and the live set at its start
    double seconds;      // less what the JVM took to come to its first turn
    bool has_journal;    // false when the JVM ended before the runtime started
    bool has_tests;      // it is the ending of test classes
    bool is_complete;    // those have all run
    BDD live;            // at the end
    BDD exited, invalid; // left the live set on the way, with a verdict
    VEC(BDD) exits;      // the parts of `exited`, in their order
    VEC(BDD) dropped;    // left it without one: a set for each narrowing
    VEC(OpenTest) open;  // begun, and without an outcome
    VEC(FileVersion) files;
    bool was_too_costly, was_unshared, has_timed_out;
    const char *first_place, *first_cause; // of the first obstacle to sharing, or NULL
    bool has_stopped;                      // then the next four tell how
    StopReason reason;
    BDD suspects;
    const char *place, *cause;
} Ending;

typedef struct {
    VEC(Ending) all;
    double start_seconds; // that the JVM took to come to its first turn
} Endings;

typedef struct {
    const char *folder;
    const Plan *plan;
    double start, end; // by clock_now
    bool is_endless;   // those live at the end keep only the start of their output
} Remains;

// The first ending goes to `first`, and each further one to a new run of the report. Dies when the run has
// refused the job.
Endings endings_read(Arena *arena, const Remains *remains, Report *report, Run *first);
void ending_free(Ending *ending);

// These configurations end here. Of test classes that are not complete, the open tests fail by the cause, or
// else the classes do.
void ending_add_exit(Ending *ending, BDD when, int status, const char *cause);
void ending_add_timeout(Ending *ending, BDD when, const char *place);

// When the run in this folder last began a turn or a test; 0 if it never did.
double ending_last_progress(const char *folder);

// Copies the run's stdout and stderr to our stderr.
void ending_show_output(const char *folder);

#endif
