#include "view/suite.h"

#include <stdlib.h>
#include <string.h>

#include "view/brief.h"

enum { MOST_GROUPS = 10, MOST_TESTS = 20, MOST_ALWAYS = 3, MOST_CLASSES = 3 };

// The tests that fail under one condition.
typedef struct {
    const char *formula;
    int literals, order;
    VEC(const Test *) tests;
} Group;

typedef VEC(Group) Groups;

// With one configuration there is nothing to tell such a test from.
static bool fails_always(const Digest *digest, const Test *test) {
    BDD valid = digest->report->valid, one = space_pick(valid);
    bdd_delref(one);
    return valid != one && test->outcomes[TEST_FAIL] == valid;
}

BDD suite_failed_by_options(const Digest *digest, int *always) {
    BDD failed = bddfalse;
    *always = 0;
    EACH (test, digest->tests)
        if (fails_always(digest, test))
            ++*always;
        else
            set_update(&failed, bddop_or, test->outcomes[TEST_FAIL]);
    EACH (failure, digest->failures)
        if (!*failure->test)
            set_update(&failed, bddop_or, failure->when);
    set_update(&failed, bddop_and, digest->report->covered);
    return failed;
}

static void print_counts(const Digest *digest, const Pen *pen, int always) {
    int failing = -always, skipped = 0;
    EACH (test, digest->tests) {
        failing += test->outcomes[TEST_FAIL] != bddfalse;
        skipped += test->outcomes[TEST_FAIL] == bddfalse && test->outcomes[TEST_PASS] == bddfalse;
    }
    int count = digest->tests.count, passing = count - failing - always - skipped;
    fprintf(pen->file, "  %d test%s: %d never fail%s", count, count == 1 ? "" : "s", passing,
            passing == 1 ? "s" : "");
    if (failing)
        fprintf(pen->file, ", %d fail%s somewhere", failing, failing == 1 ? "s" : "");
    if (always)
        fprintf(pen->file, ", %d always fail%s", always, always == 1 ? "s" : "");
    if (skipped)
        fprintf(pen->file, ", %d always skipped", skipped);
    fputc('\n', pen->file);
}

static int shortest_first(const void *a, const void *b) {
    const Group *left = a, *right = b;
    if (left->literals != right->literals)
        return left->literals - right->literals;
    return left->tests.count != right->tests.count ? right->tests.count - left->tests.count
                                                   : left->order - right->order;
}

static Groups group_tests(Digest *digest, Group *always) {
    Arena *arena = &digest->arena;
    Groups groups = {0};
    Map indexes = {.arena = arena};
    EACH (test, digest->tests) {
        BDD when = test->outcomes[TEST_FAIL];
        if (when == bddfalse)
            continue;
        if (fails_always(digest, test)) {
            *PUSH(arena, always->tests) = test;
            continue;
        }
        MapEntry *entry = map_enter_bytes(&indexes, &when, sizeof when);
        if (!groups.at || !entry->number) {
            Group group = {digest_label(digest, when), .order = groups.count};
            for (const char *c = group.formula; *c; c++)
                group.literals += strchr("&|,", *c) != NULL;
            *PUSH(arena, groups) = group;
            entry->number = groups.count;
        }
        *PUSH(arena, groups.at[entry->number - 1].tests) = test;
    }
    if (groups.count)
        qsort(groups.at, (size_t)groups.count, sizeof(Group), shortest_first);
    return groups;
}

// The test's commonest cause.
static const char *describe(Digest *digest, const Test *test) {
    Arena *arena = &digest->arena;
    EACH (failure, digest->failures)
        if (!strcmp(failure->test, test->name))
            return arena_printf(arena, "%s: %s", test->name,
                                brief_failure(arena, failure->cause, failure->place));
    return test->name;
}

static void print_group(Digest *digest, const Pen *pen, const Group *group, int width, int most) {
    int count = group->tests.count, shown = count > most + 1 ? most : count;
    for (int i = 0; i < shown; i++)
        pen_row(pen, i ? "" : group->formula, width, STYLE_PLAIN, describe(digest, group->tests.at[i]));
    if (shown < count)
        pen_row(pen, "", width, STYLE_FAINT,
                arena_printf(&digest->arena, "and %d more tests", count - shown));
}

static void print_repeat(Digest *digest, const Pen *pen, const Test *test) {
    const char *command = digest_repeat_test_command(digest, test);
    if (!command)
        command = digest_repeat_command(digest, test->outcomes[TEST_FAIL]);
    if (!command)
        return;
    pen_write(pen, STYLE_FAINT, arena_printf(&digest->arena, "  to repeat: %s", command));
    fputc('\n', pen->file);
}

void suite_print_tests(Digest *digest, const Pen *pen) {
    const ReportHeader *header = &digest->report->header;
    Group always = {.formula = header->selected == header->model ? "always" : "as selected"};
    Groups groups = group_tests(digest, &always);
    print_counts(digest, pen, always.tests.count);
    int shown = groups.count < MOST_GROUPS ? groups.count : MOST_GROUPS, width = 0, hidden = 0;
    widen_column(&width, always.tests.count ? always.formula : "");
    for (int i = 0; i < shown; i++)
        widen_column(&width, groups.at[i].formula);
    for (int i = 0; i < groups.count; i++)
        if (i < shown)
            print_group(digest, pen, &groups.at[i], width, MOST_TESTS / shown - 1);
        else
            hidden += groups.at[i].tests.count;
    if (hidden)
        fprintf(pen->file, "  and %d more under other conditions, which `vshow --failures REPORT` lists\n",
                hidden);
    print_group(digest, pen, &always, width, MOST_ALWAYS);
    if (groups.count || always.tests.count)
        print_repeat(digest, pen, (groups.count ? groups.at : &always)->tests.at[0]);
}

void suite_print_classes(Digest *digest, const Pen *pen) {
    const Report *report = digest->report;
    if (*report->ordered) {
        pen_write(pen, STYLE_PLAIN,
                  arena_printf(&digest->arena, "  ran as with --in-order: %s", report->ordered));
        fputc('\n', pen->file);
        return;
    }
    bool *is_listed = NEW_ARRAY(&digest->arena, bool, report->header.classes.count + 1);
    int count = 0;
    EACH (run, report->runs)
        EACH (event, (*run)->events) {
            if (event->kind != EVENT_APART || (*run)->part == PART_WHOLE || is_listed[(*run)->part])
                continue;
            is_listed[(*run)->part] = true;
            if (++count <= MOST_CLASSES)
                pen_write(pen, STYLE_PLAIN,
                          arena_printf(&digest->arena, "%s%s", count == 1 ? "  set apart: " : ", ",
                                       report_class_of(report, *run)));
        }
    if (count > MOST_CLASSES)
        fprintf(pen->file, " and %d more", count - MOST_CLASSES);
    if (count)
        fputs("; `vshow --reruns REPORT` says why\n", pen->file);
}
