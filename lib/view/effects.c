// Works out the options' effects from the conditions alone, with no configuration replayed.
#include "view/effects.h"

#include <stdlib.h>
#include <string.h>

#include "formula/diagram.h"
#include "formula/print.h"

BDD effect_on(const Digest *digest, BDD condition, int option) {
    BDD outside = set_apply(digest->report->covered, bddop_diff, condition);
    BDD neighbours = space_forget(outside, option);
    bdd_delref(outside);
    set_update(&neighbours, bddop_and, condition);
    return neighbours;
}

static bool has_effect_on(const Digest *digest, BDD condition, int option) {
    BDD changing = effect_on(digest, condition, option);
    bdd_delref(changing);
    return changing != bddfalse;
}

bool can_change_alone(const Digest *digest, int option) {
    bool can = false;
    for (int value = 1; value < space_options()->at[option].values.count && !can; value++) {
        BDD with_value = space_option_is(option, value);
        set_update(&with_value, bddop_and, digest->report->covered);
        can = has_effect_on(digest, with_value, option);
        bdd_delref(with_value);
    }
    return can;
}

typedef struct {
    const Digest *digest;
    Map seen;
    bool *idle, *suspect; // by option
    int idle_count;
} Survey;

static void survey_condition(Survey *survey, BDD condition) {
    if (!survey->idle_count || map_enter_bytes(&survey->seen, &condition, sizeof condition)->number++)
        return;
    int count = space_options()->count;
    memset(survey->suspect, 0, (size_t)count);
    set_support_within(condition, survey->digest->report->covered, survey->suspect);
    for (int i = 0; i < count; i++)
        if (survey->idle[i] && survey->suspect[i] && has_effect_on(survey->digest, condition, i)) {
            survey->idle[i] = false;
            survey->idle_count--;
        }
}

bool *options_without_effect(Digest *digest) {
    Arena *arena = &digest->arena;
    int count = space_options()->count;
    Survey survey = {
        digest, {.arena = arena}, NEW_ARRAY(arena, bool, count), NEW_ARRAY(arena, bool, count), count};
    memset(survey.idle, true, (size_t)count);
    EACH (ending, digest->endings)
        survey_condition(&survey, ending->when);
    EACH (test, digest->tests)
        for (int i = 0; i < LENGTH(test->outcomes); i++)
            survey_condition(&survey, test->outcomes[i]);
    EACH (version, digest->versions)
        survey_condition(&survey, version->when);
    EACH (line, digest->lines)
        survey_condition(&survey, line->when);
    for (int i = 0; i < count; i++)
        survey.idle[i] = survey.idle[i] && can_change_alone(digest, i);
    return survey.idle;
}

Idleness *find_idleness(Digest *digest) {
    const bool *has_no_effect = options_without_effect(digest);
    Idleness *idleness = NEW_ARRAY(&digest->arena, Idleness, space_options()->count);
    for (int i = 0; i < space_options()->count; i++)
        if (digest->report->unread[i])
            idleness[i] = IDLE_NEVER_READ;
        else if (has_no_effect[i])
            idleness[i] = digest->report->assigned[i] ? IDLE_OVERWRITTEN : IDLE_NO_EFFECT;
    return idleness;
}

enum { CHANGES_PER_OPTION = 4, LONGEST_CHANGE = 200 };

typedef struct {
    Digest *digest;
    Changes found;
    Map seen;
    int *counts; // by option
} Examples;

static bool has_example(const Examples *examples, int option, const char *text) {
    EACH (change, examples->found)
        if (change->option == option && !strcmp(change->text, text))
            return true;
    return false;
}

// One example stands for all with the same condition, and for all with the same text.
static void add_change(Examples *examples, const char *what, const char *text, size_t length, BDD when) {
    Arena *arena = &examples->digest->arena;
    if (map_enter_bytes(&examples->seen, &when, sizeof when)->number++)
        return;
    text = arena_strndup(arena, text, length < LONGEST_CHANGE ? length : LONGEST_CHANGE);
    bool suspect[SPACE_MAX_OPTIONS] = {0};
    set_support_within(when, examples->digest->report->covered, suspect);
    for (int i = 0; i < space_options()->count; i++)
        if (suspect[i] && examples->counts[i] < CHANGES_PER_OPTION && !has_example(examples, i, text) &&
            has_effect_on(examples->digest, when, i)) {
            examples->counts[i]++;
            *PUSH(arena, examples->found) = (Change){i, what, text, when};
        }
}

