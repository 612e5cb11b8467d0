// The part of `vshow --json` that the HTML page embeds.
#ifndef VLIFT_VIEW_DATA_H
#define VLIFT_VIEW_DATA_H

#include "view/digest.h"

// Every record but the lines of output.
void print_findings(Digest *digest, FILE *out);
// Examples of what each option changes.
void print_change_records(Digest *digest, FILE *out);

#endif
