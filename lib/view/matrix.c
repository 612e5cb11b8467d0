#include "view/matrix.h"

#include <math.h>
#include <string.h>

#include "formula/count.h"
#include "formula/print.h"

static BDD restricted(BDD set, BDD values) {
    return bdd_addref(bdd_restrict(set, values));
}

static BDD variable_of(const MutantRow *row) {
    return bdd_ithvar(space_first_variable(row->option));
}

const char *row_text(const MutantRow *row, const char *field) {
    return json_string_value(json_object_get(row->facts, field));
}

int row_line(const MutantRow *row) {
    return (int)json_integer_value(json_object_get(row->facts, "line"));
}

const char *matrix_source(const Matrix *matrix, const MutantRow *row) {
    const json_t *source =
        json_object_get(json_object_get(matrix->mutation, "sources"), row_text(row, "file"));
    const char *text = json_string_value(json_object_get(source, "text"));
    return text ? text : "";
}

static void find_rows(Matrix *matrix) {
    Map mutants = {.arena = &matrix->arena};
    matrix->other_variables = bddtrue;
    for (int option = space_options()->count - 1; option >= 0; option--) {
        if (option_is_mutant(option))
            map_enter(&mutants, space_options()->at[option].target)->number = option;
        else
            for (int bit = 0; bit < space_bits(option); bit++)
                set_update(&matrix->other_variables, bddop_and,
                           bdd_ithvar(space_first_variable(option) + bit));
    }
    size_t i;
    json_t *facts;
    json_array_foreach(json_object_get(matrix->mutation, "mutants"), i, facts) {
        MutantRow row = {.facts = facts};
        const MapEntry *entry = map_find(&mutants, row_text(&row, "name"));
        if (!entry)
            die("the report: its mutant %s is no option", row_text(&row, "name"));
        row.option = (int)entry->number;
        *PUSH(&matrix->arena, matrix->rows) = row;
    }
}

static bool is_endless(const Event *event) {
    return event->kind == EVENT_TIMEOUT ||
           (event->kind == EVENT_TEST &&
            (!strcmp(event->cause, CAUSE_TIMED_OUT) || strstr(event->cause, MUTANT_CUT_OFF)));
}

static void find_tests(Matrix *matrix) {
    Map numbers = {.arena = &matrix->arena};
    Runs runs = report_runs_by_part(&matrix->arena, matrix->report);
    EACH (run, runs)
        EACH (event, (*run)->events) {
            if (event->kind != EVENT_TEST || event->number == TEST_SKIP)
                continue;
            MapEntry *entry = map_enter(&numbers, event->text);
            if (!entry->number) {
                *PUSH(&matrix->arena, matrix->tests) = (Killer){event->text, .fails = bddfalse};
                entry->number = matrix->tests.count;
            }
            // An exact condition has nodes for every mutant, which for every test is too many.
            if (event->number == TEST_FAIL)
                set_absorb(&matrix->tests.at[entry->number - 1].fails, bddop_or,
                           strcmp((*run)->mode, MODE_REPLAY) ? event_condition(*run, event)
                                                             : bdd_addref(event->when));
        }
}

// The part of the set whose configurations leave it when their mutants are turned off.
static BDD due_to_mutants(const Matrix *matrix, BDD set) {
    BDD result = bdd_addref(set);
    set_absorb(&result, bddop_diff, restricted(set, matrix->unchanged));
    return result;
}

// By option: whether the set has a configuration with that mutant alone.
static void find_alone(const Matrix *matrix, BDD set, bool *is_in) {
    BDD mutants = bdd_addref(bdd_exist(set, matrix->other_variables));
    mutants_alone_in(mutants, is_in);
    bdd_delref(mutants);
}

// Releases the set.
static bool *alone_in(Matrix *matrix, BDD set) {
    bool *is_in = NEW_ARRAY(&matrix->arena, bool, space_options()->count);
    find_alone(matrix, set, is_in);
    bdd_delref(set);
    return is_in;
}

