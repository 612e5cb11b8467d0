// Zip archives, through libzip.
#ifndef VLIFT_JAR_ARCHIVE_H
#define VLIFT_JAR_ARCHIVE_H

#include "jar/entry.h"

#define ZIP_ENTRY_MAGIC "PK\3\4"
#define ZIP_END_MAGIC "PK\5\6"

typedef struct {
    bool found;
    size_t start, end; // offsets in the bytes; a launch script may come before
} ArchiveExtent;

// The archive whose end record stands at this offset, if that is one.
ArchiveExtent archive_ending_at(const char *bytes, size_t length, size_t offset);
// The archive that the bytes end with.
ArchiveExtent archive_find(const char *bytes, size_t length);

// In the archive's order, duplicates included.
Entries archive_read(Arena *arena, const char *bytes, size_t length, const char *origin);

// To standard output if the path is NULL. A file is replaced only by a whole archive.
// The same entries always give the same bytes.
void archive_write(const Entries *entries, bool compress, const char *path);

#endif
