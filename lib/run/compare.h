// Holds a report against one whose configurations each had a run of their own.
#ifndef VLIFT_RUN_COMPARE_H
#define VLIFT_RUN_COMPARE_H

#include "report/report.h"

enum { SAMPLE_SEED = 1 };

// The set when it is no larger than `size`; else that many members, the same ones each time.
BDD compare_sample(BDD set, long size);

// Tells on `out` how the configurations that `plain` covers differ in `lifted`; true when none does.
bool compare_reports(const Report *lifted, const Report *plain, FILE *out);

#endif
