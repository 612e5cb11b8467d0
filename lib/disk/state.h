// What is at a path, saved so that it can be put there again. Paths are absolute, and lead through no link.
#ifndef VLIFT_DISK_STATE_H
#define VLIFT_DISK_STATE_H

#include <stdbool.h>
#include <sys/stat.h>
#include <sys/types.h>

#include "base/arena.h"

typedef struct {
    const char *path;
    struct stat status; // with st_mode 0 where there is nothing
    const char *copy;   // a file with its bytes, or a link with its target
} FileState;

typedef VEC(FileState) States;
typedef VEC(const char *) Paths;

enum { PERMISSIONS = 07777 };

// Whether the path is the folder, or inside it.
bool path_is_within(const char *path, const char *folder);
const char *path_parent(Arena *arena, const char *path);
// Gives st_mode 0 if there is nothing, or if a link has taken the place of one of its folders.
struct stat path_status(const char *path);
// The names in a folder; none for anything else.
Paths path_children(Arena *arena, const char *path);
// Lets the owner list and change it, if it is a folder.
void path_open_up(const char *path);

// Saves what is at `source` as a state of `path`, with a copy in this new file. False sets errno.
bool state_save(FileState *state, const char *path, const char *source, const char *copy);
// The name under which a hard link may keep the very file, with all its other names and attributes.
const char *state_twin(Arena *arena, const FileState *state);

void states_sort(States *states);
// Makes each path as its state says. Those whose folder is gone are passed over. False if some could not be
// made so, which it has warned of.
bool states_apply(States *states);

bool time_is_after(struct timespec a, struct timespec b);
struct timespec time_of_day(void);

#endif
