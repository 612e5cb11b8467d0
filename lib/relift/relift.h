// vchanged's job: finds the classes whose lifted form an earlier lift does not have.
#ifndef VLIFT_RELIFT_RELIFT_H
#define VLIFT_RELIFT_RELIFT_H

#include <stdio.h>

#include "base/option.h"
#include "jar/classpath.h"

// Files, each of which may be NULL.
typedef struct {
    const char *since;  // the keys of the earlier lift
    const char *keys;   // gets those of this one
    const char *kept;   // gets the entries that the earlier jar is to supply
    const char *owners; // gets the records of the options, and of the classes that declare them
} ReliftFiles;

// Writes what `cfparse | vblocks | liftbits` would, less the classes that are kept.
void relift(const ClassPath *path, const Options *options, const ReliftFiles *files, FILE *out);

#endif
