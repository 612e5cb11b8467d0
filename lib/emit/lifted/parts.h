// Cuts a lifted copy that is too long for one method into several. Each has the switch on the frame's entry
// for its own places, and returns for any other; a jump to another part sets the entry and returns.
#ifndef VLIFT_EMIT_PARTS_H
#define VLIFT_EMIT_PARTS_H

#include "emit/lifted/lifted.h"
#include "emit/lifted/lifter.h"

// The code opens with the dispatch, and has a label and a frame wherever it may be cut. None if a part is
// still too long.
Codes cut_into_parts(const Lifter *whole);

#endif
