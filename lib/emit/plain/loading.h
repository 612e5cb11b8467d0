// The methods of a class loader that the JVM and the JDK call, at any time and under any context.
#ifndef VLIFT_EMIT_LOADING_H
#define VLIFT_EMIT_LOADING_H

#include "emit/code/builder.h"
#include "emit/plan/plan.h"

// Whether it is such a method, as far as its name and its descriptor tell. Each gives an object.
bool loads_classes(const Plan *plan);

// Opens it. A request for one of the runtime's classes is answered at once.
void put_loading_start(Builder *b, const Plan *plan, bool has_frames);

#endif
