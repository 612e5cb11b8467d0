// Joins the reports of a job's shards.
#ifndef VLIFT_REPORT_MERGE_H
#define VLIFT_REPORT_MERGE_H

#include "report/report.h"

// One report with the runs of all, on the configurations of their model where `only` holds (NULL: all).
// Where reports overlap, the first counts. Dies when they are of different programs, options or models.
Report *report_merge(char *const *paths, int count, const char *only);

// Warns of the configurations that no run covers, if there are any, and gives whether there are.
bool report_warn_of_gap(const Report *report);

#endif
