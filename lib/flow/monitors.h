// Which monitors a method holds at each instruction.
#ifndef VLIFT_FLOW_MONITORS_H
#define VLIFT_FLOW_MONITORS_H

#include "flow/kinds.h"

// Fills in `monitors` and `monitor_count` of the reached real instructions. False, leaving them empty,
// unless every monitor is kept in a local and released in order on every path.
bool monitors_find(const Kinds *kinds, FlowState *before);

#endif
