// The plain copy of a method: the original code, with guards.
#ifndef VLIFT_EMIT_PLAIN_H
#define VLIFT_EMIT_PLAIN_H

#include "emit/plan/plan.h"

// Guarded code that hands over if it can and fits, and narrows otherwise. If even that does not fit, or
// without `guarded`, the original code after a call that narrows the run to one configuration.
Code *plain_copy(const Plan *plan, bool binds_options, bool guarded);

#endif
