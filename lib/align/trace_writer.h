// Records the VBlocks that one run executes (docs/sharing.md has the format). One thread may call these.
// All but trace_open do nothing unless a trace is open.
#ifndef VLIFT_ALIGN_TRACE_WRITER_H
#define VLIFT_ALIGN_TRACE_WRITER_H

#include "formula/space.h"

// Appends a section for this run to the file. The space must be open.
void trace_open(const char *path);

// The configurations that contexts are exact for: at the start, and whenever the set shrinks.
void trace_live(BDD live);

// Calls nest. `method` reads like pkg.Class.name(descriptor).
void trace_enter(const char *method, bool guaranteed);
void trace_block(int number, BDD context);
void trace_leave(void);

// Writes what is still buffered, so call it before the JVM halts. Calls may still be open.
void trace_close(void);

#endif
