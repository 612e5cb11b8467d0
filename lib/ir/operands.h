// Parses the parts of records that have structure: constants, instructions, frames and attributes.
#ifndef VLIFT_IR_OPERANDS_H
#define VLIFT_IR_OPERANDS_H

#include "ir/attribute.h"
#include "ir/scanner.h"

typedef struct {
    Scanner scanner;
    Code *code;                  // that is being read, if any
    const Frame *previous_frame; // in that code
    int items;                   // of the class so far, towards MAX_EXPANSION
} Parser;

Label parse_label(Parser *parser);
Constant parse_constant(Parser *parser);
// All that follows the mnemonic of `insn->op`, or the kind of a pseudo-instruction.
void parse_operands(Parser *parser, Insn *insn);
// One row, which joins the owner's table of this kind or starts an attribute.
void parse_attribute(Parser *parser, const AttributeKind *kind, Attributes *attributes, AttributeOwner owner);

#endif
