// The files of a jar or a folder, in memory.
#ifndef VLIFT_JAR_ENTRY_H
#define VLIFT_JAR_ENTRY_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "ir/ir.h"

#define MANIFEST_NAME "META-INF/MANIFEST.MF"
#define VERSIONS_FOLDER "META-INF/versions/"

#define MAX_INPUT_SIZE ((size_t)2 << 30) // of one jar or folder, packed or unpacked

typedef struct {
    const char *name; // a folder's ends with a slash
    const char *bytes;
    size_t length;
    const char *origin;     // the jar or folder, for messages
    const char *class_name; // NULL unless it is a class that a loader would find under this name
} Entry;

typedef VEC(Entry) Entries;

bool has_prefix(const char *text, const char *prefix);
bool has_suffix(const char *text, const char *suffix);

// Where a class of this name goes in a jar.
const char *entry_name_of_class(Arena *arena, const char *class_name);
// The name without META-INF/versions/N/, if it has that.
const char *entry_unversioned_name(const char *name);
Class *entry_read_class(Arena *arena, const Entry *entry);

// Dies unless an entry of this size fits the limits, given the `total` so far, which it then adds to.
void entry_check_size(const char *origin, const char *name, size_t size, size_t *total);

// The whole of a file, or of standard input for NULL.
void read_whole_file(const char *path, Buffer *contents);
// All that lies under a folder, sorted by name.
Entries folder_read(Arena *arena, const char *path);

#endif
