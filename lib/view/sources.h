// The source lines that a report's places point at, for the page.
#ifndef VLIFT_VIEW_SOURCES_H
#define VLIFT_VIEW_SOURCES_H

#include "view/digest.h"

// A record for each line where options branch or a failure arises, and one for each such file that is found
// under the folders, which are separated by colons.
void print_source_records(Digest *digest, const char *folders, FILE *out);

#endif
