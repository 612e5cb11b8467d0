// Lays options out as BDD variables, and keeps BuDDy quiet and within bounds.
#include "formula/space.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// The table starts small enough to set up in a millisecond, and doubles; the caches grow with it.
enum { FIRST_NODES = 1 << 16, NODES_PER_CACHE_ENTRY = 8, MIN_FREE_PERCENT = 40 };

static struct {
    const Options *options;
    Arena arena;
    int *first_variable; // by option, and one past the last
    int *option_of;      // by variable
    BDD all;
    int node_limit;
} space;

static void on_error(int code) {
    die("conditions: %s", bdd_errstring(code));
}

// The limit is checked here, after a collection, because BuDDy's own limit leaves it in an error state.
static void on_collection(int starting, bddGbcStat *table) {
    if (!starting && table->nodes - table->freenodes > space.node_limit)
        die(SPACE_FULL ": they need more than %d BDD nodes", space.node_limit);
}

void space_need_variables(int count) {
    // BuDDy may reserve a slot of this stack before it fills it, and a collection reads every reserved slot.
    extern int *bddrefstack;
    if (count <= bdd_varnum())
        return;
    bdd_setvarnum(count);
    memset(bddrefstack, 0, 2 * (size_t)count * sizeof *bddrefstack);
}

static void check_limits(const Options *options) {
    if (options->count > SPACE_MAX_OPTIONS)
        die("options: there are %d, and the limit is %d", options->count, SPACE_MAX_OPTIONS);
    EACH (option, *options)
        if (option->values.count < 1 || option->values.count > SPACE_MAX_VALUES)
            die("option %s: it has %d values, and may have 1 to %d", option->name, option->values.count,
                SPACE_MAX_VALUES);
}

static void lay_out(const Options *options) {
    space.first_variable = NEW_ARRAY(&space.arena, int, options->count + 1);
    for (int i = 0; i < options->count; i++) {
        int bits = 0;
        while (1 << bits < options->at[i].values.count)
            bits++;
        space.first_variable[i + 1] = space.first_variable[i] + bits;
    }
    space.option_of = NEW_ARRAY(&space.arena, int, space.first_variable[options->count]);
    for (int i = 0; i < options->count; i++)
        for (int bit = 0; bit < space_bits(i); bit++)
            space.option_of[space.first_variable[i] + bit] = i;
}

// The variable that holds this bit of the option's value index, bit 0 being the lowest.
static int variable_of(int option, int bit) {
    return space.first_variable[option + 1] - 1 - bit;
}

static BDD values_in_range(int option) {
    int last = space.options->at[option].values.count - 1;
    BDD at_most = bddtrue;
    for (int bit = 0; bit < space_bits(option); bit++)
        set_update(&at_most, last >> bit & 1 ? bddop_or : bddop_and, bdd_nithvar(variable_of(option, bit)));
    return at_most;
}

void space_open(const Options *options) {
    check_limits(options);
    space_close();
    if (bdd_init(FIRST_NODES, FIRST_NODES / NODES_PER_CACHE_ENTRY) < 0)
        die("out of memory");
    bdd_error_hook(on_error);
    bdd_gbc_hook(on_collection);
    bdd_setcacheratio(NODES_PER_CACHE_ENTRY);
    bdd_setminfreenodes(MIN_FREE_PERCENT);
    bdd_setmaxincrease(SPACE_MAX_NODES);
    space.options = options;
    space.node_limit = SPACE_MAX_NODES;
    lay_out(options);
    int variables = space.first_variable[options->count];
    space_need_variables(variables ? variables : 1);
    space.all = bddtrue;
    for (int i = options->count - 1; i >= 0; i--)
        set_absorb(&space.all, bddop_and, values_in_range(i));
}

void space_close(void) {
    if (!space.options)
        return;
    bdd_done();
    arena_free(&space.arena);
    space.options = NULL;
}

const Options *space_options(void) {
    return space.options;
}

int space_limit_nodes(int limit) {
    int old = space.node_limit;
    space.node_limit = limit;
    return old;
}

int space_first_variable(int option) {
    return space.first_variable[option];
}

int space_bits(int option) {
    return space.first_variable[option + 1] - space.first_variable[option];
}

int space_top_option(BDD set) {
    return set == bddtrue || set == bddfalse ? space.options->count : space.option_of[bdd_var(set)];
}

