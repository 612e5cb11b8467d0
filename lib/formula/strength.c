#include "formula/strength.h"

// Budgets in BDD nodes visited, reckoned as if each test of a combination visited all.
enum { WORK_OF_PICK = 2000000, WORK_OF_PROOF = 100000000, WORK_OF_TEST = 50, FEWEST_TESTS = 64 };

static bool is_past_end(const Combination *combination) {
    return combination->size > HIGHEST_STRENGTH || combination->size > space_options()->count;
}

static void advance(Combination *c) {
    const Options *options = space_options();
    for (int i = c->size - 1; i >= 0; i--) {
        if (++c->values[i] < options->at[c->options[i]].values.count)
            return;
        c->values[i] = 0;
    }
    int moved = c->size - 1;
    while (moved >= 0 && c->options[moved] == options->count - c->size + moved)
        moved--;
    int option = moved < 0 ? 0 : c->options[moved] + 1;
    c->size += moved < 0;
    for (int i = moved < 0 ? 0 : moved; i < c->size && i < HIGHEST_STRENGTH; i++)
        c->options[i] = option++;
}

static BDD set_of(const Combination *combination) {
    BDD set = bddtrue;
    for (int i = 0; i < combination->size; i++)
        set_absorb(&set, bddop_and, space_option_is(combination->options[i], combination->values[i]));
    return set;
}

static bool is_missing(const Combination *combination, BDD from, BDD valid) {
    BDD set = set_of(combination);
    bool missing = !sets_meet(set, from) && sets_meet(set, valid);
    bdd_delref(set);
    return missing;
}

static long tests_within(long work, BDD sample, BDD valid) {
    return FEWEST_TESTS + work / (WORK_OF_TEST + bdd_nodecount(sample) + bdd_nodecount(valid));
}

int strength_of(BDD covered, BDD valid) {
    Combination each = {0};
    for (long left = tests_within(WORK_OF_PROOF, covered, valid);
         left && !is_past_end(&each) && !is_missing(&each, covered, valid); left--)
        advance(&each);
    return each.size ? each.size - 1 : 0;
}

const char *strength_words(int strength) {
    static const char *const words[HIGHEST_STRENGTH + 1] = {"not even each value of each option",
                                                            "each value of each option",
                                                            "every pair of values", "every triple of values"};
    return words[strength];
}

static void prefer(BDD *candidates, BDD wanted) {
    if (sets_meet(*candidates, wanted))
        set_update(candidates, bddop_and, wanted);
    bdd_delref(wanted);
}

// Options that the budget did not reach get scattered values, which soon cover their combinations too.
static void scatter(BDD *candidates, BDD taken) {
    unsigned state = (unsigned)bdd_nodecount(taken);
    for (int i = 0; i < space_options()->count; i++) {
        state = state * 1664525U + 1013904223U;
        prefer(candidates, space_option_is(i, (int)(state >> 16) % space_options()->at[i].values.count));
    }
}

BDD strength_pick(BDD candidates, const Progress *progress, Combination *cursor) {
    if (progress->taken == bddfalse || is_past_end(cursor))
        return space_pick(candidates);
    long left = tests_within(WORK_OF_PICK, progress->taken, progress->valid);
    for (; left > FEWEST_TESTS && !is_past_end(cursor) &&
           !is_missing(cursor, progress->covered, progress->valid);
         left--)
        advance(cursor);
    BDD chosen = bdd_addref(candidates), first = space_pick(candidates);
    double alone = set_magnitude(first);
    bdd_delref(first);
    for (Combination each = *cursor; left && !is_past_end(&each) && set_magnitude(chosen) > alone;
         left--, advance(&each))
        if (is_missing(&each, progress->taken, chosen))
            set_absorb(&chosen, bddop_and, set_of(&each));
    if (!left)
        scatter(&chosen, progress->taken);
    BDD one = space_pick(chosen);
    bdd_delref(chosen);
    return one;
}
