// Field and method descriptors (JVMS 4.3), which the readers have already checked.
#ifndef VLIFT_IR_DESCRIPTOR_H
#define VLIFT_IR_DESCRIPTOR_H

// The text after the one type that starts here.
const char *descriptor_skip(const char *type);
const char *descriptor_result(const char *method);
int descriptor_parameter_count(const char *method);
int descriptor_parameter_slots(const char *method);

// What a value of this type is on the stack: I, J, F, D, A for a reference, or V.
char descriptor_kind(const char *type);
// Local slots or stack words that a value of this kind takes.
int kind_width(char kind);

#define EACH_PARAMETER(type, method) /* NOLINTNEXTLINE(bugprone-macro-parentheses) */                        \
    for (const char *type = (method) + 1; *(type) != ')'; (type) = descriptor_skip(type))

#endif
