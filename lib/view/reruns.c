// The places that cost further runs.
#include <stdlib.h>

#include "base/map.h"
#include "view/text.h"
#include "view/view.h"

typedef struct {
    const char *place, *cause;
    int runs; // the later runs that are put down to it
    int narrowings;
    int order;
} Culprit;

typedef struct {
    int culprit;
    BDD dropped;
} Drop;

typedef struct {
    Arena arena;
    VEC(Culprit) culprits;
    VEC(Drop) drops;
    Map indexes;
} Ledger;

static void add_narrowing(Ledger *ledger, const Event *event) {
    MapEntry *entry =
        map_enter(&ledger->indexes, arena_printf(&ledger->arena, "%s\n%s", event->place, event->cause));
    if (!entry->number) {
        int order = ledger->culprits.count;
        *PUSH(&ledger->arena, ledger->culprits) = (Culprit){event->place, event->cause, .order = order};
        entry->number = order + 1;
    }
    Culprit *culprit = &ledger->culprits.at[entry->number - 1];
    culprit->narrowings++;
    *PUSH(&ledger->arena, ledger->drops) = (Drop){culprit->order, event->when};
}

// A run is put down to the latest narrowing that dropped a configuration which it went on to cover.
static void blame_run(Ledger *ledger, const Run *run) {
    BDD gained = run->covered != bddfalse ? run->covered : run->start;
    for (int i = ledger->drops.count - 1; i >= 0; i--)
        if (sets_meet(ledger->drops.at[i].dropped, gained)) {
            ledger->culprits.at[ledger->drops.at[i].culprit].runs++;
            return;
        }
}

static int worst_first(const void *a, const void *b) {
    const Culprit *left = a, *right = b;
    if (left->runs != right->runs)
        return right->runs - left->runs;
    return left->narrowings != right->narrowings ? right->narrowings - left->narrowings
                                                 : left->order - right->order;
}

void view_reruns(const Report *report, FILE *out) {
    Ledger ledger = {.indexes = {.arena = &ledger.arena}};
    EACH (run, report->runs) {
        blame_run(&ledger, *run);
        EACH (event, (*run)->events)
            if (event->kind == EVENT_NARROWING)
                add_narrowing(&ledger, event);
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
        pen_write(&pen, STYLE_CONDITION, *culprit->place ? culprit->place : "(no place)");
        fputs(": ", out);
        pen_write(&pen, STYLE_PLAIN, culprit->cause);
        fputc('\n', out);
    }
    arena_free(&ledger.arena);
}
