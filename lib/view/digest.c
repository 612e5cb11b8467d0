// Gathers a report's lines and endings, and words its conditions, each once.
#include "view/digest.h"

#include "formula/print.h"

// A condition with no short formula costs a whole search, as much as this many that have one.
enum { COST_OF_ABBREVIATING = 10 };
enum { LITERALS_OF_A_CONFIGURATION = 4 * SPACE_MAX_OPTIONS };

static void add_ending(Digest *digest, Map *indexes, const Run *run, const Event *event) {
    int key[] = {event->kind, event->number};
    MapEntry *entry = map_enter_bytes(indexes, key, sizeof key);
    if (!entry->number) {
        *PUSH(&digest->arena, digest->endings) =
            (Ending){event->kind == EVENT_TIMEOUT, event->number, bddfalse};
        entry->number = digest->endings.count;
    }
    set_absorb(&digest->endings.at[entry->number - 1].when, bddop_or, event_condition(run, event));
}

void digest_open(Digest *digest, const Report *report) {
    *digest =
        (Digest){.report = report, .failed = report_failed(report), .formulas = {.arena = &digest->arena}};
    digest->lines = lines_of_report(&digest->arena, report);
    Map indexes = {.arena = &digest->arena};
    EACH (run, report->runs)
        EACH (event, (*run)->events)
            if (event->kind == EVENT_EXIT || event->kind == EVENT_TIMEOUT)
                add_ending(digest, &indexes, *run, event);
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

const char *configuration_text(Arena *arena, BDD configuration) {
    Buffer text = {0};
    configuration_print(&text, configuration);
    return keep(arena, &text);
}

// The formula is exact within the model, because the command has no other --only. Without a short one, the
// command repeats the smallest configuration.
const char *digest_repeat_command(Digest *digest, const Failure *failure) {
    const ReportHeader *header = &digest->report->header;
    if (!header->repeat_before)
        return NULL;
    Buffer formula = {0}, command = {0};
    if (!formula_print(&formula, failure->when, header->model)) {
        buffer_clear(&formula);
        formula_print_within(&formula, failure->smallest, header->model, LITERALS_OF_A_CONFIGURATION);
    }
    buffer_printf(&command, "%s'", header->repeat_before);
    for (const char *c = formula.bytes; *c; c++)
        if (*c == '\'')
            buffer_add_text(&command, "'\\''");
        else
            buffer_add_char(&command, *c);
    buffer_printf(&command, "'%s", header->repeat_after);
    buffer_free(&formula);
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
