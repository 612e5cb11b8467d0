// The views of a report with mutants.
#ifndef VLIFT_VIEW_MUTANTS_H
#define VLIFT_VIEW_MUTANTS_H

#include "report/report.h"

// A JSON object for each mutant, with its status and killers; and one for each test, with its kills.
void view_mutants(const Report *report, FILE *out);
void view_killers(const Report *report, FILE *out);

// Sets of mutants, a list for `vmutate --apply` on each line.
void view_subsuming(const Report *report, FILE *out);
void view_repairs(const Report *report, FILE *out);

// In the form of npm's mutation-testing-report-schema.
void view_mutation_json(const Report *report, FILE *out);

// The verdict: the score, and a screenful of survivors.
void view_score(const Report *report, FILE *out);
// As vtest --mutate exits. It warns of a score below the least.
int mutation_exit_status(const Report *report, double least_score);

#endif