Changes find_changes(Digest *digest) {
    Arena *arena = &digest->arena;
    Examples examples = {digest, {0}, {.arena = arena}, NEW_ARRAY(arena, int, space_options()->count)};
    EACH (failure, digest->failures) {
        const char *text = *failure->test ? failure->test : failure->cause;
        add_change(&examples, "failure", text, strlen(text), failure->when);
    }
    EACH (test, digest->tests)
        add_change(&examples, "skip", test->name, strlen(test->name), test->outcomes[TEST_SKIP]);
    EACH (version, digest->versions)
        add_change(&examples, "file", version->path, strlen(version->path), version->when);
    EACH (line, digest->lines)
        add_change(&examples, "line", line->text, line->length, line->when);
    return examples.found;
}

// A test framework branches on what the tests have done, which tells nothing new.
static bool is_in_framework(const char *place) {
    static const char *const packages[] = {"org.junit.",      "junit.",        "org.testng.",
                                           "org.opentest4j.", "org.hamcrest.", "vlift."};
    for (int i = 0; i < LENGTH(packages); i++)
        if (!strncmp(place, packages[i], strlen(packages[i])))
            return true;
    return false;
}

typedef struct {
    Arena *arena;
    Interactions found;
    Map by_condition, by_options, listed; // the first two hold an index plus one, or -1 for no interaction
} Meetings;

static int interaction_index(Meetings *meetings, BDD condition, BDD care) {
    bool named[SPACE_MAX_OPTIONS] = {0};
    formula_options(condition, care, meetings->by_condition.count > THOROUGH_SEARCHES, named);
    MapEntry *entry = map_enter_bytes(&meetings->by_options, named, (size_t)space_options()->count);
    if (!entry->number) {
        Interaction interaction = {0};
        for (int i = 0; i < space_options()->count; i++)
            if (named[i])
                *PUSH(meetings->arena, interaction.options) = i;
        if (interaction.options.count > 1)
            *PUSH(meetings->arena, meetings->found) = interaction;
        entry->number = interaction.options.count > 1 ? meetings->found.count : -1;
    }
    return (int)entry->number;
}

// Both sets must outlive the search, as they are remembered by their node numbers.
static void add_meeting(Meetings *meetings, BDD condition, BDD care, const char *place) {
    BDD key[] = {condition, care};
    MapEntry *entry = map_enter_bytes(&meetings->by_condition, key, sizeof key);
    if (!entry->number)
        entry->number = interaction_index(meetings, condition, care);
    int index = (int)entry->number - 1;
    if (index >= 0 &&
        !map_enter(&meetings->listed, arena_printf(meetings->arena, "%d %s", index, place))->number++)
        *PUSH(meetings->arena, meetings->found.at[index].places) = place;
}

static int widest_first(const void *a, const void *b) {
    const Interaction *left = a, *right = b;
    if (left->options.count != right->options.count)
        return right->options.count - left->options.count;
    for (int i = 0; i < left->options.count; i++)
        if (left->options.at[i] != right->options.at[i])
            return left->options.at[i] - right->options.at[i];
    return 0;
}

Interactions find_interactions(Digest *digest) {
    Arena *arena = &digest->arena;
    Meetings meetings = {arena, {0}, {.arena = arena}, {.arena = arena}, {.arena = arena}};
    BDD covered = digest->report->covered;
    EACH (run, digest->report->runs)
        EACH (event, (*run)->events)
            if (event->kind == EVENT_INTERACTION && !is_in_framework(event->place))
                add_meeting(&meetings, event->when, (*run)->covered, event->place);
    EACH (failure, digest->failures)
        add_meeting(&meetings, failure->when, covered,
                    arena_printf(arena, "failure: %s", failure_text(arena, failure)));
    EACH (line, digest->lines)
        add_meeting(&meetings, line->when, covered, "output");
    EACH (version, digest->versions)
        add_meeting(&meetings, version->when, covered, arena_printf(arena, "file %s", version->path));
    if (meetings.found.count)
        qsort(meetings.found.at, (size_t)meetings.found.count, sizeof(Interaction), widest_first);
    return meetings.found;
}
