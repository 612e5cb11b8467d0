// The ways to show a report. Colour is used only where a file is a terminal.
#ifndef VLIFT_VIEW_VIEW_H
#define VLIFT_VIEW_VIEW_H

#include "report/report.h"

// The default view: the program's lines with their conditions (its stdout to `out`, its stderr to `err`),
// then the verdict to `err`: counts, failures by cause, what is not covered, and options with no effect.
void view_print(const Report *report, FILE *out, FILE *err);

// One JSON object with the exact counts.
void view_summary(const Report *report, FILE *out);

// Writes one configuration's own stdout and stderr, and gives its exit status (124 for a time-out).
// Dies when the report does not cover it.
int view_configuration(const Report *report, BDD configuration, FILE *out, FILE *err);

// The places that cost further runs, worst first.
void view_reruns(const Report *report, FILE *out);

// Every cause of failure; the default view stops after a screenful.
void view_failures(const Report *report, FILE *out);

// Each test's outcomes with their conditions, or its outcome in one configuration.
void view_tests(const Report *report, FILE *out);
void view_configuration_tests(const Report *report, BDD configuration, FILE *out);

// Each file's versions with their conditions; the files that one configuration changes; and one of them.
void view_files(const Report *report, FILE *out);
void view_configuration_files(const Report *report, BDD configuration, FILE *out);
void view_file(const Report *report, BDD configuration, const char *path, FILE *out);

// How the output, files, tests and exit status of two configurations differ.
void view_diff(const Report *report, BDD first, BDD second, FILE *out);

// Whether changing this option alone can change the output, a file, a test or the exit status, and which.
void view_depends(const Report *report, int option, FILE *out);

// The sets of options that decide something together, and where.
void view_interactions(const Report *report, FILE *out);

// The members of a set as lists for --config, one a line; at most `sample` of them when that is above 0.
void view_configurations(BDD set, long sample, unsigned long seed, FILE *out);

// The options of the open space, as a JSON array.
void view_options(FILE *out);

// What the default view shows, and the interactions, as JSON Lines with formulas as text.
void view_json(const Report *report, FILE *out);

// Disjoint formulas, one a line, that cover the selected configurations at about equal cost.
void view_shards(const Report *report, int count, FILE *out);

// One self-contained page; with the source files under these folders, unless that is NULL.
void view_html(const Report *report, const char *sources, FILE *out);

// The tests as JUnit XML; a test fails there when it fails in any configuration.
void view_junit(const Report *report, FILE *out);

#endif
