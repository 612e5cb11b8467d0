// The part of the default view that other views use.
#ifndef VLIFT_VIEW_OVERVIEW_H
#define VLIFT_VIEW_OVERVIEW_H

#include "view/digest.h"
#include "view/text.h"

// Prints some of the digest's lines, each after its condition.
void print_lines(Digest *digest, const Lines *lines, FILE *out, FILE *err);

#endif
