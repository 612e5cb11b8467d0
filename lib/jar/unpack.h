// cfparse's job: a class path to records.
#ifndef VLIFT_JAR_UNPACK_H
#define VLIFT_JAR_UNPACK_H

#include "base/option.h"
#include "jar/classpath.h"

void jar_unpack(const ClassPath *path, const Options *options, FILE *out);

#endif
