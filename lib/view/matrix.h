// The kill matrix: what each test does to each mutant.
#ifndef VLIFT_VIEW_MATRIX_H
#define VLIFT_VIEW_MATRIX_H

#include "report/mutation.h"
#include "report/report.h"

typedef enum {
    MUTANT_KILLED,
    MUTANT_TIMED_OUT,
    MUTANT_SURVIVED,
    MUTANT_UNCOVERED,
    MUTANT_STATUSES
} MutantStatus;

typedef struct {
    const char *name;
    BDD fails;
    int kills, kills_alone; // how many mutants; and how many that no other test kills
} Killer;

typedef struct {
    json_t *facts; // from the header
    int option;
    MutantStatus status;
    bool is_undecided; // nothing has killed it, but runs are missing
    VEC(int) killers;
    const char *killed_when; // a formula over the other options; NULL unless it survives elsewhere
} MutantRow;

typedef struct {
    const Report *report;
    Arena arena;
    json_t *mutation;
    VEC(Killer) tests;
    VEC(MutantRow) rows;
    int counts[MUTANT_STATUSES];
    BDD unchanged;       // no mutant is on
    BDD other_variables; // those of the options that are no mutants, as BuDDy takes a set of them
    BDD failed;
} Matrix;

// Dies unless the report has mutants.
void matrix_open(Matrix *matrix, const Report *report);
void matrix_close(Matrix *matrix);

const char *row_text(const MutantRow *row, const char *field);
int row_line(const MutantRow *row);
// The text of its source file, or "".
const char *matrix_source(const Matrix *matrix, const MutantRow *row);
// The percentage of mutants that are killed or time out; 100 if there are none.
double matrix_score(const Matrix *matrix);
// Rounded down to a tenth, so that a score which misses a limit never reads as that limit.
double matrix_shown_score(const Matrix *matrix);
bool matrix_unchanged_fails(const Matrix *matrix);

// These sets have only mutants on; any other option has its value in the first valid configuration.
// Mutants of two or more instructions that some test kills together, and only tests that kill each alone.
BDD matrix_subsuming(const Matrix *matrix);
// The smallest sets of mutants under which all passes, whatever the other options; none if it does without.
BDD matrix_repairs(const Matrix *matrix);

#endif
