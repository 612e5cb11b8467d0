// One input of cfparse, of whatever kind.
#ifndef VLIFT_JAR_INPUT_H
#define VLIFT_JAR_INPUT_H

#include "jar/entry.h"

typedef struct {
    Entries entries; // each name once, the classes among them marked, and no signature
    bool is_folder;
} Input;

// A jar, a folder, a class file or `unzip -p` output; "-" is standard input.
Input input_read(Arena *arena, const char *path);
// Any of those but a folder.
Input input_from_bytes(Arena *arena, const char *bytes, size_t length, const char *origin);

#endif
