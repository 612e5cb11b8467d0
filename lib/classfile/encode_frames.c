// Compresses full frames into a StackMapTable (JVMS 4.7.4).
#include <stdlib.h>

#include "classfile/encoder.h"
#include "ir/frames.h"

static void put_types(Encoder *encoder, const FrameTypes *types, int first, const int *offsets) {
    const char *last_name = NULL;
    int last_index = 0;
    for (int i = first; i < types->count; i++) {
        const FrameType *type = &types->at[i];
        put_u1(&encoder->body, (int)type->tag);
        if (type->tag == TYPE_OBJECT) {
            if (type->name != last_name)
                last_index = pool_text(encoder, POOL_CLASS, last_name = type->name);
            put_u2(&encoder->body, last_index);
        } else if (type->tag == TYPE_UNINITIALIZED) {
            Label made_at = type->made_at;
            put_u2(&encoder->body, made_at < 0 ? offsets[-1 - made_at] : encoder->label_offset[made_at]);
        }
    }
}

static bool one_opens_other(const FrameTypes *a, const FrameTypes *b) {
    for (int i = 0; a->at != b->at && i < a->count && i < b->count; i++)
        if (!frame_type_equal(&a->at[i], &b->at[i]))
            return false;
    return true;
}

static void put_frame(Encoder *encoder, const Frame *frame, const FrameTypes *before, int distance,
                      const int *offsets) {
    Buffer *out = &encoder->body;
    int change = frame->locals.count - before->count;
    bool compact = (frame->stack.count ? frame->stack.count == 1 && change == 0 : abs(change) <= 3) &&
                   one_opens_other(before, &frame->locals);
    if (compact && change == 0 && distance < FRAME_ONE_ITEM) {
        put_u1(out, (frame->stack.count ? FRAME_ONE_ITEM : FRAME_SAME) + distance);
    } else {
        put_u1(out, !compact             ? FRAME_FULL
                    : frame->stack.count ? FRAME_ONE_ITEM_EXTENDED
                                         : FRAME_SAME_EXTENDED + change);
        put_u2(out, distance);
    }
    if (!compact)
        put_u2(out, frame->locals.count);
    put_types(encoder, &frame->locals, compact ? before->count : 0, offsets);
    if (!compact)
        put_u2(out, frame->stack.count);
    put_types(encoder, &frame->stack, 0, offsets);
}

void encode_frames(Encoder *encoder, const PlacedFrames *frames, const int *offsets) {
    FrameTypes locals = frame_entry_locals(&encoder->scratch, encoder->class, encoder->member);
    int offset = -1;
    put_u2(&encoder->body, frames->count);
    EACH (placed, *frames) {
        put_frame(encoder, &placed->frame, &locals, placed->offset - offset - 1, offsets);
        locals = placed->frame.locals;
        offset = placed->offset;
    }
}
