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
// One JSON object with all that mutants.html shows.
void print_mutant_page_data(const Report *report, FILE *out);

// The verdict: the score, and a screenful of survivors.
void view_score(const Report *report, FILE *out);
// The same, unless `out` is NULL, and a warning of a score below the least. Gives vtest's exit status.
int mutation_verdict(const Report *report, double least_score, FILE *out);

#endif
