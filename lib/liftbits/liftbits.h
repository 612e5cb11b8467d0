// The liftbits filter.
#ifndef VLIFT_LIFTBITS_LIFTBITS_H
#define VLIFT_LIFTBITS_LIFTBITS_H

#include <stdbool.h>
#include <stdio.h>

// Writes the records with their marks, or with `stats` a table of how many there are.
void liftbits_filter(FILE *in, const char *name, FILE *out, bool stats);

#endif
