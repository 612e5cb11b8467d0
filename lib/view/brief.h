// Failure messages cut down to a line.
#ifndef VLIFT_VIEW_BRIEF_H
#define VLIFT_VIEW_BRIEF_H

#include "base/arena.h"

// A long message keeps its start; one that compares two values keeps the place where they first differ.
const char *brief_cause(Arena *arena, const char *cause);

// "File.java:12" of a place such as "shop.Order.total(File.java:12)".
const char *brief_place(Arena *arena, const char *place);

// Both, as "CAUSE, at PLACE". The place may be empty.
const char *brief_failure(Arena *arena, const char *cause, const char *place);

#endif
