// The lines that a unified diff adds or changes.
#ifndef VLIFT_MUTATE_CHANGES_H
#define VLIFT_MUTATE_CHANGES_H

#include <stdbool.h>

#include "base/arena.h"

typedef struct {
    const char *path;
    long line;
} ChangedLine;

typedef VEC(ChangedLine) ChangedLines;

ChangedLines changed_lines_read(Arena *arena, const char *diff_path);

// `source` is the end of a file's path, as in shop/Cart.java.
bool line_is_changed(const ChangedLines *lines, const char *source, int line);

#endif
