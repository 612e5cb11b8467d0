// The JVM's instructions and what each one does, from the one table in opcodes.def.
#ifndef VLIFT_IR_OPCODES_H
#define VLIFT_IR_OPCODES_H

#include <stdbool.h>

typedef enum {
#define OPCODE(name, ...) OP_##name,
#include "ir/opcodes.def"
#undef OPCODE
    OP_COUNT
} Opcode;

typedef enum {
    FORM_NONE,
    FORM_BYTE,
    FORM_SHORT,
    FORM_CONSTANT,
    FORM_LOCAL,
    FORM_INCREMENT,
    FORM_LABEL,
    FORM_SWITCH,
    FORM_FIELD,
    FORM_METHOD,
    FORM_DYNAMIC,
    FORM_CLASS,
    FORM_ARRAY_TYPE,
    FORM_DIMENSIONS,
    FORM_ENCODING, // a short or wide spelling of another opcode; only class files hold it
    FORM_PSEUDO,   // no JVM instruction; only records hold it
} OperandForm;

typedef enum {
    FLOW_NEXT,
    FLOW_BRANCH,
    FLOW_JUMP,
    FLOW_SWITCH,
    FLOW_RETURN,
    FLOW_THROW,
    FLOW_JSR,
    FLOW_RET,
} ControlFlow;

typedef enum {
    FAMILY_NOTHING,
    FAMILY_CONSTANT,
    FAMILY_LOAD,
    FAMILY_STORE,
    FAMILY_INCREMENT,
    FAMILY_SHUFFLE,
    FAMILY_ARITHMETIC,
    FAMILY_TEST,
    FAMILY_JUMP,
    FAMILY_SWITCH,
    FAMILY_SUBROUTINE,
    FAMILY_RETURN,
    FAMILY_FIELD,
    FAMILY_ARRAY_LOAD,
    FAMILY_ARRAY_STORE,
    FAMILY_CALL,
    FAMILY_DYNAMIC,
    FAMILY_NEW,
    FAMILY_NEW_ARRAY,
    FAMILY_OBJECT,
} Family;

typedef struct {
    const char *mnemonic;
    const char *pops, *pushes;
    OperandForm form;
    ControlFlow flow;
    Family family;
    bool can_throw;
} OpcodeInfo;

extern const OpcodeInfo opcodes[OP_COUNT];

#endif
