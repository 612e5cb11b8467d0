// Orders a range of places by sorting its strongly connected components topologically. Each component with a
// cycle is a loop: its head goes first, and the rest is a range to order in turn. Nothing here recurses,
// since the runtime calls it on whatever stack the program has left.
#include "flow/order.h"

typedef struct {
    int from, to;
} Range;

typedef struct {
    int place;
    int visit, low, edge; // Tarjan's search: time of the visit or 0, earliest time in reach, next edge
    int component;        // its lowest node, or -1 during the search
    int next_member;      // in the list that starts at the lowest node; -1 ends it
    int waiting;          // for a lowest node: edges into the component from those not yet placed
    bool is_entry;        // some edge reaches it from outside its component
} Node;

typedef struct {
    Arena *arena;
    const Ints *successors;
    Node *nodes;
    Order order;
    Range range;
    VEC(Range) ranges;
    Ints path, open, ready; // `ready` is a binary heap
    int time;
} Sorter;

static bool in_range(const Sorter *sorter, int node) {
    return sorter->nodes[node].place >= sorter->range.from && sorter->nodes[node].place < sorter->range.to;
}

static void visit(Sorter *sorter, int node) {
    sorter->nodes[node].visit = sorter->nodes[node].low = ++sorter->time;
    *PUSH(sorter->arena, sorter->path) = node;
    *PUSH(sorter->arena, sorter->open) = node;
}

static void close_component(Sorter *sorter, int root) {
    const int *open = sorter->open.at;
    int first = sorter->open.count - 1, lowest = root;
    for (; open[first] != root; first--)
        if (open[first] < lowest)
            lowest = open[first];
    for (int i = first; i < sorter->open.count; i++) {
        Node *member = &sorter->nodes[open[i]];
        member->component = lowest;
        if (open[i] != lowest) {
            member->next_member = sorter->nodes[lowest].next_member;
            sorter->nodes[lowest].next_member = open[i];
        }
    }
    sorter->open.count = first;
}

static void find_components_from(Sorter *sorter, int start) {
    visit(sorter, start);
    while (sorter->path.count) {
        int index = sorter->path.at[sorter->path.count - 1];
        Node *node = &sorter->nodes[index];
        if (node->edge == sorter->successors[index].count) {
            sorter->path.count--;
            if (node->low == node->visit)
                close_component(sorter, index);
            continue;
        }
        int target = sorter->successors[index].at[node->edge];
        const Node *next = &sorter->nodes[target];
        if (in_range(sorter, target) && !next->visit) {
            visit(sorter, target);
            continue;
        }
        if (in_range(sorter, target) && next->component < 0 && next->low < node->low)
            node->low = next->low;
        node->edge++;
    }
}

static void add_ready(Sorter *sorter, int component) {
    int at = sorter->ready.count;
    *PUSH(sorter->arena, sorter->ready) = component;
    int *heap = sorter->ready.at;
    for (; at > 0 && heap[(at - 1) / 2] > component; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = component;
}

static int take_ready(Sorter *sorter) {
    int *heap = sorter->ready.at;
    int count = --sorter->ready.count, lowest = heap[0], moved = heap[count], at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
        if (child + 1 < count && heap[child + 1] < heap[child])
            child++;
        if (heap[child] >= moved)
            break;
        heap[at] = heap[child];
    }
    heap[at] = moved;
    return lowest;
}

// Adds `change` to the waiting count of each other component that the node has an edge to.
static void count_edges_out(Sorter *sorter, int node, int change) {
    EACH (target, sorter->successors[node]) {
        int component = sorter->nodes[*target].component;
        if (!in_range(sorter, *target) || component == sorter->nodes[node].component)
            continue;
        sorter->nodes[*target].is_entry = true;
        sorter->nodes[component].waiting += change;
        if (!sorter->nodes[component].waiting)
            add_ready(sorter, component);
    }
}

// Gives the place after the component. Its head is its lowest entry.
static int place_component(Sorter *sorter, int component, int first) {
    int *node_at = sorter->order.node_at;
    int end = first, head = -1;
    for (int node = component; node >= 0; node = sorter->nodes[node].next_member) {
        if (sorter->nodes[node].is_entry && (head < 0 || node < node_at[head]))
            head = end;
        node_at[end++] = node;
        count_edges_out(sorter, node, -1);
    }
    int head_node = node_at[head];
    node_at[head] = node_at[first];
    node_at[first] = head_node;
    EACH (target, sorter->successors[head_node])
        if (end - first > 1 || *target == head_node) {
            sorter->order.loop_last[first] = end - 1;
            sorter->nodes[*target].is_entry = true;
        }
    if (end - first > 1)
        *PUSH(sorter->arena, sorter->ranges) = (Range){first + 1, end};
    return end;
}

static void sort_range(Sorter *sorter) {
    const int *node_at = sorter->order.node_at;
    int from = sorter->range.from, to = sorter->range.to;
    for (int place = from; place < to; place++) {
        Node *node = &sorter->nodes[node_at[place]];
        *node = (Node){.place = place, .component = -1, .next_member = -1, .is_entry = node->is_entry};
    }
    for (int place = from; place < to; place++)
        if (!sorter->nodes[node_at[place]].visit)
            find_components_from(sorter, node_at[place]);
    for (int place = from; place < to; place++)
        count_edges_out(sorter, node_at[place], 1);
    for (int place = from; place < to; place++) {
        const Node *node = &sorter->nodes[node_at[place]];
        if (node->component == node_at[place] && !node->waiting)
            add_ready(sorter, node->component);
    }
    for (int place = from; sorter->ready.count;)
        place = place_component(sorter, take_ready(sorter), place);
    for (int place = from; place < to; place++)
        sorter->nodes[node_at[place]].place = place;
}

Order order_weakly(Arena *arena, const Ints *successors, int count) {
    Order order = {.node_at = NEW_ARRAY(arena, int, count), .loop_last = new_unset_ints(arena, count)};
    bool in_order = true;
    for (int node = 0; node < count; node++) {
        order.node_at[node] = node;
        EACH (target, successors[node])
            in_order &= *target > node;
    }
    if (in_order)
        return order;
    Sorter sorter = {
        .arena = arena, .successors = successors, .nodes = NEW_ARRAY(arena, Node, count), .order = order};
    sorter.nodes[0].is_entry = true;
    *PUSH(arena, sorter.ranges) = (Range){0, count};
    while (sorter.ranges.count) {
        sorter.range = sorter.ranges.at[--sorter.ranges.count];
        sort_range(&sorter);
    }
    return order;
}
