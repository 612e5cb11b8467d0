// Reads a trace, recorded or written by hand, as a series of events. It opens and closes the space.
#ifndef VLIFT_ALIGN_TRACE_READER_H
#define VLIFT_ALIGN_TRACE_READER_H

#include <stdio.h>

#include "formula/space.h"

typedef enum {
    EVENT_RUN, // a section starts; the conditions of earlier events are void
    EVENT_LIVE,
    EVENT_ENTER,
    EVENT_BLOCK,
    EVENT_LEAVE, // also comes for each call that is open when a recorded run ends
} EventKind;

typedef struct {
    EventKind kind;
    const char *method; // as the trace spells it; valid until the next event
    bool guaranteed;
    int number;
    BDD condition; // borrowed until the next EVENT_RUN, which starts with all configurations live
} Event;

typedef struct TraceReader TraceReader;

TraceReader *trace_reader_open(FILE *file, const char *name);
// False at the end. Dies, naming the line, on bad input.
bool trace_reader_next(TraceReader *reader, Event *event);
void trace_reader_close(TraceReader *reader);

#endif
