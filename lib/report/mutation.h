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
// The text with that number, and with which of its mutants are reached.
const char *mutation_with_census(Arena *arena, const char *text, int runs, const bool *is_reached);

// The mode of a run whose events' conditions are right for each mutant alone, and for none. A mutant that it
// does not cover has the outcomes of the unchanged program there.
#define MODE_REPLAY "replay"

bool option_is_mutant(int option);
// The configurations of the open space with at most this many mutants on.
BDD mutants_at_most(int order);
// For a set that tests only mutants: sets is_in[i] to whether it has the configuration with just option i on.
void mutants_alone_in(BDD set, bool *is_in);

#endif
