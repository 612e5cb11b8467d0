// Expands a StackMapTable (JVMS 4.7.4) into full frames.
#include "classfile/decoder.h"
#include "ir/frames.h"

static void take_types(Decoder *decoder, Cursor *table, FrameTypes *types, int count) {
    while (count-- > 0) {
        int tag = take_u1(table);
        if (tag > TYPE_UNINITIALIZED)
            die("a frame has the unknown type %d", tag);
        FrameType type = {.tag = (TypeTag)tag};
        if (tag == TYPE_OBJECT)
            type.name = decode_text(decoder, take_u2(table), POOL_CLASS);
        if (tag == TYPE_UNINITIALIZED)
            type.made_at = take_u2(table);
        if (!is_boundary(decoder, type.made_at) || type.made_at == decoder->code_length)
            die("a frame refers to offset %d, where no instruction starts", type.made_at);
        *PUSH(decoder->arena, *types) = type;
    }
}

// Gives the frame's distance from the one before.
static int take_frame(Decoder *decoder, Cursor *table, const FrameTypes *locals_before, Frame *frame) {
    int form = take_u1(table);
    if (form >= FRAME_RESERVED && form < FRAME_ONE_ITEM_EXTENDED)
        die("a frame has the unknown form %d", form);
    int distance = form < FRAME_RESERVED ? form % FRAME_ONE_ITEM : take_u2(table);
    if (form == FRAME_FULL) {
        take_types(decoder, table, &frame->locals, take_u2(table));
        take_types(decoder, table, &frame->stack, take_u2(table));
        return distance;
    }
    int change = form > FRAME_ONE_ITEM_EXTENDED ? form - FRAME_SAME_EXTENDED : 0;
    int kept = locals_before->count + (change < 0 ? change : 0);
    if (kept < 0)
        die("a frame drops more locals than there are");
    count_expansion(decoder, kept);
    frame->locals = frame_types_copy(decoder->arena, locals_before, kept);
    take_types(decoder, table, &frame->locals, change);
    if (form >= FRAME_ONE_ITEM && form <= FRAME_ONE_ITEM_EXTENDED)
        take_types(decoder, table, &frame->stack, 1);
    return distance;
}

void decode_frames(Decoder *decoder, Cursor table, Frame **frames) {
    FrameTypes locals = frame_entry_locals(decoder->arena, decoder->class, decoder->member);
    for (int count = take_u2(&table), offset = -1; count > 0; count--) {
        Frame *frame = NEW(decoder->arena, Frame);
        offset += 1 + take_frame(decoder, &table, &locals, frame);
        if (!is_boundary(decoder, offset) || offset == decoder->code_length)
            die("a frame stands at offset %d, where no instruction starts", offset);
        frames[offset] = frame;
        locals = frame->locals;
    }
}
