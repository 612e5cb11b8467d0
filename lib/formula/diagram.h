// A set of configurations as a flat decision diagram over whole options, for passes that weigh every node.
#ifndef VLIFT_FORMULA_DIAGRAM_H
#define VLIFT_FORMULA_DIAGRAM_H

#include "formula/space.h"

enum { DIAGRAM_FALSE, DIAGRAM_TRUE, DIAGRAM_FIRST_DECISION };

typedef struct {
    int option; // the number of options in the two leaves
    int values;
    int *next; // by value: the index of an earlier node
} Decision;

typedef struct {
    VEC(Decision) nodes;
    int root;
} Diagram;

Diagram diagram_of(Arena *arena, BDD set);

// By node: the share of all configurations that lead from it to true.
double *diagram_shares(Arena *arena, const Diagram *diagram);

// The node that follows this one when the option has this value; the same node when it tests another option.
int diagram_step(const Diagram *diagram, int node, int option, int value);

// Sets tested[i] for each option i that the set depends on, and gives the size of its diagram.
int set_support(BDD set, bool *tested);
// The same for the set simplified within `care`: it marks every option that matters there, and maybe more.
int set_support_within(BDD set, BDD care, bool *tested);

#endif