static bool fails_outside_tests(const Event *event) {
    return event->kind != EVENT_TEST && event_is_bad(event);
}

// Gives where some test fails that would not without the mutants, or something else does.
static BDD find_killers(Matrix *matrix) {
    BDD killed = bddfalse;
    bool *kills = NEW_ARRAY(&matrix->arena, bool, space_options()->count);
    for (int i = 0; i < matrix->tests.count; i++) {
        Killer *test = &matrix->tests.at[i];
        BDD caused = due_to_mutants(matrix, test->fails);
        find_alone(matrix, caused, kills);
        set_absorb(&killed, bddop_or, caused);
        EACH (row, matrix->rows)
            if (kills[row->option]) {
                *PUSH(&matrix->arena, row->killers) = i;
                test->kills++;
            }
    }
    EACH (row, matrix->rows)
        if (row->killers.count == 1)
            matrix->tests.at[row->killers.at[0]].kills_alone++;
    BDD failed = report_where(matrix->report, fails_outside_tests);
    set_absorb(&killed, bddop_or, due_to_mutants(matrix, failed));
    bdd_delref(failed);
    return killed;
}

static const char *partial_condition(Matrix *matrix, const MutantRow *row, BDD killed) {
    BDD alone = space_forget(matrix->unchanged, row->option);
    set_update(&alone, bddop_and, variable_of(row));
    BDD covered = restricted(matrix->report->covered, alone), when = restricted(killed, alone);
    Buffer formula = {0};
    set_update(&when, bddop_and, covered);
    if (when != covered)
        formula_print(&formula, when, covered);
    const char *text = formula.length ? arena_strdup(&matrix->arena, formula.bytes) : NULL;
    buffer_free(&formula);
    bdd_delref(alone);
    bdd_delref(covered);
    bdd_delref(when);
    return text;
}

static void judge_rows(Matrix *matrix) {
    const Report *report = matrix->report;
    BDD killed = find_killers(matrix), endless = report_where(report, is_endless);
    const bool *is_killed = alone_in(matrix, bdd_addref(killed));
    const bool *is_open = alone_in(matrix, report_uncovered(report));
    const bool *has_run = alone_in(matrix, bdd_addref(report->covered));
    const bool *hangs = alone_in(matrix, due_to_mutants(matrix, endless));
    EACH (row, matrix->rows) {
        if (is_killed[row->option]) {
            row->status = hangs[row->option] ? MUTANT_TIMED_OUT : MUTANT_KILLED;
            if (matrix->other_variables != bddtrue)
                row->killed_when = partial_condition(matrix, row, killed);
        } else {
            bool is_reached = json_is_true(json_object_get(row->facts, "reached"));
            row->is_undecided = is_reached && (is_open[row->option] || !has_run[row->option]);
            row->status = is_reached && !row->is_undecided ? MUTANT_SURVIVED : MUTANT_UNCOVERED;
        }
        matrix->counts[row->status]++;
    }
    bdd_delref(killed);
    bdd_delref(endless);
}

void matrix_open(Matrix *matrix, const Report *report) {
    if (!report->header.mutation)
        die("the report: it has no mutants; `vtest --mutate PREFIXES --report FILE` writes one that has");
    *matrix = (Matrix){report, .mutation = mutation_parse(report->header.mutation, "the report"),
                       .unchanged = mutants_at_most(0), .failed = report_failed(report)};
    find_rows(matrix);
    find_tests(matrix);
    judge_rows(matrix);
}

void matrix_close(Matrix *matrix) {
    EACH (test, matrix->tests)
        bdd_delref(test->fails);
    bdd_delref(matrix->unchanged);
    bdd_delref(matrix->other_variables);
    bdd_delref(matrix->failed);
    json_decref(matrix->mutation);
    arena_free(&matrix->arena);
}

double matrix_score(const Matrix *matrix) {
    int caught = matrix->counts[MUTANT_KILLED] + matrix->counts[MUTANT_TIMED_OUT];
    return matrix->rows.count ? 100.0 * caught / matrix->rows.count : 100;
}

