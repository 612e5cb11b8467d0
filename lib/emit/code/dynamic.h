// The invokedynamic sites that the runtime knows, and their descriptions (see Dynamic in the runtime).
#ifndef VLIFT_EMIT_DYNAMIC_H
#define VLIFT_EMIT_DYNAMIC_H

#include "ir/ir.h"

typedef enum { DYNAMIC_UNKNOWN, DYNAMIC_LAMBDA, DYNAMIC_CONCAT, DYNAMIC_RECORD, DYNAMIC_SWITCH } DynamicKind;

DynamicKind dynamic_kind(const Dynamic *site);

// NULL if lifted code cannot make the call. The method's and the instruction's indexes tell twins apart.
const char *dynamic_describe(Arena *arena, const Class *class, int method, int index, const Dynamic *site);

#endif
