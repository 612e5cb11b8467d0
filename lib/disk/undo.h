// The undo journal: what was at each path before it was changed, on disk before the change is.
//
// A job's journal is a folder: `log` has a record for each path, and the file named by a record's number has
// the bytes. From its first record on, a guardian process waits to undo it if the job is killed. If that is
// killed too, the next job does.
#ifndef VLIFT_DISK_UNDO_H
#define VLIFT_DISK_UNDO_H

#include "disk/state.h"
#include "disk/strangers.h"

// Starts with `home` set and the rest 0.
typedef struct {
    const char *home; // the folder of all journals
    char *folder;
    int log, owner, guardian_pipe;
    pid_t guardian, writer;
    Arena arena;
    States saved;
    Map numbers; // by path: the index in `saved`, plus one
    Strangers strangers;
} Undo;

// Undoes what killed jobs have left in this folder of journals, and says so.
void undo_recover(const char *home);

// Before a change to the path by this process group, or by ourselves with 0. False sets errno.
bool undo_save(Undo *undo, pid_t writer, const char *path);
// Before a saved path loses its file: holds on to the file itself, where the file system allows.
void undo_hold(Undo *undo, const char *path);

// Puts everything back, but for what another process wrote. After false, the journal is left for the next
// job.
bool undo_roll_back(Undo *undo);
// Lets the changes stand.
void undo_forget(Undo *undo);
void undo_close(Undo *undo);

#endif
