#include "view/mutants.h"

#include <string.h>

#include "formula/count.h"
#include "report/json.h"
#include "view/matrix.h"

static const struct {
    const char *ours, *schema;
} status_names[MUTANT_STATUSES] = {
    [MUTANT_KILLED] = {"killed", "Killed"},
    [MUTANT_TIMED_OUT] = {"timed-out", "Timeout"},
    [MUTANT_SURVIVED] = {"survived", "Survived"},
    [MUTANT_UNCOVERED] = {"uncovered", "NoCoverage"},
};

static json_t *json_of_killers(const Matrix *matrix, const MutantRow *row) {
    json_t *names = json_array();
    EACH (killer, row->killers)
        json_array_append_new(names, json_of_text(matrix->tests.at[*killer].name));
    return names;
}

static json_t *json_of_row(const MutantRow *row, const char *killers_key, json_t *killers) {
    json_t *object = json_copy(row->facts);
    json_object_update_new(object, json_pack("{ss so ss*}", "status", status_names[row->status].ours,
                                             killers_key, killers, "killed_when", row->killed_when));
    return object;
}

void view_mutants(const Report *report, FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    EACH (row, matrix.rows)
        json_print_line(out, json_of_row(row, "killed_by", json_of_killers(&matrix, row)));
    matrix_close(&matrix);
}

void view_killers(const Report *report, FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    EACH (test, matrix.tests)
        json_print_line(out, json_pack("{so si si}", "test", json_of_text(test->name), "kills", test->kills,
                                       "kills_alone", test->kills_alone));
    matrix_close(&matrix);
}

void print_mutant_page_data(const Report *report, FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    json_t *mutants = json_array(), *tests = json_array();
    EACH (row, matrix.rows) {
        json_t *killers = json_array();
        EACH (killer, row->killers)
            json_array_append_new(killers, json_integer(*killer));
        json_array_append_new(mutants, json_of_row(row, "killers", killers));
    }
    EACH (test, matrix.tests)
        json_array_append_new(tests, json_pack("{so si si sb}", "name", json_of_text(test->name), "kills",
                                               test->kills, "kills_alone", test->kills_alone,
                                               "fails_unchanged", sets_meet(test->fails, matrix.unchanged)));
    json_t *sources = json_object_get(matrix.mutation, "sources");
    json_print_line(out,
                    json_pack("{sf sb so so so}", "score", matrix_shown_score(&matrix), "is_complete",
                              report->covered == report->valid, "mutants", mutants, "tests", tests, "sources",
                              json_is_object(sources) ? json_incref(sources) : json_object()));
    matrix_close(&matrix);
}

static void print_set(const int *values, void *out) {
    const char *separator = "";
    for (int option = 0; option < space_options()->count; option++)
        if (values[option] && option_is_mutant(option)) {
            fprintf(out, "%s%s", separator, space_options()->at[option].target);
            separator = ",";
        }
    fputc('\n', out);
}

static void print_sets(const Report *report, BDD find(const Matrix *), FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    BDD sets = find(&matrix);
    if (sets != bddfalse)
        set_visit(sets, 0, 0, print_set, out);
    bdd_delref(sets);
    matrix_close(&matrix);
}

void view_subsuming(const Report *report, FILE *out) {
    print_sets(report, matrix_subsuming, out);
}

void view_repairs(const Report *report, FILE *out) {
    print_sets(report, matrix_repairs, out);
}

// The member with this key, which is added if need be. Releases `fresh`.
static json_t *member_or(json_t *object, const char *key, json_t *fresh) {
    if (!json_object_get(object, key))
        json_object_set(object, key, fresh);
    json_decref(fresh);
    return json_object_get(object, key);
}

// Class files have no columns, so a mutant spans its line.
static json_t *schema_mutant(const Matrix *matrix, const MutantRow *row) {
    int line = row_line(row) > 0 ? row_line(row) : 1;
    return json_pack("{ss ss ss ss so s{s{si si} s{si si}}}", "id", row_text(row, "name"), "mutatorName",
                     row_text(row, "operator"), "description", row_text(row, "description"), "status",
                     row->is_undecided ? "Pending" : status_names[row->status].schema, "killedBy",
                     json_of_killers(matrix, row), "location", "start", "line", line, "column", 1, "end",
                     "line", line + 1, "column", 1);
}

void view_mutation_json(const Report *report, FILE *out) {
    enum { GOOD_SCORE = 80, POOR_SCORE = 60 }; // the schema demands thresholds, which only colour a page
    Matrix matrix;
    matrix_open(&matrix, report);
    json_t *files = json_object(), *test_files = json_object();
    EACH (row, matrix.rows) {
        const char *name = row_text(row, "file");
        const json_t *source = json_object_get(json_object_get(matrix.mutation, "sources"), name);
        const char *path = json_string_value(json_object_get(source, "path"));
        json_t *file = member_or(
            files, path ? path : name,
            json_pack("{ss ss s[]}", "language", "java", "source", matrix_source(&matrix, row), "mutants"));
        json_array_append_new(json_object_get(file, "mutants"), schema_mutant(&matrix, row));
    }
    EACH (test, matrix.tests) {
        json_t *class = json_of_text(arena_strndup(&matrix.arena, test->name, strcspn(test->name, "#")));
        json_t *file = member_or(test_files, json_string_value(class), json_pack("{s[]}", "tests"));
        json_array_append_new(
            json_object_get(file, "tests"),
            json_pack("{so so}", "id", json_of_text(test->name), "name", json_of_text(test->name)));
        json_decref(class);
    }
    json_print_line(out, json_pack("{ss s{si si} s{ss ss} so so}", "schemaVersion", "2", "thresholds", "high",
                                   GOOD_SCORE, "low", POOR_SCORE, "framework", "name", "vlift", "version",
                                   VLIFT_VERSION, "files", files, "testFiles", test_files));
    matrix_close(&matrix);
}
