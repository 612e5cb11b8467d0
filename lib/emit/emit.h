// The lifting itself: guards each method of a class, and writes the lifted copies into a companion class.
#ifndef VLIFT_EMIT_EMIT_H
#define VLIFT_EMIT_EMIT_H

#include <stdio.h>

#include "ir/ir.h"

// With `options_only`, it keeps just the classes that declare options, changed only to take the option's
// value.
void emit_stream(FILE *in, FILE *out, bool options_only);

#endif
