// Finds a short formula: covers the condition and its negation, factors both covers, and takes the shorter.
#include "formula/print.h"

#include <stdlib.h>
#include <string.h>

#include "formula/cover.h"
#include "formula/diagram.h"
#include "formula/names.h"

enum {
    FACTORING_GAIN = 4,      // a cover may be this many times longer than the formula that is wanted
    NODES_PER_LITERAL = 100, // a BDD that is larger for its formula is not searched
    SKETCH_LITERALS = 6,     // how much of a condition with no short formula is shown
    SKETCH_MAX_NODES = 600,  // and above what size only its options are
    SKETCH_OPTIONS = 3,
    QUICK_LITERALS = 12,
};

typedef struct {
    const char *text; // NULL: nothing yet
    int literals;
    bool is_sum; // its outermost operator is |
} Phrase;

// A cover of the negation is spelled by De Morgan's laws.
typedef struct {
    Arena *arena;
    bool negated;
} Speller;

static Phrase join(Arena *arena, Phrase left, bool as_sum, Phrase right) {
    if (!left.text || !right.text)
        return left.text ? left : right;
    bool wrap_left = left.is_sum && !as_sum, wrap_right = right.is_sum && !as_sum;
    return (Phrase){arena_printf(arena, "%s%s%s %c %s%s%s", wrap_left ? "(" : "", left.text,
                                 wrap_left ? ")" : "", as_sum ? '|' : '&', wrap_right ? "(" : "", right.text,
                                 wrap_right ? ")" : ""),
                    left.literals + right.literals, as_sum};
}

static void add_word(Buffer *out, const char *word, bool is_name) {
    bool reserved = is_name && (!strcmp(word, "true") || !strcmp(word, "false"));
    if (*word && !word[bare_word_length(word)] && !reserved)
        buffer_add_text(out, word);
    else
        quote_word(out, word);
}

static Phrase spell_comparison(Arena *arena, const Option *option, int value, bool equal) {
    Buffer text = {0};
    if (option->is_boolean && equal != (value == 1))
        buffer_add_char(&text, '!');
    add_word(&text, option->name, true);
    if (!option->is_boolean) {
        buffer_add_text(&text, equal ? "=" : "!=");
        add_word(&text, option->values.at[value], false);
    }
    Phrase phrase = {arena_strdup(arena, text.bytes), 1, false};
    buffer_free(&text);
    return phrase;
}

// Names the values that the option may have, or those it may not, whichever are fewer.
static Phrase spell_literal(const Speller *speller, Literal literal) {
    const Option *option = &space_options()->at[literal.option];
    bool *allowed = NEW_ARRAY(speller->arena, bool, option->values.count);
    int count = 0;
    for (int value = 0; value < option->values.count; value++) {
        allowed[value] = (space_follow(literal.values, literal.option, value) == bddtrue) != speller->negated;
        count += allowed[value];
    }
    bool equal = 2 * count <= option->values.count;
    Phrase phrase = {0};
    for (int value = 0; value < option->values.count; value++)
        if (allowed[value] == equal)
            phrase =
                join(speller->arena, phrase, equal, spell_comparison(speller->arena, option, value, equal));
    return phrase;
}

static Phrase spell_cube(const Speller *speller, const Cube *cube) {
    Phrase phrase = {0};
    EACH (literal, *cube)
        phrase = join(speller->arena, phrase, speller->negated, spell_literal(speller, *literal));
    return phrase;
}

static bool cube_has(const Cube *cube, Literal wanted) {
    EACH (literal, *cube)
        if (literal->values == wanted.values)
            return true;
    return false;
}

// How many cubes have the literal that most of them have.
static int commonest_literal(const Cubes *cubes, Literal *commonest) {
    int most = 0;
    EACH (cube, *cubes)
        EACH (literal, *cube) {
            int count = 0;
            for (const Cube *other = cube; other < cubes->at + cubes->count; other++)
                count += cube_has(other, *literal);
            if (count > most) {
                most = count;
                *commonest = *literal;
            }
        }
    return most;
}

