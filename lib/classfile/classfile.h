// Class files (JVMS 4) to classes and back.
#ifndef VLIFT_CLASSFILE_CLASSFILE_H
#define VLIFT_CLASSFILE_CLASSFILE_H

#include "base/buffer.h"
#include "ir/ir.h"

// Dies, naming `place`, on anything malformed.
Class *classfile_read(Arena *arena, const void *bytes, size_t length, const char *place);

typedef struct {
    const char *name;  // NULL if the bytes do not open with a class file
    int major_version; // 0 if they do not even open like one
    size_t length;
    bool cut; // they open like one, with a version and a constant, but end too early
} ClassOutline;

// A quick look at the class file that the bytes open with. It follows only the counts and the lengths.
ClassOutline classfile_outline(Arena *arena, const void *bytes, size_t length);

typedef VEC(MemberRef *) MemberRefs;

// The fields and methods in the class file's constant pool, which are all that its code can name. False if
// the bytes are no class file.
bool classfile_references(Arena *arena, const void *bytes, size_t length, MemberRefs *found);

// Appends the class file. Picks the encodings, widens far jumps and compresses frames; takes max_stack,
// max_locals and the frames as given. Skips OP_VBLOCK, OP_WITHIN and OP_NOTE. Dies past a limit of the
// format.
void classfile_write(const Class *class, Buffer *out);

// An upper bound on the bytes of this code's instructions, when no jump needs widening.
int classfile_code_size(const Code *code);

// Whether classfile_write would stay within the limit on the constant pool.
bool classfile_pool_fits(const Class *class);

#endif
