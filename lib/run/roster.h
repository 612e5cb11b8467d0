// Which mutants of a replay are still to be run and how, and what the JVMs have found so far.
#ifndef VLIFT_RUN_ROSTER_H
#define VLIFT_RUN_ROSTER_H

#include "run/tally.h"

typedef enum {
    SHIFT_CENSUS,   // the unchanged program, as a plain JVM runs it
    SHIFT_TOGETHER, // many mutants
    SHIFT_ALONE,    // one, as a plain JVM runs it
} ShiftKind;

// The work of one JVM.
typedef struct {
    ShiftKind kind;
    VEC(int) mutants;
} Shift;

typedef struct Candidate Candidate;

typedef struct {
    Arena *arena;
    int count;
    Candidate *candidates; // by mutant, from UNCHANGED on
    bool *is_reached;
    Buffer facts; // the notes that every plan has
    Map warned;
    Tally tally;
} Roster;

// The options of the open space are the mutants; `valid` says which of them are wanted.
void roster_open(Roster *roster, Arena *arena, BDD valid, const char *const *classes, int class_count);
void roster_close(Roster *roster);

bool roster_is_done(const Roster *roster, int mutant);
// Takes the next work, leaving equal shares to the others of so many idle workers. False if none waits.
bool roster_take(Roster *roster, int workers, Shift *shift, Buffer *plan);
// Takes in a JVM's journal, and puts back what it has not done. `death` is the cause of a test that ended it,
// or NULL if the driver did. False if it has died with nothing to blame.
bool roster_settle(Roster *roster, const Shift *shift, Mapping journal, const char *death);
// The configurations of the mutants that are done, among others that are not valid.
BDD roster_done(const Roster *roster);

#endif
