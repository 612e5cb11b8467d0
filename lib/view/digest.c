// Gathers a report's lines and endings, and words its conditions, each once.
#include "view/digest.h"

#include <string.h>

#include "formula/count.h"
#include "formula/print.h"

// A condition with no short formula costs a whole search, as much as this many that have one.
enum { COST_OF_ABBREVIATING = 10 };
enum { LITERALS_OF_A_CONFIGURATION = 4 * SPACE_MAX_OPTIONS };

// Takes over the reference to `when`.
static void add_ending(Digest *digest, Map *indexes, bool timed_out, int status, BDD when) {
    if (when == bddfalse)
        return;
    int key[] = {timed_out, status};
    MapEntry *entry = map_enter_bytes(indexes, key, sizeof key);
    if (!entry->number) {
        *PUSH(&digest->arena, digest->endings) = (Fate){timed_out, status, bddfalse};
        entry->number = digest->endings.count;
    }
    set_absorb(&digest->endings.at[entry->number - 1].when, bddop_or, when);
}

// Of the ends of several test classes, the first bad one counts.
static void find_endings(Digest *digest) {
    Map indexes = {.arena = &digest->arena};
    BDD well = bdd_addref(digest->report->covered);
    EACH (run, digest->runs)
        EACH (event, (*run)->events)
            if (event->kind != EVENT_TEST && event_is_bad(event)) {
                BDD when = event_condition(*run, event);
                set_update(&when, bddop_and, well);
                set_update(&well, bddop_diff, when);
                add_ending(digest, &indexes, event->kind == EVENT_TIMEOUT, event->number, when);
            }
    add_ending(digest, &indexes, false, 0, well);
}

void digest_open(Digest *digest, const Report *report) {
    *digest = (Digest){.report = report, .formulas = {.arena = &digest->arena}};
    digest->failed = report_where(report, event_is_bad);
    digest->runs = report_runs_by_part(&digest->arena, report);
    digest->lines = lines_of_report(&digest->arena, report);
    find_endings(digest);
    digest_find_versions(digest);
    digest_find_tests(digest);
    digest_find_failures(digest);
    EACH (failure, digest->failures) // these matter most, so they are worded before any hurry
        digest_formula(digest, failure->when);
}

void digest_close(Digest *digest) {
    lines_release(&digest->lines);
    EACH (failure, digest->failures) {
        bdd_delref(failure->when);
        bdd_delref(failure->smallest);
    }
    EACH (test, digest->tests)
        for (int i = 0; i < LENGTH(test->outcomes); i++)
            bdd_delref(test->outcomes[i]);
    EACH (ending, digest->endings)
        bdd_delref(ending->when);
    EACH (version, digest->versions)
        bdd_delref(version->when);
    bdd_delref(digest->failed);
    arena_free(&digest->arena);
}

static const char *keep(Arena *arena, Buffer *text) {
    const char *kept = arena_strndup(arena, text->bytes, text->length);
    buffer_free(text);
    return kept;
}

const char *digest_formula(Digest *digest, BDD condition) {
    MapEntry *entry = map_enter_bytes(&digest->formulas, &condition, sizeof condition);
    if (!entry->pointer) {
        Buffer text = {0};
        const Report *report = digest->report;
        BDD care =
            bdd_apply(condition, report->covered, bddop_diff) == bddfalse ? report->covered : report->valid;
        bool exact = (digest->searches < THOROUGH_SEARCHES ? formula_print
                                                           : formula_print_quickly)(&text, condition, care);
        digest->searches += exact ? 1 : COST_OF_ABBREVIATING;
        entry->pointer = (void *)keep(&digest->arena, &text);
    }
    return entry->pointer;
}

const char *digest_label(Digest *digest, BDD condition) {
    bool is_all = condition == digest->report->covered;
    if (digest->report->covered == digest->report->valid)
        return is_all ? "always" : digest_formula(digest, condition);
    return is_all ? "all that ran"
                  : arena_printf(&digest->arena, "%s (of those run)", digest_formula(digest, condition));
}

const char *configuration_text(Arena *arena, BDD configuration) {
    Buffer text = {0};
    configuration_print(&text, configuration);
    return keep(arena, &text);
}

static void add_quoted(Buffer *command, const char *word) {
    buffer_add_char(command, '\'');
    for (const char *c = word; *c; c++)
        if (*c == '\'')
            buffer_add_text(command, "'\\''");
        else
            buffer_add_char(command, *c);
    buffer_add_char(command, '\'');
}

// The formula is exact within the model, because the command has no other --only. Without a short one, the
// command repeats the smallest configuration.
static Buffer command_for(const ReportHeader *header, const char *before, BDD when, const char *after) {
    Buffer formula = {0}, command = {0};
    if (!formula_print(&formula, when, header->model)) {
        BDD smallest = smallest_configuration(when);
        buffer_clear(&formula);
        formula_print_within(&formula, smallest, header->model, LITERALS_OF_A_CONFIGURATION);
        bdd_delref(smallest);
    }
    buffer_add_text(&command, before);
    add_quoted(&command, formula.bytes);
    buffer_add_text(&command, after);
    buffer_free(&formula);
    return command;
}

const char *digest_repeat_command(Digest *digest, BDD when) {
    const ReportHeader *header = &digest->report->header;
    if (!header->repeat_before)
        return NULL;
    Buffer command = command_for(header, header->repeat_before, when, header->repeat_after);
    return keep(&digest->arena, &command);
}

const char *digest_repeat_test_command(Digest *digest, const Test *test) {
    const ReportHeader *header = &digest->report->header;
    if (!header->repeat_test_before || !*test->class_name)
        return NULL;
    Buffer command =
        command_for(header, header->repeat_test_before, test->outcomes[TEST_FAIL], header->repeat_test_after);
    // A suite's tests may belong to other classes, and an invocation's number need not be stable.
    const char *method = test->name + strcspn(test->name, "#");
    bool is_method = *method && method[1] != '(';
    const char *selector = arena_printf(&digest->arena, "%s%.*s", test->class_name,
                                        is_method ? (int)strcspn(method, "[") : 0, method);
    buffer_add_char(&command, ' ');
    if (strpbrk(selector, " $'\"`\\()<>|&;*?{}!~\t\n"))
        add_quoted(&command, selector);
    else
        buffer_add_text(&command, selector);
    return keep(&digest->arena, &command);
}

const char *failure_text(Arena *arena, const Failure *failure) {
    Buffer text = {0};
    buffer_printf(&text, "%s%s%s", failure->test, *failure->test ? ": " : "", failure->cause);
    if (failure->other_messages)
        buffer_printf(&text, " (or %d other message%s)", failure->other_messages,
                      failure->other_messages > 1 ? "s" : "");
    if (*failure->place)
        buffer_printf(&text, ", at %s", failure->place);
    return keep(arena, &text);
}
