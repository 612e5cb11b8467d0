#include "ir/descriptor.h"

#include <string.h>

const char *descriptor_skip(const char *type) {
    while (*type == '[')
        type++;
    return *type == 'L' ? strchr(type, ';') + 1 : type + 1;
}

// A class name may hold a parenthesis, so the parameters are walked.
const char *descriptor_result(const char *method) {
    const char *type = method + 1;
    while (*type != ')')
        type = descriptor_skip(type);
    return type + 1;
}

int descriptor_parameter_count(const char *method) {
    int count = 0;
    EACH_PARAMETER (type, method)
        count++;
    return count;
}

char descriptor_kind(const char *type) {
    if (*type == 'L' || *type == '[')
        return 'A';
    if (strchr("JFDV", *type))
        return *type;
    return 'I';
}

int kind_width(char kind) {
    if (kind == 'V')
        return 0;
    return kind == 'J' || kind == 'D' ? 2 : 1;
}

int descriptor_parameter_slots(const char *method) {
    int slots = 0;
    EACH_PARAMETER (type, method)
        slots += kind_width(descriptor_kind(type));
    return slots;
}
