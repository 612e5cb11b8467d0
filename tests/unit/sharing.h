// What the property tests of VBlocks and of alignment share: seeded choices, and a small space of options.
#ifndef VLIFT_TESTS_SHARING_H
#define VLIFT_TESTS_SHARING_H

#include <stdio.h>
#include <stdlib.h>

#include "formula/space.h"

enum { OPTIONS = 3, CONFIGURATIONS = 1 << OPTIONS, EVERYONE = (1 << CONFIGURATIONS) - 1 };

static unsigned seed;

#define CHECK(condition)                                                                                     \
    ((condition) ? (void)0                                                                                   \
                 : (fprintf(stderr, "%s:%d: seed %u: %s\n", __FILE__, __LINE__, seed, #condition), exit(1)))

static inline int below(int limit) {
    return (int)(random() % limit);
}

// A bit set of about a quarter of the configurations.
static inline int few_configurations(void) {
    int half = below(EVERYONE + 1);
    return half & below(EVERYONE + 1);
}

// Fills `sets` with the condition of each bit set of configurations.
static inline void open_small_space(Arena *arena, BDD sets[EVERYONE + 1]) {
    Options *options = NEW(arena, Options);
    for (int i = 0; i < OPTIONS; i++) {
        Option *option = PUSH(arena, *options);
        *option = (Option){.name = arena_printf(arena, "O%d", i), .is_boolean = true};
        *PUSH(arena, option->values) = "false";
        *PUSH(arena, option->values) = "true";
    }
    space_open(options);
    sets[0] = bddfalse;
    for (int configuration = 0; configuration < CONFIGURATIONS; configuration++) {
        BDD one = bddtrue;
        for (int i = 0; i < OPTIONS; i++)
            set_update(&one, bddop_and, space_option_is(i, configuration >> i & 1));
        for (int rest = 0; rest < 1 << configuration; rest++)
            sets[1 << configuration | rest] = set_apply(sets[rest], bddop_or, one);
    }
}

#endif
