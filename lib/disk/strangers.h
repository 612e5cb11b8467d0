// Tells that another process wrote a file during a run: more writes ended on it than the run began, or it
// was open for writing before the run touched it.
#ifndef VLIFT_DISK_STRANGERS_H
#define VLIFT_DISK_STRANGERS_H

#include "base/map.h"

// Starts as {0}.
typedef struct {
    Arena arena;
    bool is_open;
    int events;  // an inotify descriptor
    Map folders; // by its number for them
    Map writes;  // by path: those that the run has begun, less those that have ended
} Strangers;

// Watches the path from now on. The run is about to begin this many writes to it.
void strangers_expect(Strangers *strangers, const char *path, int writes);
// The run is about to rename a file, which it may have open.
void strangers_expect_move(Strangers *strangers, const char *from, const char *to);
// After the run has ended.
bool strangers_wrote(Strangers *strangers, const char *path);
// Before the next one.
void strangers_forget(Strangers *strangers);

#endif
