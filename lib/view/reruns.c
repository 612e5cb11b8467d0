// The places that cost further runs, and the methods that cost time. A test class counts as one place, with
// the first obstacle that it met.
#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "view/advice.h"
#include "view/text.h"
#include "view/view.h"

enum { MOST_COSTS = 10 };
static const double least_seconds = 1;

typedef struct {
    const char *class_name, *place, *cause;
    int runs; // the later runs that are put down to it
    int narrowings;
    int order;
} Culprit;

typedef struct {
    int culprit, part;
    BDD dropped;
} Drop;

typedef struct {
    Arena arena;
    VEC(Culprit) culprits;
    VEC(Drop) drops;
    Map indexes;
} Ledger;

static void add_obstacle(Ledger *ledger, const char *class_name, int part, const Event *event) {
    const char *key =
        *class_name ? class_name : arena_printf(&ledger->arena, "%s\n%s", event->place, event->cause);
    MapEntry *entry = map_enter(&ledger->indexes, key);
    if (!entry->number) {
        int order = ledger->culprits.count;
        *PUSH(&ledger->arena, ledger->culprits) =
            (Culprit){class_name, event->place, event->cause, .order = order};
        entry->number = order + 1;
    }
    Culprit *culprit = &ledger->culprits.at[entry->number - 1];
    if (event->kind == EVENT_APART) {
        culprit->place = event->place;
        culprit->cause = event->cause;
    }
    culprit->narrowings += event->kind == EVENT_NARROWING;
    *PUSH(&ledger->arena, ledger->drops) = (Drop){culprit->order, part, event->when};
}

// A run is put down to the latest narrowing that dropped a configuration which it went on to cover. One that
// starts with a class that has met no obstacle is put down to the class that met the last.
static void blame_run(Ledger *ledger, const Run *run) {
    BDD gained = run->covered != bddfalse ? run->covered : run->start;
    int i = ledger->drops.count - 1;
    while (i >= 0 &&
           !(ledger->drops.at[i].part == run->part && sets_meet(ledger->drops.at[i].dropped, gained)))
        i--;
    if (i < 0 && run->part != PART_WHOLE)
        i = ledger->drops.count - 1;
    if (i >= 0)
        ledger->culprits.at[ledger->drops.at[i].culprit].runs++;
}

static int worst_first(const void *a, const void *b) {
    const Culprit *left = a, *right = b;
    if (left->runs != right->runs)
        return right->runs - left->runs;
    return left->narrowings != right->narrowings ? right->narrowings - left->narrowings
                                                 : left->order - right->order;
}

static int dearest_first(const void *a, const void *b) {
    const Cost *left = a, *right = b;
    return left->seconds != right->seconds ? (left->seconds < right->seconds ? 1 : -1)
                                           : strcmp(left->method, right->method);
}

static void show_costs(Arena *arena, const Report *report, Pen *pen, FILE *out) {
    VEC(Cost) costs = {0};
    EACH (cost, report->costs)
        if (cost->seconds >= least_seconds)
            *PUSH(arena, costs) = *cost;
    if (!costs.count)
        return;
    qsort(costs.at, (size_t)costs.count, sizeof(Cost), dearest_first);
    fputs("\nseconds  method in which sharing took them\n", out);
    for (int i = 0; i < costs.count && i < MOST_COSTS; i++) {
        fprintf(out, "%7.1f  ", costs.at[i].seconds);
        pen_write(pen, STYLE_CONDITION, costs.at[i].method);
        fputc('\n', out);
    }
}

void view_reruns(const Report *report, FILE *out) {
    Ledger ledger = {.indexes = {.arena = &ledger.arena}};
    EACH (run, report->runs) {
        if (!(*run)->continues)
            blame_run(&ledger, *run);
        EACH (event, (*run)->events)
            if (event->kind == EVENT_NARROWING || event->kind == EVENT_APART)
                add_obstacle(&ledger, report_class_of(report, *run), (*run)->part, event);
    }
    if (ledger.culprits.count) {
        qsort(ledger.culprits.at, (size_t)ledger.culprits.count, sizeof(Culprit), worst_first);
        fputs(" runs  narrowed  place: cause\n", out);
    } else {
        fputs("no place cost a further run\n", out);
    }
    Pen pen = pen_for(out);
    EACH (culprit, ledger.culprits) {
        fprintf(out, "%5d  %8d  ", culprit->runs, culprit->narrowings);
        const char *place = *culprit->place ? culprit->place : "(no place)";
        pen_write(&pen, STYLE_CONDITION, *culprit->class_name ? culprit->class_name : place);
        fputs(": ", out);
        pen_write(&pen, STYLE_PLAIN, culprit->cause);
        if (*culprit->class_name && *culprit->place)
            pen_write(&pen, STYLE_PLAIN, arena_printf(&ledger.arena, ", at %s", place));
        fprintf(out, "\n%17s", "");
        pen_write(&pen, STYLE_FAINT, advice_for(culprit->cause));
        fputc('\n', out);
    }
    show_costs(&ledger.arena, report, &pen, out);
    arena_free(&ledger.arena);
}
