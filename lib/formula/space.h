// The configuration space: options as BDD variables. BuDDy is global, so a process has one space.
#ifndef VLIFT_FORMULA_SPACE_H
#define VLIFT_FORMULA_SPACE_H

#include <bdd.h>

#include "base/option.h"

// Only replayed mutants may be more than the options that a lifted program can have.
enum { MOST_LIFTED_OPTIONS = 4096, SPACE_MAX_OPTIONS = 30000 };
enum { SPACE_MAX_VALUES = 4096, SPACE_MAX_NODES = 8000000 };

// Starts BuDDy, quietly and with its errors going to die(). The options must outlive the space.
// Each option takes as many adjacent variables as its values need, in the order given.
void space_open(const Options *options);
void space_close(void);
// NULL while no space is open.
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

// One configuration from a value index for each option, and back: `values` gets what space_pick would choose.
BDD space_configuration(const int *values);
void space_pick_values(BDD set, int *values);

// An option's variables are adjacent and hold its value index, the highest bit first.
int space_first_variable(int option);
int space_bits(int option);
// The option at the root of a set; the number of options when the set is bddtrue or bddfalse.
int space_top_option(BDD set);
// What remains of a set that tests no earlier option, given this value. Borrowed from `set`.
BDD space_follow(BDD set, int option, int value);
// The set with every value of this option allowed.
BDD space_forget(BDD set, int option);
// The same for every option i but those with kept[i].
BDD space_keep_only(BDD set, const bool *kept);

// Makes BuDDy have at least this many variables. Those after the options' are scratch: no set may keep them.
void space_need_variables(int count);

// Past this many nodes in use, an operation fails through die(); the space stays usable. Gives the old limit.
int space_limit_nodes(int limit);
#define SPACE_FULL "conditions: too complex" // how that message starts

// Replaces the referenced *target with `*target OPERATION operand`, as in bddop_and, bddop_or or bddop_diff.
void set_update(BDD *target, int operation, BDD operand);
// The same, and releases the operand: for one that was just returned.
void set_absorb(BDD *target, int operation, BDD operand);
// `left OPERATION right`, referenced.
BDD set_apply(BDD left, int operation, BDD right);
// Whether the sets have a configuration in common.
bool sets_meet(BDD left, BDD right);
// How many members the set has: exact while that is small, and finite however large.
double set_magnitude(BDD set);

#endif
