// The configuration space: options as BDD variables. BuDDy is global, so a process has one space.
#ifndef VLIFT_FORMULA_SPACE_H
#define VLIFT_FORMULA_SPACE_H

#include <bdd.h>

#include "base/option.h"

// Starts BuDDy, quietly and with its errors going to die(). The options must outlive the space.
// Each option takes as many adjacent variables as its values need, in the order given.
void space_open(const Options *options);
void space_close(void);
const Options *space_options(void);

// Every function under lib/ that returns a BDD returns it referenced; the caller calls bdd_delref.

// The configurations where this option has its value with this index.
BDD space_option_is(int option, int value);
// Every configuration: it excludes only the bit patterns that stand for no value.
BDD space_all(void);
// One configuration of a set that is not empty, preferring low value indexes.
BDD space_pick(BDD set);
// The index of the option's value in one configuration.
int space_value_in(BDD configuration, int option);

// Replaces the referenced *target with `*target OPERATION operand`, as in bddop_and, bddop_or or bddop_diff.
void set_update(BDD *target, int operation, BDD operand);
// `left OPERATION right`, referenced.
BDD set_apply(BDD left, int operation, BDD right);
// Whether the sets have a configuration in common.
bool sets_meet(BDD left, BDD right);

#endif