// Takes common literals out of the cubes. No cube holds another, so none becomes empty.
static Phrase spell_factored(const Speller *speller, Cubes cubes) {
    Arena *arena = speller->arena;
    Phrase phrase = {0};
    Literal factor = {0};
    while (commonest_literal(&cubes, &factor) > 1) {
        Cubes quotient = {0}, rest = {0};
        EACH (cube, cubes) {
            bool divides = cube_has(cube, factor);
            Cube *copy = divides ? PUSH(arena, quotient) : PUSH(arena, rest);
            EACH (literal, *cube)
                if (literal->values != factor.values)
                    *PUSH(arena, *copy) = *literal;
        }
        Phrase term =
            join(arena, spell_literal(speller, factor), speller->negated, spell_factored(speller, quotient));
        phrase = join(arena, phrase, !speller->negated, term);
        cubes = rest;
    }
    EACH (cube, cubes)
        phrase = join(arena, phrase, !speller->negated, spell_cube(speller, cube));
    return phrase;
}

static int by_options(const void *a, const void *b) {
    const Cube *left = a, *right = b;
    for (int i = 0; i < left->count && i < right->count; i++)
        if (left->at[i].option != right->at[i].option)
            return left->at[i].option - right->at[i].option;
    return left->count - right->count;
}

// The search for one condition's formula.
typedef struct {
    Arena arena;
    BDD sides[2]; // where the condition holds, and where it does not, within the care set
    bool *tested; // by option: whether the simplified BDD tests it
    int nodes;    // of that BDD
    Cover covers[2];
    Phrase best;
    int best_side;
} Search;

static void try_side(Search *search, int side, int literals) {
    Cover *cover = &search->covers[side];
    int room = search->best.text ? search->best.literals - 1 : literals;
    *cover =
        cover_find(&search->arena, search->sides[side], search->sides[!side], room, FACTORING_GAIN * room);
    if (cover->cubes.count)
        qsort(cover->cubes.at, (size_t)cover->cubes.count, sizeof(Cube), by_options);
    if (!cover->complete)
        return;
    Phrase phrase = spell_factored(&(Speller){&search->arena, side}, cover->cubes);
    if (phrase.literals <= room) {
        search->best = phrase;
        search->best_side = side;
    }
}

static int count_marked(const bool *marked, const bool *unless) {
    int count = 0;
    for (int i = 0; i < space_options()->count; i++)
        count += marked[i] && !(unless && unless[i]);
    return count;
}

// Every formula names the options that the condition tests and the care set does not. When those are too
// many, or the care set hardly simplifies a huge condition, the search is only for a sketch.
static int literals_worth_trying(Search *search, BDD care, int literals) {
    if (search->nodes <= literals)
        return literals;
    bool *tied = NEW_ARRAY(&search->arena, bool, space_options()->count);
    int care_nodes = set_support(care, tied);
    if (count_marked(search->tested, tied) <= literals &&
        search->nodes <= care_nodes + NODES_PER_LITERAL * literals)
        return literals;
    return search->nodes > SKETCH_MAX_NODES ? 0 : literals / FACTORING_GAIN;
}

static void forget_untested(Search *search) {
    for (int side = 0; side < 2; side++) {
        BDD smaller = space_keep_only(search->sides[side], search->tested);
        bdd_delref(search->sides[side]);
        search->sides[side] = smaller;
    }
}

static void search_formula(Search *search, BDD condition, BDD care, int literals, bool quickly) {
    *search = (Search){0};
    search->tested = NEW_ARRAY(&search->arena, bool, space_options()->count);
    BDD all = space_all(), real = set_apply(all, bddop_and, care);
    bool constrained = real != all;
    search->sides[0] = set_apply(real, bddop_and, condition);
    search->sides[1] = set_apply(real, bddop_diff, condition);
    bdd_delref(real);
    bdd_delref(all);
    if (search->sides[0] == bddfalse || search->sides[1] == bddfalse) {
        search->best.text = search->sides[0] == bddfalse ? "false" : "true";
        return;
    }
    search->nodes = set_support_within(search->sides[0], care, search->tested);
    if (!quickly)
        literals = literals_worth_trying(search, care, literals);
    else if (count_marked(search->tested, NULL) > literals || search->nodes > SKETCH_MAX_NODES)
        literals = 0;
    else if (constrained)
        forget_untested(search);
    for (int side = 0; side < 2; side++)
        try_side(search, side, literals);
}

