// The rows of contract.def as constants, and the types that they name.
#ifndef VLIFT_EMIT_CONTRACT_H
#define VLIFT_EMIT_CONTRACT_H

#include "ir/ir.h"

#define RUNTIME(name) "vlift/runtime/" name
// A companion's name is this and its original's.
#define COMPANION_PREFIX "vlift/lifted/"
// The static field of a companion that holds its sites.
#define SITES_FIELD "sites"

#define OBJECT_CLASS "java/lang/Object"
#define FRAME_CLASS RUNTIME("Frame")
#define SITES_CLASS RUNTIME("Sites")
#define COMPANION_CLASS RUNTIME("Companion")

#define OBJECT "Ljava/lang/Object;"
#define OBJECTS "[" OBJECT
#define STRING "Ljava/lang/String;"
#define CLASS "Ljava/lang/Class;"
#define THROWABLE "Ljava/lang/Throwable;"
#define FRAME "L" FRAME_CLASS ";"
#define SITES "L" SITES_CLASS ";"
#define PRIM "L" RUNTIME("Prim") ";"
// The last two parameters of a method that needs its site.
#define AT_SITE SITES "I"

typedef enum {
#define MEMBER(constant, op, class, name, descriptor) constant,
#define NUMBER(constant, value, class, field)
#include "emit/code/contract.def"
#undef MEMBER
#undef NUMBER
    RUNTIME_MEMBER_COUNT
} RuntimeMember;

enum {
#define MEMBER(constant, op, class, name, descriptor)
#define NUMBER(constant, value, class, field) constant = (value),
#include "emit/code/contract.def"
#undef MEMBER
#undef NUMBER
};

typedef struct {
    Opcode op;
    MemberRef member;
} RuntimeUse;

extern const RuntimeUse runtime_uses[RUNTIME_MEMBER_COUNT];

#endif
