#include "ir/opcodes.h"

const OpcodeInfo opcodes[OP_COUNT] = {
#define OPCODE(name, mnemonic, form, pops, pushes, flow, can_throw, family)                                  \
    {mnemonic, pops, pushes, FORM_##form, FLOW_##flow, FAMILY_##family, can_throw},
#include "ir/opcodes.def"
#undef OPCODE
};