double matrix_shown_score(const Matrix *matrix) {
    return floor(matrix_score(matrix) * 10 + 1e-9) / 10;
}

bool matrix_unchanged_fails(const Matrix *matrix) {
    return sets_meet(matrix->failed, matrix->unchanged);
}

// The values of the options that are no mutants in the first valid configuration.
static BDD first_others(const Matrix *matrix) {
    BDD first = space_pick(matrix->report->valid);
    BDD mutant_variables = bdd_addref(bdd_support(matrix->unchanged));
    BDD others = matrix->rows.count ? bdd_addref(bdd_exist(first, mutant_variables)) : bdd_addref(first);
    bdd_delref(first);
    bdd_delref(mutant_variables);
    return others;
}

// The configurations in which the test passes, or else fails for each of their mutants alone.
static BDD subsumed_for(Matrix *scratch, BDD fails) {
    const bool *kills = alone_in(scratch, bdd_addref(fails));
    BDD allowed = bddtrue;
    for (int option = space_options()->count - 1; option >= 0; option--)
        if (option_is_mutant(option) && !kills[option])
            set_update(&allowed, bddop_and, bdd_nithvar(space_first_variable(option)));
    set_update(&allowed, bddop_invimp, fails);
    return allowed;
}

// Two mutants of one instruction are just the one that hides the other.
static void leave_out_hidden(const Matrix *matrix, Arena *arena, BDD *sets) {
    Map earlier = {.arena = arena}; // by an instruction's first mutant: that one of those so far is on
    for (int i = 0; i < matrix->rows.count && *sets != bddfalse; i++) {
        const MutantRow *row = &matrix->rows.at[i];
        const char *first = row_text(row, "hidden_by");
        MapEntry *entry = map_enter(&earlier, first ? first : row_text(row, "name"));
        BDD any = (BDD)entry->number;
        set_absorb(sets, bddop_diff, set_apply(any, bddop_and, variable_of(row)));
        set_update(&any, bddop_or, variable_of(row));
        entry->number = any;
    }
    for (uint32_t i = 0; i < earlier.capacity; i++)
        bdd_delref((BDD)earlier.entries[i].number);
}

BDD matrix_subsuming(const Matrix *matrix) {
    Matrix scratch = {.other_variables = matrix->other_variables};
    BDD others = first_others(matrix), single = mutants_at_most(1), killed = bddfalse;
    BDD result = set_apply(matrix->report->covered, bddop_diff, single);
    set_update(&result, bddop_and, others);
    leave_out_hidden(matrix, &scratch.arena, &result);
    for (int i = 0; i < matrix->tests.count && result != bddfalse; i++) {
        BDD fails = due_to_mutants(matrix, matrix->tests.at[i].fails);
        set_update(&fails, bddop_and, others);
        set_absorb(&result, bddop_and, subsumed_for(&scratch, fails));
        set_absorb(&killed, bddop_or, fails);
    }
    set_absorb(&result, bddop_and, killed);
    bdd_delref(others);
    bdd_delref(single);
    arena_free(&scratch.arena);
    return result;
}

BDD matrix_repairs(const Matrix *matrix) {
    if (!matrix_unchanged_fails(matrix))
        return bddfalse;
    BDD doubtful = report_uncovered(matrix->report), passing = first_others(matrix);
    set_update(&doubtful, bddop_or, matrix->failed);
    set_update(&passing, bddop_and, matrix->report->covered);
    set_absorb(&passing, bddop_diff, bdd_addref(bdd_exist(doubtful, matrix->other_variables)));
    bdd_delref(doubtful);
    if (passing == bddfalse)
        return passing;
    BDD smallest = smallest_configuration(passing);
    int order = 0;
    EACH (row, matrix->rows)
        order += space_value_in(smallest, row->option);
    bdd_delref(smallest);
    set_absorb(&passing, bddop_and, mutants_at_most(order));
    return passing;
}
