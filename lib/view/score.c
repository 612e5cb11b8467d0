// The verdict of a job with mutants.
#include <string.h>

#include "formula/count.h"
#include "view/matrix.h"
#include "view/mutants.h"
#include "view/text.h"

enum { MOST_ROWS = 20, EXIT_FAILED = 1, EXIT_NOT_COVERED = 3 };

static const char *source_line(Matrix *matrix, const MutantRow *row) {
    const char *text = row_line(row) > 0 ? matrix_source(matrix, row) : "";
    for (int line = 1; *text && line < row_line(row); line++) {
        text += strcspn(text, "\n");
        text += *text != '\0';
    }
    text += strspn(text, " \t");
    return arena_strndup(&matrix->arena, text, strcspn(text, "\r\n"));
}

static void print_line(const Pen *pen, Style style, const char *text) {
    pen_write(pen, style, text);
    fputc('\n', pen->file);
}

static bool survives(const MutantRow *row) {
    return row->status == MUTANT_SURVIVED;
}

static bool survives_somewhere(const MutantRow *row) {
    return row->killed_when != NULL;
}

static void print_rows(Matrix *matrix, const Pen *pen, const char *title, bool is_wanted(const MutantRow *)) {
    Arena *arena = &matrix->arena;
    int count = 0;
    EACH (row, matrix->rows) {
        if (!is_wanted(row) || ++count > MOST_ROWS)
            continue;
        if (count == 1)
            fprintf(pen->file, "  %s:\n", title);
        const char *when = row->killed_when ? arena_printf(arena, "; killed if %s", row->killed_when) : "";
        print_line(pen, STYLE_PLAIN,
                   arena_printf(arena, "    %s:%d: %s (%s)%s", row_text(row, "file"), row_line(row),
                                row_text(row, "description"), row_text(row, "name"), when));
        const char *source = source_line(matrix, row);
        if (*source)
            print_line(pen, STYLE_FAINT, arena_printf(arena, "        %s", source));
    }
    if (count > MOST_ROWS)
        fprintf(pen->file, "    and %d more; `vshow --mutants REPORT` lists all\n", count - MOST_ROWS);
}

static void print_tests(const Matrix *matrix, FILE *out) {
    int idle = 0, redundant = 0;
    EACH (test, matrix->tests) {
        idle += !test->kills;
        redundant += test->kills && !test->kills_alone;
    }
    fprintf(out, "  tests: %d kill a mutant that no other does, %d only what others kill too, %d nothing\n",
            matrix->tests.count - idle - redundant, redundant, idle);
}

static void print_failures(Matrix *matrix, const Pen *pen) {
    int count = 0;
    print_line(pen, STYLE_BAD, "  the unchanged program fails");
    EACH (test, matrix->tests)
        if (sets_meet(test->fails, matrix->unchanged) && count++ < MOST_ROWS)
            print_line(pen, STYLE_PLAIN, arena_printf(&matrix->arena, "    %s", test->name));
    if (count > MOST_ROWS)
        fprintf(pen->file, "    and %d more\n", count - MOST_ROWS);
}

// Releases the sets.
static void print_count(Matrix *matrix, BDD sets, const char *what, const char *view, FILE *out) {
    if (sets != bddfalse)
        fprintf(out, "  %s: %s; `vshow --%s REPORT` lists them\n", what, count_text(&matrix->arena, sets),
                view);
    bdd_delref(sets);
}

static void print_score(Matrix *matrix, FILE *out) {
    const Report *report = matrix->report;
    Pen pen = pen_for(out);
    int undecided = 0;
    EACH (row, matrix->rows)
        undecided += row->is_undecided;
    fprintf(out, "%s: %d mutant%s in %d run%s, %.1f s: score %.1f%%; ", diag_tool(), matrix->rows.count,
            matrix->rows.count == 1 ? "" : "s", report->starts, report->starts == 1 ? "" : "s",
            report->seconds, matrix_shown_score(matrix));
    fprintf(out, "%d killed, %d timed out, %d survived, %d uncovered\n", matrix->counts[MUTANT_KILLED],
            matrix->counts[MUTANT_TIMED_OUT], matrix->counts[MUTANT_SURVIVED],
            matrix->counts[MUTANT_UNCOVERED]);
    if (report->covered != report->valid)
        fprintf(out, "  not covered: some configurations (%s), so killers may be missing\n",
                *report->stopped ? report->stopped : "the job did not finish");
    if (undecided)
        fprintf(out, "  %d of the uncovered are reached by tests, but have not been run with all\n",
                undecided);
    if (matrix_unchanged_fails(matrix))
        print_failures(matrix, &pen);
    print_count(matrix, matrix_repairs(matrix), "candidate repairs", "repairs", out);
    print_rows(matrix, &pen, "survived", survives);
    print_rows(matrix, &pen, "killed in some configurations only", survives_somewhere);
    print_tests(matrix, out);
    print_count(matrix, matrix_subsuming(matrix), "strongly subsuming higher-order mutants", "subsuming",
                out);
}

void view_score(const Report *report, FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    print_score(&matrix, out);
    matrix_close(&matrix);
}

int mutation_verdict(const Report *report, double least_score, FILE *out) {
    Matrix matrix;
    matrix_open(&matrix, report);
    if (out)
        print_score(&matrix, out);
    bool is_complete = report->covered == report->valid, fails = matrix_unchanged_fails(&matrix);
    bool is_low = is_complete && matrix_score(&matrix) < least_score;
    if (is_low)
        warn("--min-score %g: the score is only %.1f%%", least_score, matrix_shown_score(&matrix));
    matrix_close(&matrix);
    return !is_complete ? EXIT_NOT_COVERED : is_low || fails ? EXIT_FAILED : 0;
}
