// What liftbits keeps in memory of the whole program: the hierarchy, and a summary of each member.
#ifndef VLIFT_LIFTBITS_PROGRAM_H
#define VLIFT_LIFTBITS_PROGRAM_H

#include "base/buffer.h"
#include "base/map.h"
#include "base/option.h"
#include "ir/ir.h"

typedef enum {
    ORIGIN_UNKNOWN, // only mentioned
    ORIGIN_JDK,     // even if the stream has a class of this name
    ORIGIN_STREAM,
    ORIGIN_UNCERTAIN, // in the stream, but another version of it may be the one that is loaded
} Origin;

typedef struct ClassInfo ClassInfo;
typedef struct MemberInfo MemberInfo;
typedef struct CallInfo CallInfo;
typedef VEC(ClassInfo *) ClassInfos;
typedef VEC(MemberInfo *) MemberInfos;

// A name and a descriptor. Equal signatures are the same pointer, which reads as the name.
typedef const char *Signature;

// The operand of a field access, a call or a `new`.
typedef struct {
    Opcode op;
    ClassInfo *owner;
    Signature signature; // NULL for `new`
} Use;

typedef VEC(Use) Uses;

struct ClassInfo {
    const char *name;
    Origin origin;
    int access;
    ClassInfo *super;
    ClassInfos interfaces, subtypes;
    bool has_initialiser;     // one that does more than set constants
    bool has_instance_option; // emit makes its constructors store the option's value
    bool has_defaults;        // an interface that is initialised along with the classes that implement it
    enum { START_UNDECIDED, START_SILENT, START_RUNS_CODE } start; // of it and its supertypes
    int visit;                                                     // the last search that came here
};

struct MemberInfo {
    ClassInfo *class;
    int access;
    // Fields.
    bool is_option;
    bool has_constant;       // from a ConstantValue, and never assigned
    bool is_set_to_constant; // by a simple initialiser, and nowhere else
    // Methods.
    bool is_clean;              // it never leaves the plain copy; at first, as far as its own code tells
    Uses uses;                  // what is_clean depends on
    VEC(CallInfo *) reached_by; // the calls that may select it
    Uses early_uses;            // a constructor's reads before super(), and that call itself
    int visit;
};

typedef struct {
    Arena arena;
    Map jdk_packages, option_fields, classes, signatures, members, calls;
    MemberInfos methods;
    Buffer key;
    int visit;
} Program;

void program_open(Program *program);
void program_close(Program *program);
// Options come before classes.
void program_add_option(Program *program, const Option *option);
void program_add_class(Program *program, const Class *class);

ClassInfo *program_class(Program *program, const char *name);
Use program_use(Program *program, const Insn *insn);
// The member that the class itself declares, or NULL.
MemberInfo *program_member(const Program *program, const ClassInfo *class, Signature signature);

static inline bool is_in_stream(const ClassInfo *class) {
    return class->origin == ORIGIN_STREAM || class->origin == ORIGIN_UNCERTAIN;
}

#endif
