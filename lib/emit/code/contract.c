#include "emit/code/contract.h"

const RuntimeUse runtime_uses[RUNTIME_MEMBER_COUNT] = {
#define MEMBER(constant, op, class, name, descriptor)                                                        \
    [constant] = {op, {RUNTIME(class), name, descriptor, false}},
#define NUMBER(constant, value, class, field)
#include "emit/code/contract.def"
};
