// Lists what looks like an option in a program.
#ifndef VLIFT_OPTIONS_SUGGEST_H
#define VLIFT_OPTIONS_SUGGEST_H

#include "jar/classpath.h"

// Prints a file for --options, by kind and the likeliest first. A line that needs values is commented out.
void options_suggest(const ClassPath *path, bool lists_all, FILE *out);

#endif
