// How two configurations differ. Each is made into a run of its own, and the weave of the two is the diff.
#include <string.h>

#include "view/digest.h"
#include "view/files.h"
#include "view/replay.h"
#include "view/text.h"
#include "view/view.h"

enum { CONTEXT_LINES = 2 };

typedef struct {
    const Pen *pen;
    BDD pair[2];
} Comparison;

static Lines weave_texts(Arena *arena, Report *scratch, const BDD pair[2], const Buffer *texts[2]) {
    for (int i = 0; i < 2; i++) {
        Run *run = report_begin_run(scratch, pair[i], NULL);
        run_add_output(run, pair[i], STREAM_STDOUT, texts[i]->bytes, texts[i]->length);
        report_end_run(scratch, run, pair[i], 0);
    }
    return lines_of_report(arena, scratch);
}

static char sign_of(const Comparison *comparison, const Line *line) {
    return line->when == comparison->pair[0] ? '-' : line->when == comparison->pair[1] ? '+' : ' ';
}

static bool near_change(const Comparison *comparison, const Lines *lines, int index) {
    for (int i = index - CONTEXT_LINES; i <= index + CONTEXT_LINES; i++)
        if (i >= 0 && i < lines->count && sign_of(comparison, &lines->at[i]) != ' ')
            return true;
    return false;
}

static void print_signed(const Pen *pen, char sign, const Line *line) {
    bool whole = line->text[line->length - 1] == '\n';
    pen_write(pen, sign == '-' ? STYLE_BAD : STYLE_GOOD, (char[]){sign, '\0'});
    pen_write_bytes(pen, line->text, line->length - whole);
    fputs(whole ? "\n" : "\n\\ no line feed at the end\n", pen->file);
}

static void compare(const Comparison *comparison, const char *title, const Buffer *first,
                    const Buffer *second) {
    Arena arena = {0};
    Report *scratch = report_new(&(ReportHeader){.model = bddtrue, .selected = bddtrue});
    Lines lines = weave_texts(&arena, scratch, comparison->pair, (const Buffer *[]){first, second});
    int number = 1; // in the first configuration's text
    bool in_hunk = false;
    for (int i = 0; i < lines.count; i++) {
        bool shown = near_change(comparison, &lines, i);
        if (shown && !in_hunk) {
            pen_write(comparison->pen, STYLE_CONDITION,
                      arena_printf(&arena, "@@ %s, line %d", title, number));
            fputc('\n', comparison->pen->file);
        }
        in_hunk = shown;
        char sign = sign_of(comparison, &lines.at[i]);
        if (shown)
            print_signed(comparison->pen, sign, &lines.at[i]);
        number += sign != '+';
    }
    lines_release(&lines);
    report_free(scratch);
    arena_free(&arena);
}

static bool is_text(const Content *content) {
    return content && content->bytes && !memchr(content->bytes, '\0', content->size);
}

static void compare_file(Arena *arena, const Comparison *comparison, const FileDifference *file) {
    const char *title = arena_printf(arena, "file %s", file->path);
    const Content *const *contents = file->contents;
    if (is_text(contents[0]) && is_text(contents[1])) {
        compare(comparison, title,
                &(Buffer){.bytes = (char *)contents[0]->bytes, .length = contents[0]->size},
                &(Buffer){.bytes = (char *)contents[1]->bytes, .length = contents[1]->size});
        return;
    }
    pen_write(comparison->pen, STYLE_CONDITION, arena_printf(arena, "@@ %s", title));
    for (int i = 0; i < 2; i++)
        fprintf(comparison->pen->file, "\n%c%s", "-+"[i],
                contents[i] ? content_text(arena, contents[i]) : "no such file");
    fputc('\n', comparison->pen->file);
}

static const char *ending_of(Replay *replay) {
    return replay->timed_out ? "timed out" : arena_printf(&replay->arena, "exit status %d", replay->status);
}

void view_diff(const Report *report, BDD first, BDD second, FILE *out) {
    Replay a, b;
    replay_open(&a, report, first);
    replay_open(&b, report, second);
    if (replays_agree(&a, &b)) {
        fputs("no difference\n", out);
    } else {
        Pen pen = pen_for(out);
        Comparison comparison = {&pen, {first, second}};
        fprintf(out, "--- '%s'\n+++ '%s'\n", configuration_text(&a.arena, first),
                configuration_text(&b.arena, second));
        compare(&comparison, "stdout", &a.streams[STREAM_STDOUT], &b.streams[STREAM_STDOUT]);
        compare(&comparison, "stderr", &a.streams[STREAM_STDERR], &b.streams[STREAM_STDERR]);
        FileDifferences files = replays_compare_files(&a.arena, &a, &b);
        EACH (file, files)
            compare_file(&a.arena, &comparison, file);
        compare(&comparison, "tests", &a.tests, &b.tests);
        if (strcmp(ending_of(&a), ending_of(&b)) != 0)
            fprintf(out, "@@ end\n-%s\n+%s\n", ending_of(&a), ending_of(&b));
    }
    replay_close(&a);
    replay_close(&b);
}
