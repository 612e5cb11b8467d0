// Grows one cube after another around a configuration that is not covered yet. The work is a pass over the
// diagram for each literal, however many paths the sets have.
#include "formula/cover.h"

#include <stdlib.h>

#include "formula/diagram.h"

// The option whose value in `seed` rules out most of `off`. On a tie, one that is set beats one that is not.
static int most_telling_option(BDD off, const int *seed) {
    Arena arena = {0};
    Diagram diagram = diagram_of(&arena, off);
    const double *share = diagram_shares(&arena, &diagram);
    double *reach = NEW_ARRAY(&arena, double, diagram.nodes.count);
    double *gain = NEW_ARRAY(&arena, double, space_options()->count);
    reach[diagram.root] = 1;
    for (int i = diagram.root; i >= DIAGRAM_FIRST_DECISION; i--) {
        const Decision *node = &diagram.nodes.at[i];
        gain[node->option] += reach[i] * (share[i] - share[node->next[seed[node->option]]]);
        for (int value = 0; value < node->values; value++)
            reach[node->next[value]] += reach[i] / node->values;
    }
    const double tie = share[diagram.root] * 1e-9;
    int best = diagram.nodes.at[diagram.root].option;
    for (int i = diagram.root; i >= DIAGRAM_FIRST_DECISION; i--) {
        int option = diagram.nodes.at[i].option;
        double lead = gain[option] - gain[best];
        if (lead > tie || (lead >= -tie && seed[option] && !seed[best]))
            best = option;
    }
    arena_free(&arena);
    return best;
}

// The conjunction of the literals, but for the one at `except`.
static BDD cube_set(const Cube *cube, int except) {
    BDD set = bddtrue;
    for (int i = cube->count - 1; i >= 0; i--)
        if (i != except)
            set_update(&set, bddop_and, cube->at[i].values);
    return set;
}

static void release_cube(Cube *cube) {
    EACH (literal, *cube)
        bdd_delref(literal->values);
    cube->count = 0;
}

// Gives a literal every value that keeps the cube clear of `off`; true when that is all of them.
static bool widen_literal(Cube *cube, int index, BDD off) {
    Literal *literal = &cube->at[index];
    BDD near = cube_set(cube, index);
    set_update(&near, bddop_and, off);
    bool needless = near == bddfalse;
    int values = space_options()->at[literal->option].values.count;
    for (int value = 0; value < values && values > 2 && !needless; value++) {
        BDD one = space_option_is(literal->option, value);
        if (!sets_meet(near, one))
            set_update(&literal->values, bddop_or, one);
        bdd_delref(one);
    }
    bdd_delref(near);
    return needless;
}

static int by_option(const void *a, const void *b) {
    return ((const Literal *)a)->option - ((const Literal *)b)->option;
}

static void widen(Cube *cube, BDD off) {
    for (int i = cube->count - 1; i >= 0; i--)
        if (widen_literal(cube, i, off)) {
            bdd_delref(cube->at[i].values);
            cube->at[i] = cube->at[--cube->count];
        }
    if (cube->count)
        qsort(cube->at, (size_t)cube->count, sizeof *cube->at, by_option);
}

static bool grow_cube(Arena *arena, Cube *cube, const int *seed, BDD off, int widest) {
    BDD left = bdd_addref(off), all = space_all();
    while (sets_meet(left, all) && cube->count < widest) {
        int option = most_telling_option(left, seed);
        BDD value = space_option_is(option, seed[option]);
        *PUSH(arena, *cube) = (Literal){option, value};
        BDD rest = bdd_addref(bdd_restrict(left, value));
        bdd_delref(left);
        left = rest;
    }
    bool clear = !sets_meet(left, all);
    bdd_delref(left);
    bdd_delref(all);
    if (clear)
        widen(cube, off);
    else
        release_cube(cube);
    return clear;
}

// Drops each cube whose part of `on` the others hold.
static void drop_redundant(Arena *arena, Cubes *cubes, BDD on) {
    BDD *missed_before = NEW_ARRAY(arena, BDD, cubes->count + 1);
    missed_before[0] = bdd_addref(on);
    for (int i = 0; i < cubes->count; i++) {
        missed_before[i + 1] = bdd_addref(missed_before[i]);
        set_absorb(&missed_before[i + 1], bddop_diff, cube_set(&cubes->at[i], -1));
    }
    BDD kept_after = bddfalse;
    for (int i = cubes->count - 1; i >= 0; i--) {
        set_update(&missed_before[i], bddop_diff, kept_after);
        if (missed_before[i] == bddfalse) {
            release_cube(&cubes->at[i]);
            cubes->at[i] = cubes->at[--cubes->count];
        } else {
            set_absorb(&kept_after, bddop_or, cube_set(&cubes->at[i], -1));
        }
        bdd_delref(missed_before[i]);
    }
    bdd_delref(kept_after);
}

Cover cover_find(Arena *arena, BDD on, BDD off, int widest, int most) {
    Cover cover = {0};
    int *seed = NEW_ARRAY(arena, int, space_options()->count);
    BDD missed = bdd_addref(on);
    for (int literals = 0; missed != bddfalse && literals < most;) {
        Cube cube = {0};
        space_pick_values(missed, seed);
        if (!grow_cube(arena, &cube, seed, off, widest))
            break;
        *PUSH(arena, cover.cubes) = cube;
        literals += cube.count;
        set_absorb(&missed, bddop_diff, cube_set(&cube, -1));
    }
    cover.complete = missed == bddfalse;
    bdd_delref(missed);
    if (cover.complete && cover.cubes.count > 1)
        drop_redundant(arena, &cover.cubes, on);
    return cover;
}

void cover_release(Cover *cover) {
    EACH (cube, cover->cubes)
        release_cube(cube);
}
