#include "formula/strength.h"

// Budgets in BDD nodes visited, reckoned as if each test of a combination visited all.
enum { WORK_OF_PICK = 4000000, WORK_OF_PROOF = 100000000, WORK_OF_TEST = 200, FEWEST_TESTS = 64 };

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

// A missing combination, and what it is worth times the chance of getting it by choosing the rest at random.
typedef struct {
    Combination combination;
    double promise;
} Prospect;

typedef VEC(Prospect) Prospects;

static Prospect prospect_of(const Combination *combination) {
    enum { SMALLER_IS_WORTH = 10000 };
    Prospect prospect = {*combination, 1};
    for (int i = 0; i < combination->size; i++)
        prospect.promise /= SMALLER_IS_WORTH * space_options()->at[combination->options[i]].values.count;
    return prospect;
}

// -1 if it leaves the option open.
static int value_wanted(const Prospect *prospect, int option) {
    for (int i = 0; i < prospect->combination.size; i++)
        if (prospect->combination.options[i] == option)
            return prospect->combination.values[i];
    return -1;
}

// Gives the option its most promising value. Among equals it starts at `offset`, so that options which the
// budget did not reach get scattered values.
static void settle_option(Arena *arena, BDD *chosen, Prospects *prospects, int option, int offset) {
    int count = space_options()->at[option].values.count, best = -1;
    double *promises = NEW_ARRAY(arena, double, count);
    EACH (prospect, *prospects)
        if (value_wanted(prospect, option) >= 0)
            promises[value_wanted(prospect, option)] += prospect->promise;
    for (int i = 0; i < count; i++) {
        int value = (offset + i) % count;
        BDD is = space_option_is(option, value);
        if ((best < 0 || promises[value] > promises[best]) && sets_meet(*chosen, is))
            best = value;
        bdd_delref(is);
    }
    set_absorb(chosen, bddop_and, space_option_is(option, best));
    int kept = 0;
    EACH (prospect, *prospects) {
        int wanted = value_wanted(prospect, option);
        prospect->promise *= wanted < 0 ? 1 : count;
        if (wanted < 0 || wanted == best)
            prospects->at[kept++] = *prospect;
    }
    prospects->count = kept;
}

// Greedy by expected gain, which needs a number of runs that is logarithmic in the number of options.
BDD strength_pick(BDD candidates, const Progress *progress, Combination *cursor) {
    if (progress->taken == bddfalse || is_past_end(cursor))
        return space_pick(candidates);
    long left = tests_within(WORK_OF_PICK, progress->taken, progress->valid);
    for (; left > FEWEST_TESTS && !is_past_end(cursor) &&
           !is_missing(cursor, progress->covered, progress->valid);
         left--)
        advance(cursor);
    Arena arena = {0};
    Prospects prospects = {0};
    for (Combination each = *cursor; left && !is_past_end(&each); left--, advance(&each))
        if (is_missing(&each, progress->taken, candidates))
            *PUSH(&arena, prospects) = prospect_of(&each);
    BDD chosen = bdd_addref(candidates);
    if (prospects.count)
        set_absorb(&chosen, bddop_and, set_of(&prospects.at[0].combination));
    unsigned state = (unsigned)bdd_nodecount(progress->taken);
    for (int i = 0; i < space_options()->count; i++) {
        state = state * 1664525U + 1013904223U;
        settle_option(&arena, &chosen, &prospects, i, (int)(state >> 16));
    }
    arena_free(&arena);
    return chosen;
}
