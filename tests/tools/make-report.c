// Writes the report that a script on standard input describes, so that views are tested without a JVM.
// A line is a keyword and fields separated by " :: ". Texts may hold \n and \xHH.
//
//     options A B LEVEL=1,2,3     program TEXT     model FORMULA     only FORMULA     model-file PATH
//     run COVERED                 starts a run on all that is not covered yet; its events follow:
//     out WHEN :: TEXT            err WHEN :: TEXT                 exit WHEN :: STATUS      timeout WHEN
//     failure WHEN :: CAUSE :: PLACE       test WHEN :: NAME :: OUTCOME [:: CAUSE :: PLACE]
//     narrowing WHEN :: CAUSE :: PLACE     interaction WHEN :: PLACE       invalid WHEN
//     counter true                prints how many options are on
#include <stdlib.h>
#include <string.h>

#include "formula/model.h"
#include "formula/parse.h"
#include "report/report.h"

enum { MAX_FIELDS = 5 };

static Arena arena;
static Options options;
static ReportHeader header = {"test", "vrun --only ", " -jar app.jar", .model = 1, .selected = 1};
static Report *report;
static Run *run;
static BDD covered;

static void declare_options(char *words) {
    for (char *word; (word = strsep(&words, " "));) {
        Option *option = PUSH(&arena, options);
        option->name = strsep(&word, "=");
        option->is_boolean = !word;
        for (char *values = word ? word : arena_strdup(&arena, "false,true"); values;)
            *PUSH(&arena, option->values) = strsep(&values, ",");
    }
    space_open(&options);
}

static void end_run(void) {
    if (!report)
        report = report_new(&header);
    if (run)
        report_end_run(report, run, covered, 0.25);
}

static void add_output(BDD when, int stream, char *text) {
    size_t length = 0;
    for (const char *c = text; *c; c++) {
        if (*c != '\\') {
            text[length++] = *c;
        } else if (*++c == 'n') {
            text[length++] = '\n';
        } else {
            text[length++] = (char)strtol((char[]){c[1], c[2], '\0'}, NULL, 16);
            c += 2;
        }
    }
    run_add_output(run, when, stream, text, length);
}

static void add_counter(void) {
    BDD *exactly = NEW_ARRAY(&arena, BDD, options.count + 1);
    exactly[0] = bddtrue;
    for (int i = options.count - 1; i >= 0; i--)
        for (int k = options.count; k >= 0; k--)
            exactly[k] =
                bdd_addref(bdd_ite(space_option_is(i, 1), k ? exactly[k - 1] : bddfalse, exactly[k]));
    for (int k = 0; k <= options.count; k++)
        add_output(exactly[k], STREAM_STDOUT, arena_printf(&arena, "%d", k));
}

static void obey(const char *keyword, BDD when, char **field) {
    if (!strcmp(keyword, "model")) {
        header.model = when;
    } else if (!strcmp(keyword, "only")) {
        header.selected = when;
    } else if (!strcmp(keyword, "run")) {
        end_run();
        run = report_begin_run(report, report_uncovered(report), "shared");
        covered = when;
    } else if (!strcmp(keyword, "out") || !strcmp(keyword, "err")) {
        add_output(when, *keyword == 'o' ? STREAM_STDOUT : STREAM_STDERR, field[1]);
    } else if (!strcmp(keyword, "exit")) {
        run_add_exit(run, when, (int)strtol(field[1], NULL, 10));
    } else if (!strcmp(keyword, "timeout")) {
        run_add_timeout(run, when, NULL);
    } else if (!strcmp(keyword, "failure")) {
        run_add_failure(run, when, field[1], field[2]);
    } else if (!strcmp(keyword, "test")) {
        run_add_test(run, when, field[1], field[2], field[3], field[4]);
    } else if (!strcmp(keyword, "narrowing")) {
        run_add_narrowing(run, when, field[2], field[1]);
    } else if (!strcmp(keyword, "interaction")) {
        run_add_interaction(run, when, field[1]);
    } else if (!strcmp(keyword, "invalid")) {
        run_add_invalid(run, when);
    } else if (!strcmp(keyword, "counter")) {
        add_counter();
    } else {
        die("%s: unknown keyword", keyword);
    }
}

// Fields that the line lacks are empty.
static char *next_field(char **line) {
    static const char separator[] = " :: ";
    char *field = *line ? *line : arena_strdup(&arena, ""), *end = strstr(field, separator);
    *line = end ? end + strlen(separator) : NULL;
    if (end)
        *end = '\0';
    return field;
}

int main(void) {
    static Buffer script;
    diag_set_tool("make-report");
    buffer_read(&script, stdin, "standard input");
    for (char *rest = script.bytes, *line; (line = strsep(&rest, "\n")) && *line;) {
        const char *keyword = strsep(&line, " ");
        char *field[MAX_FIELDS];
        for (int i = 0; i < MAX_FIELDS; i++)
            field[i] = next_field(&line);
        if (!strcmp(keyword, "options"))
            declare_options(field[0]);
        else if (!strcmp(keyword, "program"))
            header.program = field[0];
        else if (!strcmp(keyword, "model-file"))
            header.model = model_read(field[0]);
        else
            obey(keyword, formula_parse(field[0], keyword), field);
    }
    end_run();
    report_finish(report, 0.25 * report->runs.count, report->covered == report->valid ? NULL : "--max-runs");
    report_dump(report, stdout, "standard output");
    report_free(report);
    return 0;
}
