// The parts of the class file reader. They die with only the cause; classfile_read adds the place.
#ifndef VLIFT_CLASSFILE_DECODER_H
#define VLIFT_CLASSFILE_DECODER_H

#include "classfile/format.h"

#define ENDS_EARLY "the class file, or an attribute in it, ends too early"

typedef struct {
    const uint8_t *at, *end;
} Cursor;

static inline Cursor take_bytes(Cursor *cursor, size_t length) {
    if (length > (size_t)(cursor->end - cursor->at))
        die(ENDS_EARLY);
    cursor->at += length;
    return (Cursor){cursor->at - length, cursor->at};
}

// A big-endian number of one, two or four bytes.
static inline uint32_t take_number(Cursor *cursor, int size) {
    uint32_t number = 0;
    for (Cursor bytes = take_bytes(cursor, (size_t)size); bytes.at < bytes.end; bytes.at++)
        number = number << 8 | *bytes.at;
    return number;
}

static inline int take_u1(Cursor *cursor) {
    return (int)take_number(cursor, 1);
}

static inline int take_u2(Cursor *cursor) {
    return (int)take_number(cursor, 2);
}

static inline int32_t take_s4(Cursor *cursor) {
    return (int32_t)take_number(cursor, 4);
}

// What follows an attribute's name.
static inline Cursor take_attribute_body(Cursor *cursor) {
    return take_bytes(cursor, take_number(cursor, 4));
}

typedef struct {
    PoolTag tag;
    Cursor body;
    const char *text; // POOL_UTF8, once it has been asked for
} PoolSlot;

typedef struct {
    Arena *arena, scratch;
    Class *class;
    const Member *member; // that is being read, for messages
    PoolSlot *pool;
    int pool_count;
    VEC(Cursor) bootstraps;
    int expansion; // counts towards MAX_EXPANSION
    // Of the code that is being read, in which a label is still an offset:
    const uint8_t *starts; // for each offset and the end, whether an instruction starts there
    int code_length;
} Decoder;

// decode_pool.c
void decode_pool(Decoder *decoder, Cursor *cursor);
// The text of a POOL_UTF8, or of the one that an entry with this tag names.
const char *decode_text(Decoder *decoder, int index, PoolTag tag);
// NULL for index 0.
const char *decode_optional_text(Decoder *decoder, int index, PoolTag tag);
void decode_name_and_type(Decoder *decoder, int index, const char **name, const char **descriptor);
MemberRef *decode_member(Decoder *decoder, int index);
Constant decode_constant(Decoder *decoder, int index);
Dynamic *decode_call_site(Decoder *decoder, int index);
void count_expansion(Decoder *decoder, int items);

// decode_attribute.c
void decode_attribute(Decoder *decoder, const char *name, Cursor body, Attributes *attributes,
                      AttributeOwner owner);

// decode_code.c
Code *decode_code(Decoder *decoder, Cursor body);

static inline bool is_boundary(const Decoder *decoder, int64_t offset) {
    return offset >= 0 && offset <= decoder->code_length && decoder->starts[offset];
}

// decode_frames.c: sets the item of `frames` at each offset that has one.
void decode_frames(Decoder *decoder, Cursor table, Frame **frames);

#endif
