#include "ir/shuffle.h"

#include <string.h>

const Shuffle *shuffle_of(Opcode op) {
    // pop, pop2, dup, dup_x1, dup_x2, dup2, dup2_x1, dup2_x2, swap
    static const Shuffle shuffles[] = {
        {1, 0, ""},     {2, 0, ""},      {1, 0, "00"},     {1, 1, "101"}, {1, 2, "2012"},
        {2, 0, "0101"}, {2, 1, "12012"}, {2, 2, "230123"}, {1, 1, "10"},
    };
    return &shuffles[op - OP_POP];
}

int shuffle_reach(Opcode op) {
    return shuffle_of(op)->moved + shuffle_of(op)->passed;
}

int shuffle_apply(Opcode op, void *stack, int depth, size_t item_size) {
    char taken[4 * LARGEST_ITEM];
    depth -= shuffle_reach(op);
    memcpy(taken, (char *)stack + (size_t)depth * item_size, (size_t)shuffle_reach(op) * item_size);
    for (const char *from = shuffle_of(op)->result; *from; from++)
        memcpy((char *)stack + (size_t)depth++ * item_size, taken + (size_t)(*from - '0') * item_size,
               item_size);
    return depth;
}
