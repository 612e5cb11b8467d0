// A weak topological order of a directed graph.
#ifndef VLIFT_FLOW_ORDER_H
#define VLIFT_FLOW_ORDER_H

#include "flow/graph.h"

typedef struct {
    int *node_at;   // for each place
    int *loop_last; // for each place: if it heads a loop, the loop's last place; else -1
} Order;

// Places the nodes, all reachable from node 0, so that each loop is contiguous with its head first, and the
// only edges that do not lead forward go from inside a loop to its head. Lower nodes go first where free.
Order order_weakly(Arena *arena, const Ints *successors, int count);

#endif
