// --confirm: holds each distinct failure against a plain run of its smallest configuration.
#ifndef VLIFT_RUN_CONFIRM_H
#define VLIFT_RUN_CONFIRM_H

#include "report/report.h"

// The configurations to repeat.
BDD confirm_choose(const Report *report);
// Says on stderr how many of the failures the plain runs have too, and names the others.
void confirm_show(const Report *report, const Report *plain);

#endif
