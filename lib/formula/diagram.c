// Flattens a BDD into decisions on whole options.
#include "formula/diagram.h"

#include "base/map.h"

typedef struct {
    Diagram diagram;
    Map indexes; // by BDD
} Builder;

static int add_decision(Builder *builder, BDD set) {
    if (set == bddfalse || set == bddtrue)
        return set == bddtrue ? DIAGRAM_TRUE : DIAGRAM_FALSE;
    MapEntry *known = map_find_bytes(&builder->indexes, &set, sizeof set);
    if (known)
        return (int)known->number;
    Arena *arena = builder->indexes.arena;
    Decision decision = {.option = space_top_option(set)};
    decision.values = space_options()->at[decision.option].values.count;
    decision.next = NEW_ARRAY(arena, int, decision.values);
    bool decides = false; // a node may only rule out bit patterns that are no value
    for (int value = 0; value < decision.values; value++) {
        decision.next[value] = add_decision(builder, space_follow(set, decision.option, value));
        decides |= decision.next[value] != decision.next[0];
    }
    int index = decides ? builder->diagram.nodes.count : decision.next[0];
    if (decides)
        *PUSH(arena, builder->diagram.nodes) = decision;
    map_enter_bytes(&builder->indexes, &set, sizeof set)->number = index;
    return index;
}

Diagram diagram_of(Arena *arena, BDD set) {
    Builder builder = {.indexes = {.arena = arena}};
    for (int leaf = 0; leaf < DIAGRAM_FIRST_DECISION; leaf++)
        PUSH(arena, builder.diagram.nodes)->option = space_options()->count;
    BDD real = space_all();
    set_update(&real, bddop_and, set);
    int root = add_decision(&builder, real);
    builder.diagram.root = root;
    bdd_delref(real);
    return builder.diagram;
}

double *diagram_shares(Arena *arena, const Diagram *diagram) {
    double *shares = NEW_ARRAY(arena, double, diagram->nodes.count);
    shares[DIAGRAM_TRUE] = 1;
    for (int i = DIAGRAM_FIRST_DECISION; i < diagram->nodes.count; i++) {
        const Decision *node = &diagram->nodes.at[i];
        for (int value = 0; value < node->values; value++)
            shares[i] += shares[node->next[value]] / node->values;
    }
    return shares;
}

int diagram_step(const Diagram *diagram, int node, int option, int value) {
    return diagram->nodes.at[node].option == option ? diagram->nodes.at[node].next[value] : node;
}

int set_support(BDD set, bool *tested) {
    Arena arena = {0};
    Diagram diagram = diagram_of(&arena, set);
    for (int i = DIAGRAM_FIRST_DECISION; i < diagram.nodes.count; i++)
        tested[diagram.nodes.at[i].option] = true;
    arena_free(&arena);
    return diagram.nodes.count;
}

int set_support_within(BDD set, BDD care, bool *tested) {
    BDD simpler = bdd_addref(bdd_simplify(set, care));
    int nodes = set_support(simpler, tested);
    bdd_delref(simpler);
    return nodes;
}
