// A class as every stage sees it: symbolic operands and labels, no pool indexes or offsets.
// All names and strings are modified UTF-8 (JVMS 4.4.7), which never holds a NUL byte.
#ifndef VLIFT_IR_IR_H
#define VLIFT_IR_IR_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"
#include "ir/opcodes.h"

enum {
    ACC_PUBLIC = 0x1,
    ACC_PRIVATE = 0x2,
    ACC_PROTECTED = 0x4,
    ACC_STATIC = 0x8,
    ACC_FINAL = 0x10,
    ACC_SUPER = 0x20,
    ACC_SYNCHRONIZED = 0x20,
    ACC_VOLATILE = 0x40,
    ACC_BRIDGE = 0x40,
    ACC_TRANSIENT = 0x80,
    ACC_VARARGS = 0x80,
    ACC_NATIVE = 0x100,
    ACC_INTERFACE = 0x200,
    ACC_ABSTRACT = 0x400,
    ACC_STRICT = 0x800,
    ACC_SYNTHETIC = 0x1000,
    ACC_ANNOTATION = 0x2000,
    ACC_ENUM = 0x4000,
    ACC_MODULE = 0x8000,
};

typedef struct {
    const char *owner, *name, *descriptor;
    bool on_interface; // an InterfaceMethodref
} MemberRef;

typedef enum {
    CONST_INT,
    CONST_FLOAT,
    CONST_LONG,
    CONST_DOUBLE,
    CONST_STRING,
    CONST_CLASS,
    CONST_METHOD_TYPE,
    CONST_HANDLE,
    CONST_DYNAMIC,
} ConstantKind;

typedef struct Dynamic Dynamic;

typedef struct {
    ConstantKind kind;
    int handle_kind; // CONST_HANDLE: the reference kind, 1 to 9
    union {
        int64_t bits;     // the four numbers; floats by their bits, and 32-bit ones sign-extended
        const char *text; // CONST_STRING, CONST_CLASS, CONST_METHOD_TYPE
        MemberRef *member;
        Dynamic *dynamic;
    };
} Constant;

// An invokedynamic site or a dynamic constant, with its bootstrap method written out in place.
struct Dynamic {
    const char *name, *descriptor;
    Constant bootstrap;
    VEC(Constant) arguments;
};

// Labels of a method count from 0 to below Code.label_count.
typedef int Label;

typedef struct {
    int32_t key;
    Label target;
} SwitchCase;

// Keys ascend; a tableswitch has them consecutive.
typedef struct {
    VEC(SwitchCase) cases;
    Label otherwise;
} Switch;

// In the order of their tags, JVMS 4.7.4.
typedef enum {
    TYPE_TOP,
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_LONG,
    TYPE_NULL,
    TYPE_UNINITIALIZED_THIS,
    TYPE_OBJECT,
    TYPE_UNINITIALIZED,
} TypeTag;

typedef struct {
    TypeTag tag;
    Label made_at;    // TYPE_UNINITIALIZED: the label on the `new`
    const char *name; // TYPE_OBJECT
} FrameType;

typedef VEC(FrameType) FrameTypes;

// A stack map frame in full. A long or a double is one item. The assembler compresses frames.
typedef struct {
    FrameTypes locals, stack;
} Frame;

// What liftbits has proved of an instruction. Without any mark, emit assumes the worst.
enum {
    MARK_PLAIN = 1,  // @plain: no operand is ever conditional (the lift bit is off)
    MARK_CLEAN = 2,  // @clean: the field never has a shadow, or the call never ends conditionally
    MARK_OWN = 4,    // @own: the call reaches lifted code only, lambdas and proxies aside
    MARK_READY = 8,  // @ready: the instruction cannot start a static initialiser of the program
    MARK_EARLY = 16, // @early: the constructor may meet a conditional value before it calls super()
};

// OP_VBLOCK stands at the entry of a VBlock, after the labels there.
typedef struct {
    int number;    // its place in the order of execution
    int loop_last; // if it heads a loop, the highest number in that loop; else -1
    int depth;     // values on the stack at its entry
} VBlockHead;

typedef struct {
    uint16_t op;     // an Opcode, never of FORM_ENCODING
    uint16_t marks;  // MARK_ bits
    int source_line; // in the record stream, for messages; 0 if it has none
    union {
        struct {
            int number;             // local slot, pushed value, array type code, dimensions, OP_LINE's line,
                                    // or the VBlock that OP_WITHIN's following instructions belong to
            int amount;             // iinc
            const char *class_name; // FORM_CLASS, FORM_DIMENSIONS
        };
        Label label; // FORM_LABEL, OP_LABEL
        Constant constant;
        MemberRef *member;
        Dynamic *dynamic;
        Switch *table;
        Frame *frame; // OP_FRAME: describes the next real instruction
        VBlockHead vblock;
        const char *note; // OP_NOTE: a whole record of a kind that the reader does not know
    };
} Insn;

typedef VEC(Insn) Insns;

typedef struct {
    Label from, to, target;
    const char *catches; // NULL for any
} Handler;

// Whatever the stages only carry along: annotations, debug tables, nests, and so on.
typedef struct Attribute Attribute;
typedef VEC(Attribute *) Attributes;

// Whole records of kinds that the reader does not know, kept with their owner.
typedef VEC(const char *) Notes;

typedef struct {
    int max_stack, max_locals;
    int label_count;
    Insns insns;
    VEC(Handler) handlers;
    Attributes attributes;
} Code;

// A field or a method.
typedef struct {
    int access;
    const char *name, *descriptor;
    Constant *constant_value; // fields only
    Code *code;               // methods only, unless abstract or native
    Attributes attributes;
    Notes notes;
    int source_line;
} Member;

typedef VEC(Member) Members;

typedef struct {
    Arena *arena; // holds all of it
    int major_version, minor_version;
    int access;
    const char *name, *super_name;
    const char *entry_name; // its name in the jar, if that is not the name plus ".class"
    const char *source_file;
    VEC(const char *) interfaces;
    Members fields, methods;
    Attributes attributes;
    Notes notes;
    bool lifted; // emit has been here
    int scope;   // for a class that is lifted as it is defined: the runtime's number for its loader; else 0
    int source_line;
} Class;

#endif
