// The driver's scratch folder and the files in it.
#ifndef VLIFT_RUN_FILES_H
#define VLIFT_RUN_FILES_H

#include <stdio.h>

#include "base/arena.h"

typedef struct {
    const char *bytes;
    size_t length;
} Mapping;

// Both die, naming the path, when they fail.
FILE *file_open(const char *path, const char *mode);
void file_close(FILE *file, const char *path);

// A file that does not exist is empty.
Mapping file_map(const char *path);
void file_unmap(Mapping mapping);
// Leaves out a last line that was cut short.
void file_copy_lines(const char *path, FILE *out);

// A new folder under $TMPDIR that only this user can enter.
const char *folder_make_scratch(Arena *arena);
void folder_make(const char *path);
// With all that it holds.
void folder_remove(const char *path);

#endif
