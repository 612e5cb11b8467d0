// Stack map frames: the one a method starts with, and the one at any instruction.
#ifndef VLIFT_IR_FRAMES_H
#define VLIFT_IR_FRAMES_H

#include "ir/ir.h"

bool frame_type_equal(const FrameType *a, const FrameType *b);
// The first `count` of these types, in memory of their own.
FrameTypes frame_types_copy(Arena *arena, const FrameTypes *types, int count);
FrameTypes frame_entry_locals(Arena *arena, const Class *class, const Member *method);

// The frame that the verifier has after the instruction with this index, found by running the types
// forward from the nearest frame before it. That needs no class hierarchy, since nothing merges on the way.
// Where the `new` lies on that way, `made_at` is -1 minus its index, as it need not have a label.
Frame frame_after(Arena *arena, const Class *class, const Member *method, int index);

static inline int frame_type_width(FrameType type) {
    return type.tag == TYPE_LONG || type.tag == TYPE_DOUBLE ? 2 : 1;
}

#endif
