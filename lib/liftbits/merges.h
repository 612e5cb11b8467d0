// Which locals may differ between the paths that merge at a VBlock's head.
#ifndef VLIFT_LIFTBITS_MERGES_H
#define VLIFT_LIFTBITS_MERGES_H

#include "flow/vblocks.h"

// A row of max_locals flags for each VBlock.
bool *merges_find(const VBlocks *vblocks);

#endif
