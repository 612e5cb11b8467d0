// The parts of the class file writer.
#ifndef VLIFT_CLASSFILE_ENCODER_H
#define VLIFT_CLASSFILE_ENCODER_H

#include "base/buffer.h"
#include "base/map.h"
#include "classfile/format.h"

// A big-endian number of one, two or four bytes, over bytes that are there already.
static inline void patch_number(Buffer *out, size_t position, uint32_t number, int size) {
    for (int i = size - 1; i >= 0; i--, number >>= 8)
        out->bytes[position + (size_t)i] = (char)number;
}

static inline void put_number(Buffer *out, int64_t number, int size) {
    if (out->length + (size_t)size >= out->capacity) {
        buffer_add(out, "\0\0\0", (size_t)size);
    } else {
        out->length += (size_t)size;
        out->bytes[out->length] = '\0';
    }
    patch_number(out, out->length - (size_t)size, (uint32_t)number, size);
}

static inline void put_u1(Buffer *out, int number) {
    put_number(out, number, 1);
}

static inline void put_u2(Buffer *out, int number) {
    put_number(out, number, 2);
}

// A count, of attributes or of rows, that is known only after them.
typedef struct {
    size_t position;
    int size, value;
} Count;

typedef struct {
    const char *text;
    int slots[3]; // of the entries with this text: POOL_UTF8, POOL_CLASS and POOL_STRING
} PoolText;

typedef struct {
    size_t position; // in the pool's bytes, of the index that is still to come
    PoolText *text;
} PendingText;

enum { RECENT_MEMBERS = 128 };

typedef struct {
    MemberRef member;
    int index;
} RecentMember;

typedef struct {
    const Class *class;
    const Member *member; // that is being written
    Arena scratch;
    Buffer body; // all that follows the pool
    Buffer pool, bootstraps;
    int pool_count; // goes on counting past the limit
    Map texts, entries, bootstrap_numbers;
    VEC(PendingText) pending;
    RecentMember recent[RECENT_MEMBERS];
    bool sizing_pool;        // the bytes are not wanted, so limits on code do not matter
    const int *label_offset; // of the code that is being written
    int code_length;
} Encoder;

// encode_pool.c: each gives the index of an entry, and adds it if it is new.
int pool_text(Encoder *encoder, PoolTag tag, const char *text);
int pool_name_and_type(Encoder *encoder, const char *name, const char *descriptor);
int pool_member(Encoder *encoder, const MemberRef *member);
int pool_constant(Encoder *encoder, const Constant *constant);
int pool_call_site(Encoder *encoder, const Dynamic *dynamic);
// Adds the texts that class and string entries name. They come last to leave low indexes to ldc.
void pool_finish(Encoder *encoder);

// encode_attribute.c
Count count_open(Encoder *encoder, int size);
void count_close(Encoder *encoder, Count count, const char *what);
// Gives the position that attribute_close needs.
size_t attribute_open(Encoder *encoder, const char *name, Count *attributes);
void attribute_close(Encoder *encoder, size_t position);
void encode_attributes(Encoder *encoder, const Attributes *attributes, Count *count);

// encode_code.c: the body of the member's Code attribute.
void encode_code(Encoder *encoder);
bool constant_is_wide(const Constant *constant);

// encode_frames.c
typedef struct {
    int offset;
    Frame frame;
} PlacedFrame;

typedef VEC(PlacedFrame) PlacedFrames;

// The body of a StackMapTable. `offsets` are those of the member's instructions.
void encode_frames(Encoder *encoder, const PlacedFrames *frames, const int *offsets);

#endif
