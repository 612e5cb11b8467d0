// The output of `unzip -p`: all entries of a jar run together, with no names or lengths.
#ifndef VLIFT_JAR_JOINED_H
#define VLIFT_JAR_JOINED_H

#include "jar/entry.h"

// The classes, found by parsing them, and the manifest, found by its first header. The entries point
// into `bytes`. Dies if the bytes stop inside a class or an archive that they open with.
Entries joined_read(Arena *arena, const char *bytes, size_t length, const char *origin);

#endif
