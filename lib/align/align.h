// What vtrace-align does with a whole trace.
#ifndef VLIFT_ALIGN_ALIGN_H
#define VLIFT_ALIGN_ALIGN_H

#include "align/trace_reader.h"

typedef struct {
    bool json; // an object for each call instead of the table
    bool show; // each method's first suboptimal call, beside a shorter alignment
    int effort;
} AlignFlags;

// Judges every call as it ends.
void align_trace(TraceReader *reader, AlignFlags flags, FILE *out);

// Writes the calls and blocks of one configuration, given as a list such as A,LEVEL=3, as a trace.
// They come from the last run that started with it, which is the one that finished it.
void project_trace(TraceReader *reader, const char *configuration, FILE *out);

#endif
