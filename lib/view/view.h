// The ways to show a report. Colour is used only where a file is a terminal.
#ifndef VLIFT_VIEW_VIEW_H
#define VLIFT_VIEW_VIEW_H

#include "report/report.h"

// The default view: the program's lines with their conditions (its stdout to `out`, its stderr to `err`),
// then the verdict to `err`: counts, failures by cause, what is not covered, and options with no effect.
void view_print(const Report *report, FILE *out, FILE *err);

// Its two halves.
void view_output(const Report *report, FILE *out, FILE *err);
void view_verdict(const Report *report, FILE *out);

// One JSON object with the exact counts.
void view_summary(const Report *report, FILE *out);

// Writes one configuration's own stdout and stderr, and gives its exit status (124 for a time-out).
// Dies when the report does not cover it.
int view_configuration(const Report *report, BDD configuration, FILE *out, FILE *err);

// The places that cost further runs, worst first.
void view_reruns(const Report *report, FILE *out);

// The tests as JUnit XML; a test fails there when it fails in any configuration.
void view_junit(const Report *report, FILE *out);

#endif
