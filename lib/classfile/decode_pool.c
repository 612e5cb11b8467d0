// Reads the constant pool (JVMS 4.4), and turns indexes into what they stand for.
#include <string.h>

#include "classfile/decoder.h"
#include "ir/limits.h"
#include "ir/words.h"

void decode_pool(Decoder *decoder, Cursor *cursor) {
    static const uint8_t sizes[] = {
        [POOL_INTEGER] = 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, [POOL_HANDLE] = 3, 2, 4, 4, 2, 2};
    decoder->pool_count = take_u2(cursor);
    decoder->pool = NEW_ARRAY(&decoder->scratch, PoolSlot, decoder->pool_count);
    for (int index = 1; index < decoder->pool_count; index++) {
        int tag = take_u1(cursor);
        if (tag != POOL_UTF8 && (tag >= LENGTH(sizes) || !sizes[tag]))
            die("constant %d has the unknown tag %d", index, tag);
        int size = tag == POOL_UTF8 ? take_u2(cursor) : sizes[tag];
        decoder->pool[index] = (PoolSlot){(PoolTag)tag, take_bytes(cursor, (size_t)size), NULL};
        index += tag == POOL_LONG || tag == POOL_DOUBLE;
    }
}

static PoolSlot *slot_between(const Decoder *decoder, int index, PoolTag first, PoolTag last) {
    if (index >= decoder->pool_count || decoder->pool[index].tag < first || decoder->pool[index].tag > last)
        die("constant %d is missing or of the wrong kind", index);
    return &decoder->pool[index];
}

static Cursor body_of(const Decoder *decoder, int index, PoolTag tag) {
    return slot_between(decoder, index, tag, tag)->body;
}

const char *decode_text(Decoder *decoder, int index, PoolTag tag) {
    PoolSlot *slot = slot_between(decoder, index, tag, tag);
    if (slot->text)
        return slot->text;
    Cursor body = slot->body;
    if (tag != POOL_UTF8)
        return slot->text = decode_text(decoder, take_u2(&body), POOL_UTF8);
    size_t length = (size_t)(body.end - body.at);
    if (memchr(body.at, 0, length))
        die("constant %d holds a zero byte", index);
    return slot->text = arena_strndup(decoder->arena, (const char *)body.at, length);
}

const char *decode_optional_text(Decoder *decoder, int index, PoolTag tag) {
    return index ? decode_text(decoder, index, tag) : NULL;
}

void decode_name_and_type(Decoder *decoder, int index, const char **name, const char **descriptor) {
    Cursor body = body_of(decoder, index, POOL_NAME_AND_TYPE);
    *name = decode_text(decoder, take_u2(&body), POOL_UTF8);
    *descriptor = decode_text(decoder, take_u2(&body), POOL_UTF8);
}

MemberRef *decode_member(Decoder *decoder, int index) {
    PoolSlot slot = *slot_between(decoder, index, POOL_FIELD, POOL_INTERFACE_METHOD);
    MemberRef *member = NEW(decoder->arena, MemberRef);
    member->on_interface = slot.tag == POOL_INTERFACE_METHOD;
    member->owner = decode_text(decoder, take_u2(&slot.body), POOL_CLASS);
    decode_name_and_type(decoder, take_u2(&slot.body), &member->name, &member->descriptor);
    return member;
}

void count_expansion(Decoder *decoder, int items) {
    decoder->expansion += items;
    if (decoder->expansion > MAX_EXPANSION)
        die("the class's code, frames and bootstrap arguments count more than %d items", MAX_EXPANSION);
}

static Constant nested_constant(Decoder *decoder, int index, int depth);

static Dynamic *dynamic_at(Decoder *decoder, Cursor body, int depth) {
    enum { ARGUMENT_WEIGHT = 16 }; // as text, an argument takes far more room than a frame's item
    if (depth > MAX_NESTING)
        die("dynamic constants are nested more than %d deep", MAX_NESTING);
    int number = take_u2(&body);
    if (number >= decoder->bootstraps.count)
        die("bootstrap method %d is missing", number);
    Cursor bootstrap = decoder->bootstraps.at[number];
    Dynamic *dynamic = NEW(decoder->arena, Dynamic);
    decode_name_and_type(decoder, take_u2(&body), &dynamic->name, &dynamic->descriptor);
    int method = take_u2(&bootstrap), count = take_u2(&bootstrap);
    count_expansion(decoder, (1 + count) * ARGUMENT_WEIGHT);
    dynamic->bootstrap = nested_constant(decoder, method, depth + 1);
    while (count--) {
        Constant argument = nested_constant(decoder, take_u2(&bootstrap), depth + 1);
        *PUSH(decoder->arena, dynamic->arguments) = argument;
    }
    return dynamic;
}

static Constant handle_at(Decoder *decoder, Cursor body) {
    Constant handle = {CONST_HANDLE, .handle_kind = take_u1(&body)};
    if (handle.handle_kind < 1 || handle.handle_kind > HANDLE_INVOKE_INTERFACE)
        die("a method handle has the unknown kind %d", handle.handle_kind);
    handle.member = decode_member(decoder, take_u2(&body));
    return handle;
}

static Constant nested_constant(Decoder *decoder, int index, int depth) {
    PoolSlot slot = *slot_between(decoder, index, POOL_INTEGER, POOL_DYNAMIC);
    ConstantKind number_kind = (ConstantKind)(slot.tag - POOL_INTEGER);
    switch (slot.tag) {
    case POOL_INTEGER:
    case POOL_FLOAT:
        return (Constant){number_kind, .bits = take_s4(&slot.body)};
    case POOL_LONG:
    case POOL_DOUBLE: {
        uint64_t high = take_number(&slot.body, 4);
        return (Constant){number_kind, .bits = (int64_t)(high << 32 | take_number(&slot.body, 4))};
    }
    case POOL_STRING:
        return (Constant){CONST_STRING, .text = decode_text(decoder, index, slot.tag)};
    case POOL_CLASS:
        return (Constant){CONST_CLASS, .text = decode_text(decoder, index, slot.tag)};
    case POOL_METHOD_TYPE:
        return (Constant){CONST_METHOD_TYPE, .text = decode_text(decoder, index, slot.tag)};
    case POOL_HANDLE:
        return handle_at(decoder, slot.body);
    case POOL_DYNAMIC:
        return (Constant){CONST_DYNAMIC, .dynamic = dynamic_at(decoder, slot.body, depth)};
    default:
        die("constant %d is not a value", index);
    }
}

Constant decode_constant(Decoder *decoder, int index) {
    return nested_constant(decoder, index, 0);
}

Dynamic *decode_call_site(Decoder *decoder, int index) {
    return dynamic_at(decoder, body_of(decoder, index, POOL_INVOKE_DYNAMIC), 0);
}
