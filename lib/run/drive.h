// Runs a lifted program until every configuration is covered, and shows the report.
#ifndef VLIFT_RUN_DRIVE_H
#define VLIFT_RUN_DRIVE_H

#include "run/isolation.h"
#include "run/jvm.h"

enum { EXIT_COULD_NOT_RUN = 2 };

// Texts that are not set are NULL.
typedef struct {
    Program program;
    const char *options;       // a record stream with the program's options
    const char *model;         // a file
    Words only;                // formulas that all must hold
    const char *configuration; // the only one, as a list such as A,B,LEVEL=3
    const char *report;        // the file to write
    const char *junit;         // the file to write the tests to, as XML
    const char *fingerprint;   // this and the next four are for the report's header
    const char *repeat_before, *repeat_after;
    const char *repeat_test_before, *repeat_test_after;
    Words classes;        // of a test suite
    bool confirms;        // each distinct failure is repeated on the plain JVM
    bool is_in_order;     // those run as one program
    bool may_be_empty;    // it is no error if they hold no test
    const char *memory;   // the file that remembers which were set apart
    const char *mode;     // the name of a RunMode, to keep to
    long max_runs;        // -1 for no limit
    const char *mutation; // a file that describes the mutants
    int order;            // at most this many of them are on; -1 for any number
    double least_score;
    bool follows_census; // the program was started once before, which counts as a run
    bool replays;        // they are the only options, and `lifted` is from vmutate --for-replay
    int workers;
    IsolationRequest files;
    bool is_quiet; // shows nothing but errors
    bool compares; // holds the report against plain runs, and shows that instead
    bool lists;    // prints the configurations that a comparison would take, and runs nothing
    long sample;   // how many configurations to compare; 0 for all
} Request;

// Gives the exit status: 0 all succeeded, 1 some failed or differ, 3 some are not covered.
int drive(const Request *request);

#endif
