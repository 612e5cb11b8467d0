// Class data archives. One run lists the classes that it loads, and a JVM in the background turns the list
// into an archive, which later runs map in.
#ifndef VLIFT_RUN_CLASS_ARCHIVE_H
#define VLIFT_RUN_CLASS_ARCHIVE_H

#include "run/jvm.h"

// For one mode. Starts as {0}. `stem` below is the start of its files' paths.
typedef struct {
    enum { ARCHIVE_NONE, ARCHIVE_LISTED, ARCHIVE_DUMPING, ARCHIVE_READY, ARCHIVE_FAILED } state;
    pid_t dumper;
    bool has_libraries;
} ClassArchive;

// False if the user's flags load classes in their own way, or would show the archive or the dump.
bool class_archive_suits(const Program *program);

// For the run that is to list its classes.
void class_archive_ask_for_list(Arena *arena, Tuning *tuning, const char *stem);

// Once that run has ended.
void class_archive_dump(Arena *arena, ClassArchive *archive, const Program *program, RunMode mode,
                        const char *stem);

// Does nothing until the dump is complete.
void class_archive_offer(Arena *arena, ClassArchive *archive, Tuning *tuning, const Program *program,
                         const char *stem);

// Ends a dump that is still going on.
void class_archive_stop(ClassArchive *archive);

#endif
