// Updates of a variable that holds a reference to a set of configurations.
#ifndef VLIFT_RUN_SETS_H
#define VLIFT_RUN_SETS_H

#include <bdd.h>

static inline void set_assign(BDD *set, BDD value) {
    bdd_addref(value);
    bdd_delref(*set);
    *set = value;
}

static inline void set_add(BDD *set, BDD more) {
    set_assign(set, bdd_or(*set, more));
}

static inline void set_keep(BDD *set, BDD kept) {
    set_assign(set, bdd_and(*set, kept));
}

static inline void set_remove(BDD *set, BDD gone) {
    set_assign(set, bdd_apply(*set, gone, bddop_diff));
}

#endif
