// Properties of lib/formula on random sets, against truth tables.
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/attempt.h"
#include "formula/cnf.h"
#include "formula/count.h"
#include "formula/model.h"
#include "formula/nodes.h"
#include "formula/parse.h"
#include "formula/print.h"
#include "random_sets.h"

static bool means(const char *formula, BDD set, BDD care) {
    return !sets_meet(set_apply(formula_parse(formula, "printed"), bddop_xor, set), care);
}

static void check_printing(BDD set, BDD care) {
    Buffer text = {0};
    bool exact = formula_print_within(&text, set, care, 1000);
    CHECK(exact);
    CHECK(means(text.bytes, set, care));
    buffer_clear(&text);
    if (formula_print_quickly(&text, set, care))
        CHECK(means(text.bytes, set, care));
    buffer_clear(&text);
    if (formula_print_within(&text, set, care, 3))
        CHECK(means(text.bytes, set, care));
    else
        CHECK(strstr(text.bytes, "...") || strstr(text.bytes, "depends on"));
    buffer_free(&text);
}

static int options_on(BDD configuration) {
    int on = 0;
    for (int i = 0; i < options.count; i++)
        on += space_value_in(configuration, i) != 0;
    return on;
}

static void collect(const int *values, void *set) {
    BDD member = space_configuration(values);
    CHECK(!sets_meet(member, *(BDD *)set));
    set_update(set, bddop_or, member);
}

static void check_members(BDD set) {
    int members = 0, fewest_on = options.count;
    EACH (configuration, configurations)
        if (sets_meet(*configuration, set)) {
            members++;
            fewest_on = options_on(*configuration) < fewest_on ? options_on(*configuration) : fewest_on;
        }
    CHECK(strtol(count_text(&arena, set), NULL, 10) == members);
    BDD listed = bddfalse, sampled = bddfalse;
    set_visit(set, 0, 0, collect, &listed);
    set_visit(set, 7, 1, collect, &sampled);
    CHECK(listed == set && bdd_apply(sampled, set, bddop_diff) == bddfalse);
    CHECK(strtol(count_text(&arena, sampled), NULL, 10) == (members < 7 ? members : 7));
    if (!members)
        return;
    BDD smallest = smallest_configuration(set), picked = space_pick(set);
    CHECK(sets_meet(smallest, set) && options_on(smallest) == fewest_on && sets_meet(picked, set));
    Buffer list = {0};
    configuration_print(&list, picked);
    CHECK(configuration_parse(list.bytes, "list") == picked);
    buffer_free(&list);
}

static void check_nodes(void) {
    NodeWriter writer = {0};
    NodeReader reader = {0};
    Buffer lines = {0};
    for (int i = 0; i < 50; i++) {
        BDD set = random_set(4);
        buffer_clear(&lines);
        buffer_add_text(&lines, "");
        int id = nodes_write(&writer, set, &lines);
        for (const char *line = lines.bytes; *line; line = strchr(line, '\n') + 1)
            CHECK(nodes_read_line(&reader, line, "nodes"));
        CHECK(nodes_get(&reader, id, "nodes") == set);
        bdd_delref(set);
        bdd_gbc();
    }
    buffer_free(&lines);
    nodes_free_writer(&writer);
    nodes_free_reader(&reader);
}

static void check_spelling(const char *care, const char *formula, const char *wanted) {
    Buffer text = {0};
    formula_print(&text, formula_parse(formula, "formula"), formula_parse(care, "care"));
    if (strcmp(text.bytes, wanted) != 0)
        die("%s within %s: wanted %s, got %s", formula, care, wanted, text.bytes);
    buffer_free(&text);
}

static void check_spellings(void) {
    static const char one_of[] = "(A | B | C) & !(A & B) & !(A & C) & !(B & C)";
    check_spelling("true", "B & A | A & C", "A & (B | C)");
    check_spelling("true", "(A | B) & (C | D)", "(A | B) & (C | D)");
    check_spelling("true", "A -> B -> C", "!A | !B | C");
    check_spelling("true", "not A and B or false", "!A & B");
    check_spelling("true", "LEVEL=1 | LEVEL=2", "LEVEL!=3");
    check_spelling("true", "!(\"my mode\"!=\"a,b\")", "\"my mode\"=\"a,b\"");
    check_spelling("A -> B", "A & B", "A");
    check_spelling("A <-> B & C", "B & C", "A");
    check_spelling(one_of, "!A & !C", "B");
    check_spelling(one_of, "A | C", "!B");
}

// Variables 1 to 4 are the booleans, and 5 to 8 are projected away.
static void check_projection(void) {
    enum { VARIABLES = 8, NAMED = 4, CLAUSES = 10 };
    Buffer text = {0};
    buffer_printf(&text, "c 1 A\nc 2 B\nc 3 C\nc 4 D\np cnf %d %d\n", VARIABLES, CLAUSES);
    bool broken[1 << VARIABLES] = {0};
    int planted = roll(1 << VARIABLES); // one solution, so that the model is not empty
    for (int clause = 0; clause < CLAUSES; clause++) {
        int wanted_on = 0, wanted_off = 0;
        for (int i = roll(3); i >= 0; i--) {
            int variable = roll(VARIABLES), on = i ? roll(2) : planted >> variable & 1;
            *(on ? &wanted_on : &wanted_off) |= 1 << variable;
            buffer_printf(&text, "%d ", on ? variable + 1 : -variable - 1);
        }
        buffer_add_text(&text, "0\n");
        for (int row = 0; row < LENGTH(broken); row++)
            broken[row] |= !(row & wanted_on) && !(~row & wanted_off);
    }
    Arena scratch = {0};
    Cnf cnf = dimacs_parse(&scratch, text.bytes, "model");
    cnf_allow_seconds(&cnf, INT_MAX);
    BDD model = cnf_solve(&cnf);
    CHECK(cnf_eliminate(&cnf) == model);
    arena_free(&scratch);
    EACH (configuration, configurations) {
        int row = 0;
        for (int i = 0; i < NAMED; i++)
            row |= space_value_in(*configuration, option_find((char[]){(char)('A' + i), '\0'})) << i;
        while (row < LENGTH(broken) && broken[row])
            row += 1 << NAMED;
        CHECK(sets_meet(model, *configuration) == (row < LENGTH(broken)));
    }
    buffer_free(&text);
}

// Pairing each variable of the first half with one of the second takes 2^30 nodes.
static void blow_up(void *unused) {
    (void)unused;
    BDD set = bddtrue;
    space_need_variables(60);
    for (int i = 0; i < 30; i++)
        set_absorb(&set, bddop_and, set_apply(bdd_ithvar(i), bddop_biimp, bdd_ithvar(30 + i)));
}

int main(void) {
    open_test_space();
    for (int i = 0; i < 400; i++) {
        BDD set = random_set(4);
        check_members(set);
        check_printing(set, i % 2 ? space_all() : random_set(3));
        check_projection();
    }
    check_nodes();
    check_spellings();
    space_limit_nodes(50000);
    CHECK(!attempt(blow_up, NULL) && strstr(diag_message(), "more than 50000 BDD nodes"));
    space_limit_nodes(SPACE_MAX_NODES);
    check_spellings();
    space_close();
    return 0;
}
