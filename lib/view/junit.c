// The tests as JUnit XML, a suite for each class.
#include <string.h>

#include "base/utf8.h"
#include "formula/count.h"
#include "view/digest.h"
#include "view/view.h"

// XML has no spelling for most control characters, so they become text, as do bytes that are not UTF-8.
static void put_xml(FILE *out, const char *text, size_t length) {
    static const char *const entities[] = {
        ['<'] = "&lt;",  ['>'] = "&gt;",   ['&'] = "&amp;", ['"'] = "&quot;",
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;"};
    for (size_t i = 0, size; i < length; i += size ? size : 1) {
        unsigned char c = (unsigned char)text[i];
        size = utf8_character_length(text + i, length - i);
        if (size == 3 && !memcmp(text + i, "\xEF\xBF", 2) && (unsigned char)text[i + 2] >= 0xBE)
            size = 0; // U+FFFE and U+FFFF
        if (c < LENGTH(entities) && entities[c])
            fputs(entities[c], out);
        else if (!size || c < ' ')
            fprintf(out, "\\x%02x", c);
        else
            fwrite(text + i, 1, size, out);
    }
}

static void put_text(FILE *out, const char *text) {
    put_xml(out, text, strlen(text));
}

static void put_attribute(FILE *out, const char *name, const char *value, size_t length) {
    fprintf(out, " %s=\"", name);
    put_xml(out, value, length);
    fputc('"', out);
}

typedef struct {
    const char *name; // the method, with any parameters
    VEC(const Failure *) failures;
    bool skipped;
} Case;

typedef struct {
    const char *name;
    VEC(Case) cases;
} Suite;

typedef VEC(Suite) Suites;

static void put_failures(Digest *digest, FILE *out, const Case *test) {
    Arena *arena = &digest->arena;
    const Failure *first = test->failures.at[0];
    const char *message =
        arena_printf(arena, "when %s: %s", digest_formula(digest, first->when), first->cause);
    fputs("      <failure", out);
    put_attribute(out, "message", message, strlen(message));
    put_attribute(out, "type", first->cause, strcspn(first->cause, ":"));
    fputc('>', out);
    EACH (each, test->failures) {
        const Failure *failure = *each;
        const char *command = digest_repeat_command(digest, failure->when);
        const char *rows[][2] = {{"", failure_text(arena, failure)},
                                 {"when: ", digest_formula(digest, failure->when)},
                                 {"configurations: ", count_text(arena, failure->when)},
                                 {"the smallest: ", configuration_text(arena, failure->smallest)},
                                 {"to repeat: ", command}};
        for (int i = 0; i < LENGTH(rows) && rows[i][1]; i++) {
            fputs(rows[i][0], out);
            put_text(out, rows[i][1]);
            fputc('\n', out);
        }
    }
    fputs("</failure>\n", out);
}

static void put_suite(Digest *digest, FILE *out, const Suite *suite) {
    int failures = 0, skipped = 0;
    EACH (test, suite->cases) {
        failures += test->failures.count > 0;
        skipped += test->skipped;
    }
    fputs("  <testsuite", out);
    put_attribute(out, "name", suite->name, strlen(suite->name));
    fprintf(out, " tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n", suite->cases.count, failures,
            skipped);
    EACH (test, suite->cases) {
        fputs("    <testcase", out);
        put_attribute(out, "classname", suite->name, strlen(suite->name));
        put_attribute(out, "name", test->name, strlen(test->name));
        fputs(test->skipped || test->failures.count ? ">\n" : "/>\n", out);
        if (test->failures.count)
            put_failures(digest, out, test);
        else if (test->skipped)
            fputs("      <skipped/>\n", out);
        if (test->skipped || test->failures.count)
            fputs("    </testcase>\n", out);
    }
    fputs("  </testsuite>\n", out);
}

// `name` is Class#method, and `test` is how the digest's failures name it.
static Case *add_case(Digest *digest, Suites *suites, const char *name, const char *test) {
    Arena *arena = &digest->arena;
    size_t length = strcspn(name, "#");
    const char *class_name = arena_strndup(arena, name, length);
    int i = suites->count - 1;
    while (i >= 0 && strcmp(suites->at[i].name, class_name) != 0)
        i--;
    if (i < 0) {
        i = suites->count;
        PUSH(arena, *suites)->name = class_name;
    }
    Case *added = PUSH(arena, suites->at[i].cases);
    added->name = name[length] ? name + length + 1 : name;
    EACH (failure, digest->failures)
        if (!strcmp(failure->test, test))
            *PUSH(arena, added->failures) = failure;
    return added;
}

// What goes wrong outside any test must not look like success, so it fails a case of its own.
static void add_job_cases(Digest *digest, Suites *suites, Failure *gap) {
    bool outside_tests = !digest->tests.count;
    EACH (failure, digest->failures)
        outside_tests |= !*failure->test;
    if (outside_tests)
        add_case(digest, suites, "vlift#the program ends well", "");
    if (gap->when == bddfalse)
        return;
    Case *added = add_case(digest, suites, "vlift#every configuration is covered", "#");
    *PUSH(&digest->arena, added->failures) = gap;
}

void view_junit(const Report *report, FILE *out) {
    Digest digest;
    digest_open(&digest, report);
    Suites suites = {0};
    EACH (test, digest.tests)
        add_case(&digest, &suites, test->name, test->name)->skipped =
            test->outcomes[TEST_PASS] == bddfalse && test->outcomes[TEST_FAIL] == bddfalse;
    Failure gap = {"", "not covered", "", .when = report_uncovered(report)};
    gap.smallest = smallest_configuration(gap.when);
    add_job_cases(&digest, &suites, &gap);
    fprintf(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"vlift\" time=\"%.3f\">\n",
            report->seconds);
    EACH (suite, suites)
        put_suite(&digest, out, suite);
    fputs("</testsuites>\n", out);
    bdd_delref(gap.when);
    bdd_delref(gap.smallest);
    digest_close(&digest);
}
