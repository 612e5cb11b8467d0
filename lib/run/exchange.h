// The files in a run's folder. Both are lines of tab-separated fields among the node lines of their
// conditions. The driver and the runtime come from one build, which the plan's first line confirms.
#ifndef VLIFT_RUN_EXCHANGE_H
#define VLIFT_RUN_EXCHANGE_H

#include "base/buffer.h"
#include "formula/nodes.h"
#include "run/journal.h"

void plan_write(const char *folder, const Plan *plan);
// Opens the space too.
const Plan *plan_read(Arena *arena, const char *folder);
// While the driver holds a plan, the run waits in plan_await.
int plan_hold(const char *folder);
void plan_release(int hold);
void plan_await(const char *folder);

typedef enum {
    ENTRY_OUTPUT_FOR,
    ENTRY_NARROWED,
    ENTRY_EXITED, // number: the status
    ENTRY_FAILURE,
    ENTRY_TEST,
    ENTRY_INTERACTION,
    ENTRY_INVALID,
    ENTRY_TOO_COSTLY,
    ENTRY_STOPPED, // number: a StopReason
    ENTRY_UNSHARED,
    ENTRY_RESUMED,
    ENTRY_TURN_BEGINS, // number: the task, or TASK_WITNESS
    ENTRY_TURN_ENDS,
    ENTRY_TEST_BEGINS,
    ENTRY_BROKEN,
    ENTRY_REFUSED,
    ENTRY_FILE,     // name: the path; place: its stand-in
    ENTRY_READ,     // number: the option
    ENTRY_ASSIGNED, // number: the option
    ENTRY_COST,     // place: a method; number: milliseconds
} EntryKind;

enum { TASK_WITNESS = -1 };

// One call of journal.h. Texts that do not apply are NULL when written and empty when read.
typedef struct {
    EntryKind kind;
    BDD condition;
    int number;
    long written[2]; // how long stdout and stderr were by then
    double time;     // by clock_now
    const char *place, *cause, *name, *outcome;
} Entry;

// Appends the entry, after the nodes that it needs.
void entry_write(Buffer *lines, NodeWriter *nodes, const Entry *entry);

// A file being read. Starts as {.arena = ...}.
typedef struct {
    Arena *arena;
    const char *path;
    Buffer text;
    size_t offset;
    NodeReader nodes;
} ExchangeFile;

// False when there is no such file.
bool exchange_open(ExchangeFile *file, const char *folder, const char *name);
// False at the end; a last line that was cut short is left out. The entry lives until the file is closed.
bool entry_read(ExchangeFile *file, Entry *entry);
void exchange_close(ExchangeFile *file);

#endif
