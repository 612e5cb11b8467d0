// Numbers and names of the class file format that its reader and its writer share.
#ifndef VLIFT_CLASSFILE_FORMAT_H
#define VLIFT_CLASSFILE_FORMAT_H

#include "ir/attribute.h"

#define CLASS_MAGIC "\xCA\xFE\xBA\xBE"
#define LIFTED_ATTRIBUTE "VliftLifted"

enum {
    MAGIC_SIZE = 4,
    FRAMES_OPTIONAL_VERSION = 50, // older classes have no frames, and newer ones must
};

// JVMS 4.4
typedef enum {
    POOL_UTF8 = 1,
    POOL_INTEGER = 3, // the four numbers are in the order of ConstantKind
    POOL_FLOAT,
    POOL_LONG,
    POOL_DOUBLE,
    POOL_CLASS,
    POOL_STRING,
    POOL_FIELD,
    POOL_METHOD,
    POOL_INTERFACE_METHOD,
    POOL_NAME_AND_TYPE,
    POOL_HANDLE = 15,
    POOL_METHOD_TYPE,
    POOL_DYNAMIC,
    POOL_INVOKE_DYNAMIC,
    POOL_MODULE,
    POOL_PACKAGE,
} PoolTag;

// The first byte of each form of frame, JVMS 4.7.4.
enum {
    FRAME_SAME = 0,
    FRAME_ONE_ITEM = 64,
    FRAME_RESERVED = 128,
    FRAME_ONE_ITEM_EXTENDED = 247,
    FRAME_SAME_EXTENDED = 251, // the three below it drop locals, and the three above it add some
    FRAME_FULL = 255,
};

// The pool entry that a name of this kind refers to.
static inline PoolTag pool_tag_of_atom(AtomKind kind) {
    return kind == ATOM_CLASS     ? POOL_CLASS
           : kind == ATOM_MODULE  ? POOL_MODULE
           : kind == ATOM_PACKAGE ? POOL_PACKAGE
                                  : POOL_UTF8;
}

#endif
