// Finds the rules of a user's barrier table that are misspelt, or outdated.
#ifndef VLIFT_OPTIONS_UNMATCHED_H
#define VLIFT_OPTIONS_UNMATCHED_H

#include "jar/classpath.h"

// Warns of each rule in the file that names nothing on the class path. Those about the JDK are not checked.
void warn_of_unmatched_rules(const char *file, const ClassPath *path);

#endif
