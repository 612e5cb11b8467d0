// What a report holds of a job with mutants, and which options those are.
#ifndef VLIFT_REPORT_MUTATION_H
#define VLIFT_REPORT_MUTATION_H

#include <jansson.h>
#include <stdbool.h>

#include "formula/space.h"

// The header's `mutation` object, from its text. Dies, naming the place, unless it is well formed.
json_t *mutation_parse(const char *text, const char *place);
// The text of the one in this file.
const char *mutation_read(Arena *arena, const char *path);
// How often the unchanged program was started before the report's own runs.
int mutation_census_runs(const char *text);

bool option_is_mutant(int option);
// The configurations of the open space with at most this many mutants on.
BDD mutants_at_most(int order);

#endif
