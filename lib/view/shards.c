// Splits the configurations into shards of about equal cost. A job needs about one run for each combination
// of the options that made runs narrow, so those are split first, and the combinations are the weight.
#include <stdlib.h>
#include <string.h>

#include "formula/count.h"
#include "formula/print.h"
#include "view/view.h"

enum { CELLS_PER_SHARD = 8, SHARD_LITERALS = 400 };

typedef struct {
    int option;
    double cost;
} Ranked;

typedef struct {
    BDD set;
    double weight;
    int next; // the rank of the option to split it by
} Cell;

typedef struct {
    Arena arena;
    Ranked *ranking;
    int costly;      // how many options cost runs; they are ranked first
    bool *is_costly; // by option
    BDD whole;       // the valid set, with the other options forgotten
    VEC(Cell) cells;
} Sharding;

// An option costs where it tells what a run dropped from what stayed live.
static void add_costs(Ranked *ranking, const Run *run) {
    int count = space_options()->count;
    BDD live = bdd_addref(run->start);
    EACH (event, run->events) {
        if (event->kind != EVENT_NARROWING)
            continue;
        bool named[SPACE_MAX_OPTIONS] = {0};
        formula_options(event->when, live, false, named);
        for (int i = 0; i < count; i++)
            ranking[i].cost += named[i];
        set_update(&live, bddop_diff, event->when);
    }
    bdd_delref(live);
}

static int costliest_first(const void *a, const void *b) {
    const Ranked *left = a, *right = b;
    return left->cost > right->cost ? -1 : left->cost < right->cost ? 1 : left->option - right->option;
}

static void rank_options(Sharding *sharding, const Report *report) {
    int count = space_options()->count;
    sharding->ranking = NEW_ARRAY(&sharding->arena, Ranked, count);
    for (int i = 0; i < count; i++)
        sharding->ranking[i].option = i;
    EACH (run, report->runs)
        add_costs(sharding->ranking, *run);
    qsort(sharding->ranking, (size_t)count, sizeof(Ranked), costliest_first);
    sharding->is_costly = NEW_ARRAY(&sharding->arena, bool, count);
    while (sharding->costly < count && sharding->ranking[sharding->costly].cost > 0)
        sharding->is_costly[sharding->ranking[sharding->costly++].option] = true;
    sharding->whole = space_keep_only(report->valid, sharding->is_costly);
}

// Replaces a cell by one for each value of its next option, in place, so that neighbours stay alike.
static void split_cell(Sharding *sharding, int index) {
    Cell cell = sharding->cells.at[index];
    int option = sharding->ranking[cell.next].option, made = 0;
    for (int value = 0; value < space_options()->at[option].values.count; value++) {
        Cell part = {space_option_is(option, value), .next = cell.next + 1};
        set_update(&part.set, bddop_and, cell.set);
        if (part.set == bddfalse)
            continue;
        if (cell.next < sharding->costly) {
            BDD combinations = space_keep_only(part.set, sharding->is_costly);
            part.weight = count_share(combinations, sharding->whole);
            bdd_delref(combinations);
        } else {
            part.weight = cell.weight * count_share(part.set, cell.set);
        }
        if (made++) {
            (void)PUSH(&sharding->arena, sharding->cells);
            Cell *at = &sharding->cells.at[++index];
            memmove(at + 1, at, (size_t)(sharding->cells.count - 1 - index) * sizeof *at);
        }
        sharding->cells.at[index] = part;
    }
    bdd_delref(cell.set);
}

// Splitting by an option that costs nothing repeats work, so that is done only to have enough cells.
static int cell_to_split(const Sharding *sharding, int shards) {
    int best = -1;
    for (int i = 0; i < sharding->cells.count; i++) {
        const Cell *cell = &sharding->cells.at[i];
        bool coarse = cell->next < sharding->costly && cell->weight * shards * CELLS_PER_SHARD > 1;
        if (coarse)
            return i;
        bool needed = cell->next < space_options()->count && sharding->cells.count < shards;
        if (needed && (best < 0 || cell->weight > sharding->cells.at[best].weight))
            best = i;
    }
    return best;
}

// Takes cells from `first` while that brings the shard nearer to an equal part of the rest. Gives the next
// cell.
static int gather_shard(const Sharding *sharding, int first, int shards_left, BDD *shard) {
    const Cell *cells = sharding->cells.at;
    double rest = 0, taken = 0;
    for (int i = first; i < sharding->cells.count; i++)
        rest += cells[i].weight;
    int i = first, end = sharding->cells.count - (shards_left - 1);
    do {
        taken += cells[i].weight;
        set_absorb(shard, bddop_or, cells[i++].set);
    } while (i < end && (shards_left == 1 || taken + cells[i].weight / 2 < rest / shards_left));
    return i;
}

void view_shards(const Report *report, int count, FILE *out) {
    if (report->valid == bddfalse)
        die("--shards: the report has no valid configuration");
    Sharding sharding = {0};
    rank_options(&sharding, report);
    *PUSH(&sharding.arena, sharding.cells) = (Cell){bdd_addref(report->valid), 1, 0};
    for (int index; (index = cell_to_split(&sharding, count)) >= 0;)
        split_cell(&sharding, index);
    if (sharding.cells.count < count) {
        warn("--shards: there are only %d configurations, and so as many shards", sharding.cells.count);
        count = sharding.cells.count;
    }
    // A shard's formula takes the place of --only, so it must hold that too; what --valid ruled out is free.
    BDD care = set_apply(report->header.model, bddop_diff, report->header.selected);
    set_update(&care, bddop_or, report->valid);
    Buffer text = {0};
    for (int next = 0; count > 0; count--) {
        BDD shard = bddfalse;
        next = gather_shard(&sharding, next, count, &shard);
        if (!formula_print_within(&text, shard, care, SHARD_LITERALS))
            die("--shards: a shard has no formula of up to %d literals; put the --only formula in a model",
                SHARD_LITERALS);
        buffer_add_char(&text, '\n');
        bdd_delref(shard);
    }
    fwrite(text.bytes, 1, text.length, out);
    buffer_free(&text);
    bdd_delref(care);
    bdd_delref(sharding.whole);
    arena_free(&sharding.arena);
}
