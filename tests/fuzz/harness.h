// What the libFuzzer targets share. Input may be refused through die(); anything else is a finding.
#ifndef VLIFT_FUZZ_HARNESS_H
#define VLIFT_FUZZ_HARNESS_H

#include <stdio.h>

#include "base/option.h"
#include "ir/ir.h"

typedef struct {
    const char *bytes; // followed by a NUL
    size_t length;
    FILE *file; // the same bytes
    FILE *sink; // discards what is written
    Arena *arena;
} Sample;

// Each target defines this.
void fuzz(const Sample *sample);

// For a step that must succeed once the input has been accepted: aborts if it dies.
void must_succeed(void (*step)(void *), void *argument);

// Aborts unless the class reads back from its records as the same records.
void check_records_round_trip(Class *class);

// Opens the space, once, with the booleans A to F, LEVEL=1,2,3 and MODE=fast,"very slow".
void use_sample_space(void);

#endif
