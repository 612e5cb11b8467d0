// What the verdict says of a test suite.
#ifndef VLIFT_VIEW_SUITE_H
#define VLIFT_VIEW_SUITE_H

#include "view/digest.h"
#include "view/text.h"

// The covered configurations that fail by more than the tests that fail in all of them, whose number goes to
// `always`.
BDD suite_failed_by_options(const Digest *digest, int *always);

// The counts of tests, then a screenful of failing ones by condition, the shortest condition first.
void suite_print_tests(Digest *digest, const Pen *pen);

// Which classes did not run with the others.
void suite_print_classes(Digest *digest, const Pen *pen);

#endif
