// What one job on a test suite leaves for the next: which classes were set apart. It is only a hint, so a
// file that is missing, damaged or cannot be written is no error.
#ifndef VLIFT_RUN_MEMORY_H
#define VLIFT_RUN_MEMORY_H

#include "run/job.h"

// Starts as {.path = ...}, or {0} for none.
typedef struct {
    const char *path;
    VEC(const char *) lines; // about classes, to be saved
} Memory;

// Tells the job's units what is known of them. A program that has not changed needs no witness again.
void memory_recall(Memory *memory, Job *job);
// Takes note of the job's units.
void memory_note(Memory *memory, const Job *job);
void memory_save(const Memory *memory, const Job *job, bool is_witnessed);

#endif
