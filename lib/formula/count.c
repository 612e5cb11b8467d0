// Counts a set's members with GMP, and finds them by rank or by size.
#include "formula/count.h"

#include <gmp.h>
#include <limits.h>

#include "base/map.h"
#include "formula/diagram.h"

typedef struct {
    Arena arena;
    Diagram diagram;
    mpz_t *sizes; // by node: how many configurations of the whole space lead from it to true
} Census;

static void take_census(Census *census, BDD set) {
    *census = (Census){0};
    census->diagram = diagram_of(&census->arena, set);
    mpz_t *sizes = census->sizes = NEW_ARRAY(&census->arena, mpz_t, census->diagram.nodes.count);
    mpz_init(sizes[DIAGRAM_FALSE]);
    mpz_init_set_ui(sizes[DIAGRAM_TRUE], 1);
    EACH (option, *space_options())
        mpz_mul_ui(sizes[DIAGRAM_TRUE], sizes[DIAGRAM_TRUE], (unsigned long)option->values.count);
    for (int i = DIAGRAM_FIRST_DECISION; i < census->diagram.nodes.count; i++) {
        const Decision *node = &census->diagram.nodes.at[i];
        mpz_init(sizes[i]);
        for (int value = 0; value < node->values; value++)
            mpz_add(sizes[i], sizes[i], sizes[node->next[value]]);
        mpz_divexact_ui(sizes[i], sizes[i], (unsigned long)node->values);
    }
}

static mpz_srcptr census_total(const Census *census) {
    return census->sizes[census->diagram.root];
}

static void free_census(Census *census) {
    for (int i = 0; i < census->diagram.nodes.count; i++)
        mpz_clear(census->sizes[i]);
    arena_free(&census->arena);
}

static const char *decimal(Arena *arena, mpz_srcptr number) {
    return mpz_get_str(arena_alloc(arena, mpz_sizeinbase(number, 10) + 2), 10, number);
}

const char *count_text(Arena *arena, BDD set) {
    Census census;
    take_census(&census, set);
    const char *text = decimal(arena, census_total(&census));
    free_census(&census);
    return text;
}

double count_share(BDD part, BDD whole) {
    Census above, below;
    take_census(&above, part);
    take_census(&below, whole);
    double share = 0;
    if (mpz_sgn(census_total(&below))) {
        mpq_t ratio;
        mpq_init(ratio);
        mpq_set_num(ratio, census_total(&above));
        mpq_set_den(ratio, census_total(&below));
        share = mpq_get_d(ratio);
        mpq_clear(ratio);
    }
    free_census(&above);
    free_census(&below);
    return share;
}

BDD smallest_configuration(BDD set) {
    Arena arena = {0};
    Diagram diagram = diagram_of(&arena, set);
    int *cost = NEW_ARRAY(&arena, int, diagram.nodes.count);
    int *best = NEW_ARRAY(&arena, int, diagram.nodes.count);
    cost[DIAGRAM_FALSE] = INT_MAX / 2;
    for (int i = DIAGRAM_FIRST_DECISION; i < diagram.nodes.count; i++) {
        const Decision *node = &diagram.nodes.at[i];
        cost[i] = cost[node->next[0]];
        for (int value = 1; value < node->values; value++)
            if (cost[node->next[value]] + 1 < cost[i]) {
                cost[i] = cost[node->next[value]] + 1;
                best[i] = value;
            }
    }
    int *values = NEW_ARRAY(&arena, int, space_options()->count);
    for (int i = diagram.root; i >= DIAGRAM_FIRST_DECISION; i = diagram.nodes.at[i].next[best[i]])
        values[diagram.nodes.at[i].option] = best[i];
    BDD smallest = diagram.root == DIAGRAM_FALSE ? bddfalse : space_configuration(values);
    arena_free(&arena);
    return smallest;
}

// Sizes count the whole space, so the rank is scaled up by each option that has been decided.
static void member_at(const Census *census, mpz_srcptr rank, int *values) {
    mpz_t rest;
    mpz_init_set(rest, rank);
    int node = census->diagram.root;
    for (int option = 0; option < space_options()->count; option++) {
        mpz_mul_ui(rest, rest, (unsigned long)space_options()->at[option].values.count);
        for (values[option] = 0;; values[option]++) {
            int next = diagram_step(&census->diagram, node, option, values[option]);
            if (mpz_cmp(rest, census->sizes[next]) < 0) {
                node = next;
                break;
            }
            mpz_sub(rest, rest, census->sizes[next]);
        }
    }
    mpz_clear(rest);
}

// Moves `rank` to one that is not drawn yet. The ends of the order come first: few options on, and many.
static void draw_rank(mpz_t rank, mpz_srcptr total, Map *drawn, gmp_randstate_t dice) {
    uint32_t before = drawn->count;
    while (drawn->count == before) {
        if (before == 0)
            mpz_set_ui(rank, 0);
        else if (before == 1)
            mpz_sub_ui(rank, total, 1);
        else
            mpz_urandomm(rank, dice, total);
        map_enter(drawn, decimal(drawn->arena, rank));
    }
}

void set_visit(BDD set, long sample, unsigned long seed, void (*visit)(const int *values, void *data),
               void *data) {
    Census census;
    take_census(&census, set);
    mpz_srcptr total = census_total(&census);
    int *values = NEW_ARRAY(&census.arena, int, space_options()->count);
    mpz_t rank;
    mpz_init(rank);
    if (sample > 0 && mpz_cmp_si(total, sample) > 0) {
        Map drawn = {.arena = &census.arena};
        gmp_randstate_t dice;
        gmp_randinit_mt(dice);
        gmp_randseed_ui(dice, seed);
        for (long i = 0; i < sample; i++) {
            draw_rank(rank, total, &drawn, dice);
            member_at(&census, rank, values);
            visit(values, data);
        }
        gmp_randclear(dice);
    } else {
        for (; mpz_cmp(rank, total) < 0; mpz_add_ui(rank, rank, 1)) {
            member_at(&census, rank, values);
            visit(values, data);
        }
    }
    mpz_clear(rank);
    free_census(&census);
}
