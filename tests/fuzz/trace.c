// Traces, recorded or written by hand, through the alignment.
#include "align/align.h"
#include "base/attempt.h"
#include "harness.h"

typedef struct {
    TraceReader *reader;
    FILE *out;
} Aligning;

static void align(void *argument) {
    const Aligning *aligning = argument;
    align_trace(aligning->reader, (AlignFlags){.show = true, .effort = 1}, aligning->out);
}

void fuzz(const Sample *sample) {
    Aligning aligning = {trace_reader_open(sample->file, "sample"), sample->sink};
    attempt(align, &aligning);
    trace_reader_close(aligning.reader);
}