BDD space_follow(BDD set, int option, int value) {
    while (space_top_option(set) == option)
        set = value >> (variable_of(option, 0) - bdd_var(set)) & 1 ? bdd_high(set) : bdd_low(set);
    return set;
}

static void require_value(BDD *set, int option, int value) {
    for (int bit = 0; bit < space_bits(option); bit++) {
        int variable = variable_of(option, bit);
        set_update(set, bddop_and, value >> bit & 1 ? bdd_ithvar(variable) : bdd_nithvar(variable));
    }
}

BDD space_option_is(int option, int value) {
    BDD set = bddtrue;
    require_value(&set, option, value);
    return set;
}

BDD space_all(void) {
    return bdd_addref(space.all);
}

BDD space_configuration(const int *values) {
    BDD set = bddtrue;
    for (int i = space.options->count - 1; i >= 0; i--)
        require_value(&set, i, values[i]);
    return set;
}

void space_pick_values(BDD set, int *values) {
    BDD real = set_apply(set, bddop_and, space.all), rest = real;
    if (real == bddfalse)
        die("conditions: there is no configuration to choose from");
    for (int i = 0; i < space.options->count; i++) {
        values[i] = 0;
        while (space_follow(rest, i, values[i]) == bddfalse)
            values[i]++;
        rest = space_follow(rest, i, values[i]);
    }
    bdd_delref(real);
}

BDD space_pick(BDD set) {
    Arena arena = {0};
    int *values = NEW_ARRAY(&arena, int, space.options->count);
    space_pick_values(set, values);
    BDD configuration = space_configuration(values);
    arena_free(&arena);
    return configuration;
}

int space_value_in(BDD configuration, int option) {
    int value = 0;
    for (BDD rest = configuration; space_top_option(rest) <= option;) {
        bool high = bdd_low(rest) == bddfalse;
        if (high && space_top_option(rest) == option)
            value |= 1 << (variable_of(option, 0) - bdd_var(rest));
        rest = high ? bdd_high(rest) : bdd_low(rest);
    }
    return value;
}

static int all_bits(int option) {
    return (1 << space_bits(option)) - 1;
}

// Takes over the reference to `variables`.
static BDD quantify(BDD set, BDD variables) {
    BDD result = bdd_addref(bdd_appex(set, space.all, bddop_and, variables));
    bdd_delref(variables);
    set_update(&result, bddop_and, space.all);
    return result;
}

BDD space_forget(BDD set, int option) {
    return quantify(set, space_option_is(option, all_bits(option)));
}

BDD space_keep_only(BDD set, const bool *kept) {
    BDD variables = bddtrue;
    for (int i = space.options->count - 1; i >= 0; i--)
        if (!kept[i])
            require_value(&variables, i, all_bits(i));
    return quantify(set, variables);
}

BDD set_apply(BDD left, int operation, BDD right) {
    return bdd_addref(bdd_apply(left, right, operation));
}

void set_update(BDD *target, int operation, BDD operand) {
    BDD result = set_apply(*target, operation, operand);
    bdd_delref(*target);
    *target = result;
}

void set_absorb(BDD *target, int operation, BDD operand) {
    set_update(target, operation, operand);
    bdd_delref(operand);
}

static BDD cofactor(BDD set, int variable, bool value) {
    return bdd_var(set) != variable ? set : value ? bdd_high(set) : bdd_low(set);
}

// Tries one path, as low as it can be. That makes no node, where a conjunction may make some for each option.
static bool first_path_is_common(BDD left, BDD right) {
    while (left != bddfalse && right != bddfalse && left != bddtrue && right != bddtrue) {
        int variable = bdd_var(left) < bdd_var(right) ? bdd_var(left) : bdd_var(right);
        bool value =
            cofactor(left, variable, false) == bddfalse || cofactor(right, variable, false) == bddfalse;
        left = cofactor(left, variable, value);
        right = cofactor(right, variable, value);
    }
    return left != bddfalse && right != bddfalse;
}

bool sets_meet(BDD left, BDD right) {
    return first_path_is_common(left, right) || bdd_and(left, right) != bddfalse;
}

// bdd_satcount multiplies zero by infinity once there are more variables than a double has exponents.
double set_magnitude(BDD set) {
    enum { SAFE_EXPONENT = 1000 };
    if (bdd_varnum() <= SAFE_EXPONENT)
        return bdd_satcount(set);
    return set == bddfalse ? 0 : round(exp2(fmin(bdd_satcountln(set), SAFE_EXPONENT)));
}
