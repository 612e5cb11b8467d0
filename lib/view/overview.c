// The default view: every line under its condition, then the verdict.
#include <unistd.h>

#include "formula/count.h"
#include "formula/print.h"
#include "formula/strength.h"
#include "view/effects.h"
#include "view/files.h"
#include "view/mutants.h"
#include "view/overview.h"
#include "view/suite.h"
#include "view/view.h"

enum { MOST_FAILURES_SHOWN = 50, MOST_BESIDE_TESTS = 3 };

static const char *label_of(Digest *digest, BDD condition) {
    if (condition == digest->report->covered)
        return "";
    return arena_printf(&digest->arena, "[%s]", digest_formula(digest, condition));
}

// Off a terminal the program's bytes pass unchanged.
static void print_line_text(const Pen *pen, const Line *line) {
    size_t length = line->length - (line->text[line->length - 1] == '\n');
    pen_write(pen, STYLE_FAINT, line->continues ? "…" : "");
    if (pen->is_terminal)
        pen_write_bytes(pen, line->text, length - (length && line->text[length - 1] == '\r'));
    else
        fwrite(line->text, 1, length, pen->file);
    pen_write(pen, STYLE_FAINT, line->goes_on ? "…" : "");
    fputc('\n', pen->file);
}

void print_lines(Digest *digest, const Lines *lines, FILE *out, FILE *err) {
    const char **labels = NEW_ARRAY(&digest->arena, const char *, lines->count);
    int width = 0;
    for (int i = 0; i < lines->count; i++) {
        bool repeats = i && lines->at[i].when == lines->at[i - 1].when;
        labels[i] = repeats ? labels[i - 1] : label_of(digest, lines->at[i].when);
        widen_column(&width, labels[i]);
    }
    const Pen pens[] = {[STREAM_STDOUT] = pen_for(out), [STREAM_STDERR] = pen_for(err)};
    for (int i = 0; i < lines->count; i++) {
        const Pen *pen = &pens[lines->at[i].stream];
        if (i && lines->at[i].stream != lines->at[i - 1].stream)
            fflush(pens[lines->at[i - 1].stream].file);
        if (width || *labels[i])
            pen_column(pen, STYLE_CONDITION, labels[i], width);
        print_line_text(pen, &lines->at[i]);
    }
    fflush(out);
}

static void print_count(Digest *digest, const Pen *pen, const char **separator, Style style, BDD set,
                        const char *what) {
    if (set == bddfalse)
        return;
    fputs(*separator, pen->file);
    pen_write(pen, style, arena_printf(&digest->arena, "%s %s", count_text(&digest->arena, set), what));
    *separator = ", ";
}

static void print_counts(Digest *digest, const Pen *pen, BDD uncovered) {
    const Report *report = digest->report;
    const char *total = count_text(&digest->arena, report->valid), *separator = ": ";
    fprintf(pen->file, "%s: %s configuration%s in %d run%s, %.1f s", diag_tool(), total, plural(total),
            report->starts, report->starts == 1 ? "" : "s", report->seconds);
    int always;
    BDD failed = suite_failed_by_options(digest, &always),
        passed = set_apply(report->covered, bddop_diff, failed);
    print_count(digest, pen, &separator, STYLE_GOOD, passed, "pass");
    print_count(digest, pen, &separator, STYLE_BAD, failed, "fail");
    print_count(digest, pen, &separator, STYLE_BAD, uncovered, "not covered");
    if (always)
        pen_write(pen, STYLE_BAD,
                  arena_printf(&digest->arena, ", apart from %d %s in all", always,
                               always == 1 ? "test that fails" : "tests that fail"));
    bdd_delref(passed);
    bdd_delref(failed);
    fputc('\n', pen->file);
}