static void end_search(Search *search) {
    for (int side = 0; side < 2; side++) {
        cover_release(&search->covers[side]);
        bdd_delref(search->sides[side]);
    }
    arena_free(&search->arena);
}

// Some cases of the condition, or some things that it requires.
static bool sketch_cubes(Buffer *out, Search *search, int side) {
    Speller speller = {&search->arena, side};
    Phrase phrase = {0};
    EACH (cube, search->covers[side].cubes) {
        Phrase next = spell_cube(&speller, cube);
        if (phrase.literals + next.literals <= SKETCH_LITERALS)
            phrase = join(&search->arena, phrase, !side, next);
    }
    if (phrase.text)
        buffer_add_text(out, join(&search->arena, phrase, !side, (Phrase){.text = "..."}).text);
    return phrase.text;
}

static void sketch_options(Buffer *out, const bool *tested) {
    int count = 0;
    for (int i = 0; i < space_options()->count; i++)
        if (tested[i] && count++ < SKETCH_OPTIONS) {
            buffer_add_text(out, count > 1 ? ", " : "depends on ");
            add_word(out, space_options()->at[i].name, true);
        }
    if (count > SKETCH_OPTIONS)
        buffer_printf(out, " and %d more", count - SKETCH_OPTIONS);
}

static bool print_formula(Buffer *out, BDD condition, BDD care, int literals, bool quickly) {
    Search search;
    search_formula(&search, condition, care, literals, quickly);
    bool exact = search.best.text;
    if (exact)
        buffer_add_text(out, search.best.text);
    else if (!sketch_cubes(out, &search, 0) && !sketch_cubes(out, &search, 1))
        sketch_options(out, search.tested);
    end_search(&search);
    return exact;
}

bool formula_print_within(Buffer *out, BDD condition, BDD care, int literals) {
    return print_formula(out, condition, care, literals, false);
}

bool formula_print(Buffer *out, BDD condition, BDD care) {
    return print_formula(out, condition, care, FORMULA_USUAL_LITERALS, false);
}

bool formula_print_quickly(Buffer *out, BDD condition, BDD care) {
    return print_formula(out, condition, care, QUICK_LITERALS, true);
}

void formula_options(BDD condition, BDD care, bool quickly, bool *named) {
    Search search;
    search_formula(&search, condition, care, quickly ? QUICK_LITERALS : FORMULA_USUAL_LITERALS, quickly);
    if (!search.best.text)
        for (int i = 0; i < space_options()->count; i++)
            named[i] |= search.tested[i];
    else
        EACH (cube, search.covers[search.best_side].cubes)
            EACH (literal, *cube)
                named[literal->option] = true;
    end_search(&search);
}

// In a list, only what would end a word or be trimmed needs quotes.
static void add_list_word(Buffer *out, const char *word, const char *stops) {
    size_t length = strlen(word);
    if (word[strcspn(word, stops)] ||
        (length && (strchr("\" \t\v\f", *word) || strchr(" \t\v\f", word[length - 1]))))
        quote_word(out, word);
    else
        buffer_add_text(out, word);
}

void values_print(Buffer *out, const int *values) {
    const char *separator = "";
    buffer_add_text(out, "");
    for (int i = 0; i < space_options()->count; i++) {
        const Option *option = &space_options()->at[i];
        if (option->is_boolean && !values[i])
            continue;
        buffer_add_text(out, separator);
        separator = ",";
        add_list_word(out, option->name, ",=\r\n");
        if (!option->is_boolean) {
            buffer_add_char(out, '=');
            add_list_word(out, option->values.at[values[i]], ",\r\n");
        }
    }
}

void configuration_print(Buffer *out, BDD configuration) {
    int values[SPACE_MAX_OPTIONS];
    space_pick_values(configuration, values);
    values_print(out, values);
}
