// An entry of a jar that is no class. A folder's name ends with a slash.
#ifndef VLIFT_IR_RESOURCE_H
#define VLIFT_IR_RESOURCE_H

#include "ir/ir.h"

typedef struct Resource {
    const char *name;
    const char *bytes;
    size_t length;
    Notes notes;
} Resource;

#endif