static void print_failures(Digest *digest, const Pen *pen, bool with_tests, int most) {
    Arena *arena = &digest->arena;
    VEC(const Failure *) chosen = {0};
    EACH (failure, digest->failures)
        if (with_tests || !*failure->test)
            *PUSH(arena, chosen) = failure;
    int shown = chosen.count < most ? chosen.count : most, width = 0;
    for (int i = 0; i < shown; i++)
        widen_column(&width, digest_label(digest, chosen.at[i]->when));
    for (int i = 0; i < shown; i++) {
        const Failure *failure = chosen.at[i];
        pen_row(pen, digest_label(digest, failure->when), width, STYLE_PLAIN, failure_text(arena, failure));
        const char *count = count_text(arena, failure->when),
                   *smallest = configuration_text(arena, failure->smallest);
        pen_row(pen, "", width, STYLE_FAINT,
                arena_printf(arena, "%s configuration%s; the smallest: %s", count, plural(count),
                             *smallest ? smallest : "all options off"));
        const char *command = digest_repeat_command(digest, failure->when);
        if (command)
            pen_row(pen, "", width, STYLE_FAINT, arena_printf(arena, "to repeat: %s", command));
    }
    if (shown < chosen.count)
        fprintf(pen->file, "  and %d more causes, which `vshow --failures REPORT` lists\n",
                chosen.count - shown);
}

static void print_uncovered(const Digest *digest, const Pen *pen, BDD uncovered) {
    const Report *report = digest->report;
    Buffer text = {0};
    formula_print(&text, uncovered, report->valid);
    if (*report->stopped || !report->finished)
        buffer_printf(&text, " (%s)", report->finished ? report->stopped : "the report was cut short");
    fputs("  not covered: ", pen->file);
    pen_write(pen, STYLE_PLAIN, text.bytes);
    fputc('\n', pen->file);
    buffer_free(&text);
    if (report->covered != bddfalse)
        fprintf(pen->file, "  the conditions above say nothing of those; the covered ones have %s\n",
                strength_words(strength_of(report->covered, report->valid)));
}

static void print_idle_options(Digest *digest, const Pen *pen) {
    static const char *const headings[IDLENESS_COUNT] = {[IDLE_NO_EFFECT] = "  no effect on the output: ",
                                                         [IDLE_OVERWRITTEN] =
                                                             "  overwritten before its first read: ",
                                                         [IDLE_NEVER_READ] = "  never read: "};
    const Idleness *idleness = find_idleness(digest);
    for (Idleness kind = IDLE_NO_EFFECT; kind < IDLENESS_COUNT; kind++) {
        int listed = 0;
        for (int i = 0; i < space_options()->count; i++)
            if (idleness[i] == kind) {
                fputs(listed++ ? ", " : headings[kind], pen->file);
                pen_write(pen, STYLE_PLAIN, space_options()->at[i].name);
            }
        if (listed)
            fputc('\n', pen->file);
    }
}

static void print_verdict(Digest *digest, FILE *out) {
    Pen pen = pen_for(out);
    BDD uncovered = report_uncovered(digest->report);
    print_counts(digest, &pen, uncovered);
    if (digest->tests.count)
        suite_print_tests(digest, &pen);
    print_failures(digest, &pen, false, digest->tests.count ? MOST_BESIDE_TESTS : MOST_FAILURES_SHOWN);
    suite_print_classes(digest, &pen);
    files_print_verdict(digest, &pen);
    if (uncovered != bddfalse)
        print_uncovered(digest, &pen, uncovered);
    else
        print_idle_options(digest, &pen);
    bdd_delref(uncovered);
    fflush(out);
}

// Standard error has no buffer, and would cost several system calls a line.
static FILE *buffered(FILE *file) {
    if (file != stderr)
        return file;
    int copy = dup(fileno(file));
    FILE *twin = copy < 0 ? NULL : fdopen(copy, "w");
    return twin ? twin : file;
}

void view_print(const Report *report, FILE *out, FILE *err) {
    if (report->header.mutation) {
        view_score(report, err);
        return;
    }
    Digest digest;
    digest_open(&digest, report);
    FILE *fast_err = buffered(err);
    print_lines(&digest, &digest.lines, out == err ? fast_err : out, fast_err);
    print_verdict(&digest, fast_err);
    if (fast_err != err)
        fclose(fast_err);
    digest_close(&digest);
}

void view_failures(const Report *report, FILE *out) {
    Digest digest;
    digest_open(&digest, report);
    Pen pen = pen_for(out);
    print_failures(&digest, &pen, true, digest.failures.count);
    digest_close(&digest);
}
