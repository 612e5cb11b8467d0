// The views that answer a question: what does this option change, which options interact, where do tests
// fail.
#include <string.h>

#include "formula/count.h"
#include "report/format.h"
#include "view/effects.h"
#include "view/files.h"
#include "view/overview.h"
#include "view/replay.h"
#include "view/view.h"

// Lines that depend on an option may still add up to the same output, so a claim needs two configurations
// that really differ. This many pairs are tried.
enum { MOST_PAIRS_TRIED = 64, MOST_PLACES_SHOWN = 8 };

typedef struct {
    Digest digest;
    int option;
    int pairs_tried;
    const char *witnesses[2];
} Inquiry;

static bool behave_alike(const Report *report, const BDD pair[2]) {
    Replay a, b;
    replay_open(&a, report, pair[0]);
    replay_open(&b, report, pair[1]);
    bool alike = replays_agree(&a, &b);
    replay_close(&a);
    replay_close(&b);
    return alike;
}

static void try_pair(Inquiry *inquiry, BDD condition, BDD changing) {
    const Report *report = inquiry->digest.report;
    BDD inside = smallest_configuration(changing), others = space_forget(inside, inquiry->option);
    set_update(&others, bddop_and, report->covered);
    set_update(&others, bddop_diff, condition);
    BDD pair[] = {space_pick(others), inside};
    bool swap = space_value_in(pair[0], inquiry->option) > space_value_in(pair[1], inquiry->option);
    if (!behave_alike(report, pair))
        for (int i = 0; i < 2; i++)
            inquiry->witnesses[i ^ swap] = configuration_text(&inquiry->digest.arena, pair[i]);
    bdd_delref(pair[0]);
    bdd_delref(pair[1]);
    bdd_delref(others);
}

static bool depends(Inquiry *inquiry, Map *known, BDD condition) {
    MapEntry *entry = map_enter_bytes(known, &condition, sizeof condition);
    if (!entry->number) {
        BDD changing = effect_on(&inquiry->digest, condition, inquiry->option);
        entry->number = changing == bddfalse ? -1 : 1;
        if (changing != bddfalse && !inquiry->witnesses[0] && inquiry->pairs_tried++ < MOST_PAIRS_TRIED)
            try_pair(inquiry, condition, changing);
        bdd_delref(changing);
    }
    return entry->number > 0;
}

static void add_remark(Digest *digest, Lines *lines, BDD when, const char *text) {
    *PUSH(&digest->arena, *lines) = (Line){when, text, strlen(text), .stream = STREAM_STDOUT};
}

// The lines borrow their conditions from the digest.
static Lines dependent_lines(Inquiry *inquiry) {
    Digest *digest = &inquiry->digest;
    Arena *arena = &digest->arena;
    Map known = {.arena = arena};
    Lines lines = {0};
    EACH (line, digest->lines)
        if (depends(inquiry, &known, line->when))
            *PUSH(arena, lines) = *line;
    EACH (version, digest->versions)
        if (depends(inquiry, &known, version->when))
            add_remark(
                digest, &lines, version->when,
                arena_printf(arena, "(file %s: %s)", version->path, content_text(arena, version->content)));
    EACH (test, digest->tests)
        for (int i = 0; i < LENGTH(test->outcomes); i++)
            if (depends(inquiry, &known, test->outcomes[i]))
                add_remark(digest, &lines, test->outcomes[i],
                           arena_printf(arena, "(%s %s)", test_outcome_names[i], test->name));
    EACH (ending, digest->endings)
        if (depends(inquiry, &known, ending->when))
            add_remark(digest, &lines, ending->when,
                       ending->timed_out ? "(timed out)"
                                         : arena_printf(arena, "(exit status %d)", ending->status));
    return lines;
}

void view_depends(const Report *report, int option, FILE *out) {
    Inquiry inquiry = {.option = option};
    Digest *digest = &inquiry.digest;
    digest_open(digest, report);
    Lines lines = dependent_lines(&inquiry);
    const char *name = space_options()->at[option].name;
    if (inquiry.witnesses[0])
        fprintf(out, "the output depends on %s: compare --config '%s' with --config '%s'\n", name,
                inquiry.witnesses[0], inquiry.witnesses[1]);
    else if (lines.count)
        fprintf(
            out,
            "the output may depend on %s: these lines do, but they added up to the same in each pair tried\n",
            name);
    else if (!can_change_alone(digest, option))
        fprintf(out, "cannot tell: no two covered configurations differ in %s alone\n", name);
    else if (report->covered != report->valid)
        fprintf(
            out,
            "cannot tell: nothing that is covered depends on %s, but some configurations are not covered\n",
            name);
    else
        fprintf(out, "no output depends on %s\n", name);
    print_lines(digest, &lines, out, out);
    digest_close(digest);
}

void view_interactions(const Report *report, FILE *out) {
    Digest digest;
    digest_open(&digest, report);
    Pen pen = pen_for(out);
    Interactions interactions = find_interactions(&digest);
    if (!interactions.count)
        fputs("no options interact\n", out);
    EACH (interaction, interactions) {
        EACH (option, interaction->options) {
            fputs(option == interaction->options.at ? "" : ", ", out);
            pen_write(&pen, STYLE_CONDITION, space_options()->at[*option].name);
        }
        for (int i = 0; i < interaction->places.count && i < MOST_PLACES_SHOWN; i++) {
            fputs("\n    ", out);
            pen_write(&pen, STYLE_PLAIN, interaction->places.at[i]);
        }
        if (interaction->places.count > MOST_PLACES_SHOWN)
            fprintf(out, "\n    and %d more places", interaction->places.count - MOST_PLACES_SHOWN);
        fputc('\n', out);
    }
    digest_close(&digest);
}

void view_tests(const Report *report, FILE *out) {
    static const Style styles[] = {
        [TEST_PASS] = STYLE_GOOD, [TEST_SKIP] = STYLE_FAINT, [TEST_FAIL] = STYLE_BAD};
    Digest digest;
    digest_open(&digest, report);
    Pen pen = pen_for(out);
    EACH (test, digest.tests)
        for (int i = TEST_FAIL; i >= TEST_PASS; i--) {
            if (test->outcomes[i] == bddfalse)
                continue;
            pen_write(&pen, styles[i], test_outcome_names[i]);
            fputc(' ', out);
            pen_write(&pen, STYLE_PLAIN, test->name);
            if (test->outcomes[i] != report->covered)
                pen_write(&pen, STYLE_CONDITION,
                          arena_printf(&digest.arena, "  [%s]", digest_formula(&digest, test->outcomes[i])));
            fputc('\n', out);
        }
    digest_close(&digest);
}
