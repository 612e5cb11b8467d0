// The liftbits filter.
#ifndef VLIFT_LIFTBITS_LIFTBITS_H
#define VLIFT_LIFTBITS_LIFTBITS_H

#include <stdbool.h>
#include <stdio.h>

#include "liftbits/program.h"

// The two steps for one class: the marks that depend on the whole program, whose facts are settled; then
// those that follow from them within each method, with its VBlocks.
void liftbits_mark_uses(Program *program, Class *class);
void liftbits_mark_plain(Class *class);

// Both steps, for a class of whose program nothing else is known.
void liftbits_mark_alone(Class *class, const Options *options);

// Writes the records with their marks, or with `stats` a table of how many there are.
void liftbits_filter(FILE *in, const char *name, FILE *out, bool stats);

#endif
