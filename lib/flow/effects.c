// The stack effect of each instruction: the opcode table's, completed from the operand.
#include "flow/effects.h"

#include <string.h>

#include "ir/descriptor.h"

static int add_parameters(const char *descriptor, char kinds[MAX_OPERANDS], int count) {
    EACH_PARAMETER (type, descriptor) {
        if (count < MAX_OPERANDS)
            kinds[count] = descriptor_kind(type);
        count++;
    }
    return count;
}

int effect_operands(const Insn *insn, char kinds[MAX_OPERANDS]) {
    const char *pops = opcodes[insn->op].pops;
    int count = 0;
    if (*pops != '?') {
        for (; pops[count]; count++)
            kinds[count] = pops[count];
        return count;
    }
    if (insn->op == OP_MULTIANEWARRAY) {
        memset(kinds, 'I', MAX_OPERANDS);
        return insn->number;
    }
    if (insn->op == OP_INVOKEDYNAMIC)
        return add_parameters(insn->dynamic->descriptor, kinds, 0);
    if (insn->op != OP_PUTSTATIC && insn->op != OP_INVOKESTATIC)
        kinds[count++] = 'A';
    if (opcodes[insn->op].form == FORM_METHOD)
        return add_parameters(insn->member->descriptor, kinds, count);
    kinds[count] = descriptor_kind(insn->member->descriptor);
    return count + 1;
}

int flow_pops(const Insn *insn) {
    char kinds[MAX_OPERANDS];
    return effect_operands(insn, kinds);
}

static char constant_kind(const Constant *constant) {
    static const char numbers[] = {
        [CONST_INT] = 'I', [CONST_FLOAT] = 'F', [CONST_LONG] = 'J', [CONST_DOUBLE] = 'D'};
    if (constant->kind == CONST_DYNAMIC)
        return descriptor_kind(constant->dynamic->descriptor);
    if (constant->kind <= CONST_DOUBLE)
        return numbers[constant->kind];
    return 'A';
}

char flow_pushes(const Insn *insn) {
    const OpcodeInfo *info = &opcodes[insn->op];
    if (!*info->pushes)
        return 'V';
    if (*info->pushes != '?')
        return *info->pushes;
    switch (info->form) {
    case FORM_CONSTANT:
        return constant_kind(&insn->constant);
    case FORM_FIELD:
        return descriptor_kind(insn->member->descriptor);
    case FORM_DYNAMIC:
        return descriptor_kind(descriptor_result(insn->dynamic->descriptor));
    default:
        return descriptor_kind(descriptor_result(insn->member->descriptor));
    }
}

// How many values make up exactly the top `words` words, or -1.
static int values_in_words(const Value *stack, int depth, int words) {
    int count = 0;
    while (words > 0 && count < depth)
        words -= kind_width(stack[depth - ++count].kind);
    return words ? -1 : count;
}

Opcode effect_shuffle(Opcode op, const Value *stack, int depth) {
    int moved = values_in_words(stack, depth, shuffle_of(op)->moved);
    int passed = moved < 0 ? -1 : values_in_words(stack, depth - moved, shuffle_of(op)->passed);
    if (passed < 0)
        return OP_NOP;
    if (op == OP_SWAP)
        return op;
    if (op == OP_POP || op == OP_POP2)
        return moved == 1 ? OP_POP : OP_POP2;
    return (Opcode)((moved == 1 ? OP_DUP : OP_DUP2) + passed);
}

Opcode flow_shuffle_by_values(Opcode op, const FlowState *state) {
    return effect_shuffle(op, state->stack, state->depth);
}
