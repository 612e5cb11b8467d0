// A small space with every kind of option, and seeded random sets in it.
#ifndef VLIFT_TESTS_RANDOM_SETS_H
#define VLIFT_TESTS_RANDOM_SETS_H

#include <stdint.h>

#include "formula/count.h"

#define CHECK(condition) ((condition) ? (void)0 : die("%s:%d: failed: %s", __FILE__, __LINE__, #condition))

static Arena arena;
static Options options;
static VEC(BDD) configurations;

static int roll(int sides) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (int)((state >> 33) % (uint64_t)sides);
}

static void open_test_space(void) {
    static const char *const rows[][7] = {
        {"A"}, {"LEVEL", "1", "2", "3"},
        {"B"}, {"FIXED", "only"},
        {"C"}, {"my mode", "", "a,b", "x\"y", " z", "true"},
        {"D"},
    };
    static const char *const booleans[] = {"false", "true", NULL};
    int total = 1;
    for (int i = 0; i < LENGTH(rows); i++) {
        Option *option = PUSH(&arena, options);
        *option = (Option){.name = rows[i][0], .is_boolean = !rows[i][1]};
        for (const char *const *value = option->is_boolean ? booleans : rows[i] + 1; *value; value++)
            *PUSH(&arena, option->values) = *value;
        total *= option->values.count;
    }
    space_open(&options);
    for (int number = 0; number < total; number++) {
        int values[LENGTH(rows)];
        for (int i = 0, rest = number; i < options.count; rest /= options.at[i++].values.count)
            values[i] = rest % options.at[i].values.count;
        *PUSH(&arena, configurations) = space_configuration(values);
    }
}

static BDD random_set(int depth) {
    static const int operations[] = {bddop_and, bddop_or, bddop_or, bddop_xor, bddop_imp};
    BDD set;
    if (depth && roll(4)) {
        set = random_set(depth - 1);
        int operation = operations[roll(LENGTH(operations))];
        set_absorb(&set, operation, random_set(depth - 1));
    } else {
        int option = roll(options.count);
        set = space_option_is(option, roll(options.at[option].values.count));
    }
    set_absorb(&set, bddop_and, space_all());
    return set;
}

#endif
