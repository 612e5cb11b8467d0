// What a run that has ended leaves behind: its journal and output, read into a run of the report.
#ifndef VLIFT_RUN_ENDING_H
#define VLIFT_RUN_ENDING_H

#include "report/report.h"
#include "run/journal.h"

typedef struct {
    bool has_journal;    // false when the JVM ended before the runtime started
    BDD live;            // at the end
    BDD exited, invalid; // left the live set on the way, with a verdict
    VEC(BDD) dropped;    // left it without one: a set for each narrowing
    bool was_too_costly;
    bool has_stopped; // then the next four tell how
    StopReason reason;
    BDD suspects;
    const char *place, *cause;
} Ending;

// Adds the events of the run in this folder, which started with `live`, to `run`. With `is_endless`, those
// live at the end keep only the start of their output.
Ending ending_read(Arena *arena, const char *folder, BDD live, bool is_endless, Run *run);
void ending_free(Ending *ending);

// Copies the run's stdout and stderr to our stderr.
void ending_show_output(const char *folder);

#endif
