// The output of all configurations as one list of lines, each with its condition.
#ifndef VLIFT_VIEW_LINES_H
#define VLIFT_VIEW_LINES_H

#include "report/report.h"

// A configuration's stream is the text of the lines that hold for it, joined in order. A line has its line
// feed, unless the output ends without one, or it is a fragment of a line with too many variants to list.
typedef struct {
    BDD when; // exact: within what the report covers
    const char *text;
    size_t length;
    int stream;
    bool continues, goes_on; // a fragment: something may come before it on its line, or after it
    int order;               // of the piece that completed it, in its run
    int key;                 // equal for lines that look the same
} Line;

typedef VEC(Line) Lines;

// One run's lines.
Lines lines_of_run(Arena *arena, const Run *run);

// All runs' lines, with equal ones merged as far as every configuration's order allows.
Lines lines_of_report(Arena *arena, const Report *report);

void lines_release(Lines *lines);

#endif
