// Stand-ins for the runtime's entry points, with which guarded code runs as its original does. A lifted jar
// has them for the JVM that only launches it: an agent may use the jar's classes there.
#ifndef VLIFT_EMIT_IDLE_H
#define VLIFT_EMIT_IDLE_H

#include <stdio.h>

void emit_idle_guards(FILE *out);

#endif
