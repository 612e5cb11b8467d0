// The outcomes of replayed tests, as a report's events: for each test, the unchanged program's, and the
// mutants that have another.
#ifndef VLIFT_RUN_TALLY_H
#define VLIFT_RUN_TALLY_H

#include "report/report.h"
#include "run/notes.h"

typedef struct TalliedTest TalliedTest;

// Starts as {.names.arena = ...}.
typedef struct {
    Map names;
    VEC(TalliedTest *) tests;
} Tally;

// Takes an `outcome` note.
void tally_add(Tally *tally, const Note *note);
// A mutant's number is that of its option.
void tally_report(Tally *tally, Run *run);

#endif
