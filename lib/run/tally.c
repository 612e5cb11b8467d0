#include "run/tally.h"

#include <stdlib.h>
#include <string.h>

// As Kind in lib/runtime/replay/Outcome.java. The first is for a test that has not run.
static const char *const outcome_names[] = {NULL, "skip", "pass", "fail"};

typedef struct {
    int outcome;
    const char *cause;
    VEC(int) mutants;
} Group;

struct TalliedTest {
    const char *name;
    Group unchanged;
    VEC(Group) others;
};

static Group *group_for(Arena *arena, TalliedTest *test, const Note *note) {
    EACH (group, test->others)
        if (group->outcome == note->number && !strcmp(group->cause, note->text))
            return group;
    Group *group = PUSH(arena, test->others);
    *group = (Group){(int)note->number, .cause = arena_strdup(arena, note->text)};
    return group;
}

void tally_add(Tally *tally, const Note *note) {
    Arena *arena = tally->names.arena;
    if (note->number < 0 || note->number >= LENGTH(outcome_names))
        die("test %s: %ld is no outcome", note->name, note->number);
    MapEntry *entry = map_enter(&tally->names, note->name);
    if (!entry->pointer) {
        entry->pointer = *PUSH(arena, tally->tests) = NEW(arena, TalliedTest);
        tally->tests.at[tally->tests.count - 1]->name = arena_strdup(arena, note->name);
    }
    TalliedTest *test = entry->pointer;
    if (note->mutant != UNCHANGED) {
        Group *group = group_for(arena, test, note);
        *PUSH(arena, group->mutants) = note->mutant;
    } else if (note->number > test->unchanged.outcome) {
        test->unchanged = (Group){(int)note->number, .cause = arena_strdup(arena, note->text)};
    }
}

static int descending(const void *left, const void *right) {
    return *(const int *)right - *(const int *)left;
}

// That one of them is on. This takes a node for each, where "just one" would take two for every option.
static BDD any_of(Group *group) {
    qsort(group->mutants.at, (size_t)group->mutants.count, sizeof(int), descending);
    BDD set = bddfalse;
    EACH (mutant, group->mutants)
        set_update(&set, bddop_or, bdd_ithvar(space_first_variable(*mutant)));
    return set;
}

static void add_event(Run *run, const TalliedTest *test, const Group *group, BDD when) {
    if (outcome_names[group->outcome])
        run_add_test(run, when, test->name, outcome_names[group->outcome], group->cause, NULL);
}

void tally_report(Tally *tally, Run *run) {
    EACH (test, tally->tests) {
        BDD differs = bddfalse;
        EACH (group, (*test)->others) {
            BDD when = any_of(group);
            add_event(run, *test, group, when);
            set_absorb(&differs, bddop_or, when);
        }
        BDD agrees = set_apply(bddtrue, bddop_diff, differs);
        add_event(run, *test, &(*test)->unchanged, agrees);
        bdd_delref(agrees);
        bdd_delref(differs);
    }
}
