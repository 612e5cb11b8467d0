// The views for programs: counts, options, configurations, and the digest as JSON Lines.
#include <errno.h>
#include <string.h>

#include "formula/count.h"
#include "formula/print.h"
#include "formula/strength.h"
#include "report/format.h"
#include "report/json.h"
#include "view/brief.h"
#include "view/data.h"
#include "view/effects.h"
#include "view/view.h"

static bool is_timeout(const Event *event) {
    return event->kind == EVENT_TIMEOUT;
}

// Takes over the reference to `set`.
static void set_count(json_t *object, const char *field, BDD set) {
    Arena arena = {0};
    json_object_set_new(object, field, json_string(count_text(&arena, set)));
    arena_free(&arena);
    bdd_delref(set);
}

static void add_summary(json_t *object, const Report *report) {
    BDD failed = report_failed(report), uncovered = report_uncovered(report);
    BDD timed_out = report_where(report, is_timeout);
    set_update(&timed_out, bddop_and, report->covered);
    Buffer gap = {0};
    bool exact = formula_print(&gap, uncovered, report->valid);
    set_count(object, "configurations", bdd_addref(report->valid));
    set_count(object, "covered", bdd_addref(report->covered));
    set_count(object, "passed", set_apply(report->covered, bddop_diff, failed));
    set_count(object, "failed", failed);
    set_count(object, "timed_out", timed_out);
    set_count(object, "uncovered", uncovered);
    json_object_update_new(
        object, json_pack("{si si sf sb so so sb so si}", "runs", report->starts, "options",
                          space_options()->count, "seconds", report->seconds, "finished", report->finished,
                          "stopped", json_of_text(report->stopped), "uncovered_formula",
                          json_of_text(gap.bytes), "uncovered_formula_exact", exact, "program",
                          json_of_text(report->header.program), "status", report_exit_status(report)));
    if (report->covered != report->valid)
        json_object_set_new(object, "strength", json_integer(strength_of(report->covered, report->valid)));
    buffer_free(&gap);
}

void view_summary(const Report *report, FILE *out) {
    json_t *object = json_object();
    add_summary(object, report);
    json_print_line(out, object);
}

void view_options(FILE *out) {
    json_print_line(out, json_of_options());
}

static void print_member(const int *values, void *out) {
    Buffer line = {0};
    values_print(&line, values);
    bool written = fprintf(out, "%s\n", line.bytes) >= 0;
    buffer_free(&line);
    if (!written) // the list may be all but endless
        die("standard output: %s", strerror(errno));
}

void view_configurations(BDD set, long sample, unsigned long seed, FILE *out) {
    set_visit(set, sample, seed, print_member, out);
}

static json_t *record_for(Digest *digest, const char *kind, BDD condition) {
    return json_pack("{ss so}", "kind", kind, "when", json_of_text(digest_formula(digest, condition)));
}

static void print_line_records(Digest *digest, FILE *out) {
    EACH (line, digest->lines) {
        json_t *record =
            record_for(digest, line->continues || line->goes_on ? "fragment" : "line", line->when);
        json_object_set_new(record, "stream", json_string(stream_names[line->stream]));
        json_set_bytes(record, "text", line->text, line->length);
        json_print_line(out, record);
    }
}

static void print_failure_records(Digest *digest, FILE *out) {
    Arena *arena = &digest->arena;
    EACH (failure, digest->failures) {
        json_t *record = record_for(digest, "cause", failure->when);
        const char *command = digest_repeat_command(digest, failure->when);
        set_count(record, "configurations", bdd_addref(failure->when));
        json_object_update_new(record, json_pack("{so so so so so}", "test", json_of_text(failure->test),
                                                 "cause", json_of_text(failure->cause), "place",
                                                 json_of_text(failure->place), "smallest",
                                                 json_of_text(configuration_text(arena, failure->smallest)),
                                                 "repeat", command ? json_of_text(command) : json_null()));
        json_object_set_new(record, "brief",
                            json_of_text(brief_failure(arena, failure->cause, failure->place)));
        int *values = NEW_ARRAY(arena, int, space_options()->count);
        space_pick_values(failure->smallest, values);
        json_t *indexes = json_array();
        for (int i = 0; i < space_options()->count; i++)
            json_array_append_new(indexes, json_integer(values[i]));
        json_object_set_new(record, "smallest_values", indexes);
        json_print_line(out, record);
    }
}

static void print_test_records(Digest *digest, FILE *out) {
    EACH (test, digest->tests) {
        json_t *record = json_pack("{ss so}", "kind", "outcomes", "name", json_of_text(test->name));
        for (int i = 0; i < LENGTH(test->outcomes); i++)
            json_object_set_new(record, test_outcome_names[i],
                                json_of_text(digest_formula(digest, test->outcomes[i])));
        json_print_line(out, record);
    }
}

static void print_version_records(Digest *digest, FILE *out) {
    EACH (version, digest->versions) {
        json_t *record = record_for(digest, "version", version->when);
        json_object_set_new(record, "path", json_of_text(version->path));
        json_object_set_new(record, "digest",
                            version->content ? json_of_text(version->content->digest) : json_null());
        json_print_line(out, record);
    }
}

static void print_option_records(Digest *digest, FILE *out) {
    Interactions interactions = find_interactions(digest);
    EACH (interaction, interactions) {
        json_t *options = json_array(), *places = json_array();
        EACH (option, interaction->options)
            json_array_append_new(options, json_of_text(space_options()->at[*option].name));
        EACH (place, interaction->places)
            json_array_append_new(places, json_of_text(*place));
        json_print_line(out,
                        json_pack("{ss so so}", "kind", "interacting", "options", options, "places", places));
    }
    static const char *const kinds[IDLENESS_COUNT] = {
        [IDLE_NO_EFFECT] = "no-effect", [IDLE_OVERWRITTEN] = "overwritten", [IDLE_NEVER_READ] = "never-read"};
    const Idleness *idleness = find_idleness(digest);
    for (int i = 0; i < space_options()->count && digest->report->covered == digest->report->valid; i++)
        if (idleness[i] != NOT_IDLE)
            json_print_line(out, json_pack("{ss so}", "kind", kinds[idleness[i]], "option",
                                           json_of_text(space_options()->at[i].name)));
}

void print_change_records(Digest *digest, FILE *out) {
    Changes changes = find_changes(digest);
    EACH (change, changes)
        json_print_line(out, json_pack("{ss so ss so so}", "kind", "change", "option",
                                       json_of_text(space_options()->at[change->option].name), "what",
                                       change->what, "text", json_of_text(change->text), "when",
                                       json_of_text(digest_formula(digest, change->when))));
}

void print_findings(Digest *digest, FILE *out) {
    json_t *summary = json_pack("{ss}", "kind", "summary");
    add_summary(summary, digest->report);
    json_print_line(out, summary);
    print_failure_records(digest, out);
    print_test_records(digest, out);
    print_version_records(digest, out);
    print_option_records(digest, out);
}

void view_json(const Report *report, FILE *out) {
    Digest digest;
    digest_open(&digest, report);
    print_findings(&digest, out);
    print_line_records(&digest, out);
    digest_close(&digest);
}
