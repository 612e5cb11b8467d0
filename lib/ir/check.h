// What both readers guarantee of a class, so that no later stage has to look again: descriptors parse,
// every label in use is placed once, slots are below max_locals, and switch keys are in order.
#ifndef VLIFT_IR_CHECK_H
#define VLIFT_IR_CHECK_H

#include "ir/ir.h"

// Dies, naming the place, at the first fault. Types are left to flow_analyse and the JVM's verifier.
void class_check(const Class *class);

bool is_field_descriptor(const char *text);
bool is_method_descriptor(const char *text);

// Visits each place that names a label, OP_LABEL aside. The instruction is NULL for handlers and attributes.
void code_visit_labels(const Code *code, void (*visit)(void *context, Label *label, const Insn *insn),
                       void *context);

// As die_at, for a message that is already formatted and a line that is known.
_Noreturn void die_on_line(int line, const Class *class, const Member *member, const char *message);

#endif
