// What pop, dup, swap and their kin do to a stack.
#ifndef VLIFT_IR_SHUFFLE_H
#define VLIFT_IR_SHUFFLE_H

#include <stddef.h>

#include "ir/opcodes.h"

enum { LARGEST_ITEM = 16 };

// It moves the top `moved` words past the `passed` words below them.
typedef struct {
    int moved, passed;
    const char *result; // the words that it leaves, counting from the deepest that it touches
} Shuffle;

const Shuffle *shuffle_of(Opcode op);

// Does a shuffle to a stack with one item, of at most LARGEST_ITEM bytes, for each word. The stack must have
// room for two more. Gives the new depth.
int shuffle_apply(Opcode op, void *stack, int depth, size_t item_size);
// How many items that touches.
int shuffle_reach(Opcode op);

#endif
