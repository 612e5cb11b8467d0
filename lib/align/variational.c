// Splits, counts and rearranges a variational trace by set operations on its contexts.
#include "align/variational.h"

#include <stdlib.h>

#include "base/map.h"

// In the unit of Budget, which is about one cell of a pairwise alignment.
enum { WORK_PER_OPERATION = 15, WORK_PER_NODE = 100 };
// How far back steps_join_neighbours looks.
enum { JOIN_REACH = 64 };

typedef VEC(BDD) Sets;

static long nodes_produced(void) {
    bddStat statistics;
    bdd_stats(&statistics);
    return statistics.produced;
}

// Its cost is known only afterwards, so it may overdraw the budget.
static BDD apply(BDD left, int operation, BDD right, Budget *budget) {
    long before = nodes_produced();
    BDD result = set_apply(left, operation, right);
    budget->left -= WORK_PER_OPERATION + WORK_PER_NODE * (nodes_produced() - before);
    return result;
}

static void update(BDD *target, int operation, BDD operand, Budget *budget) {
    BDD result = apply(*target, operation, operand, budget);
    bdd_delref(*target);
    *target = result;
}

void steps_release(Steps *steps) {
    EACH (step, *steps)
        bdd_delref(step->context);
    steps->count = 0;
}

static bool holds_in(BDD context, const char *assignment) {
    while (context != bddtrue && context != bddfalse)
        context = assignment[bdd_var(context)] ? bdd_high(context) : bdd_low(context);
    return context == bddtrue;
}

Sequence steps_project(Arena *arena, Steps steps, BDD configurations) {
    char *assignment = NEW_ARRAY(arena, char, bdd_varnum());
    for (BDD node = configurations; node != bddtrue;) {
        bool high = bdd_high(node) != bddfalse;
        assignment[bdd_var(node)] = high;
        node = high ? bdd_high(node) : bdd_low(node);
    }
    Sequence trace = {0};
    EACH (step, steps)
        if (holds_in(step->context, assignment))
            *PUSH(arena, trace) = step->block;
    return trace;
}

// Without room for both parts of a class, the one inside the context is kept.
static void split_classes(Arena *arena, Sets *classes, BDD context, int most, Budget *budget) {
    for (int i = classes->count - 1; i >= 0; i--) {
        BDD class = classes->at[i], inside = apply(class, bddop_and, context, budget);
        if (inside == bddfalse)
            continue;
        if (inside != class && classes->count < most)
            *PUSH(arena, *classes) = apply(class, bddop_diff, context, budget);
        classes->at[i] = inside;
        bdd_delref(class);
    }
}

static int longer_first(const void *left, const void *right) {
    const Sequence *a = left, *b = right;
    for (int i = 0; a->count == b->count && i < a->count; i++)
        if (a->at[i] != b->at[i])
            return a->at[i] - b->at[i];
    return b->count - a->count;
}

Sequences steps_expand(Arena *arena, Steps steps, int most, Budget *budget) {
    Sets classes = {0};
    *PUSH(arena, classes) = bddtrue;
    Map seen = {.arena = arena};
    for (int i = 0; i < steps.count && budget->left > 0; i++)
        if (!map_enter_bytes(&seen, &steps.at[i].context, sizeof(BDD))->number++)
            split_classes(arena, &classes, steps.at[i].context, most, budget);
    Sequences all = {.at = NEW_ARRAY(arena, Sequence, classes.count)}, distinct = {0};
    EACH (class, classes) {
        all.at[all.count++] = steps_project(arena, steps, *class);
        bdd_delref(*class);
    }
    qsort(all.at, (size_t)all.count, sizeof(Sequence), longer_first);
    for (int i = 0; i < all.count; i++)
        if (all.at[i].count && (!i || longer_first(&all.at[i - 1], &all.at[i]) != 0))
            *PUSH(arena, distinct) = all.at[i];
    return distinct;
}

typedef struct {
    Step step;
    int count, first;
} Tally;

static int commoner_first(const void *left, const void *right) {
    const Tally *a = left, *b = right;
    return a->count != b->count ? b->count - a->count : a->first - b->first;
}

// For each block it narrows a set of configurations by every context that leaves any, commonest first.
void steps_count_highest(Steps steps, int block_count, int *counts, Budget *budget) {
    Arena scratch = {0};
    Map indexes = {.arena = &scratch};
    VEC(Tally) tallies = {.at = NEW_ARRAY(&scratch, Tally, steps.count)};
    EACH (step, steps) {
        MapEntry *entry = map_enter_bytes(&indexes, step, sizeof *step);
        if (!entry->number) {
            entry->number = tallies.count + 1;
            tallies.at[tallies.count++] = (Tally){.step = *step, .first = (int)(step - steps.at)};
        }
        tallies.at[entry->number - 1].count++;
    }
    qsort(tallies.at, (size_t)tallies.count, sizeof(Tally), commoner_first);
    BDD *witnesses = NEW_ARRAY(&scratch, BDD, block_count);
    for (int block = 0; block < block_count; block++) {
        witnesses[block] = bddtrue;
        counts[block] = 0;
    }
    EACH (tally, tallies) {
        BDD *witness = &witnesses[tally->step.block];
        if (budget->left <= 0 && *witness != bddtrue)
            continue;
        BDD narrowed = apply(*witness, bddop_and, tally->step.context, budget);
        if (narrowed != bddfalse) {
            bdd_delref(*witness);
            *witness = narrowed;
            counts[tally->step.block] += tally->count;
        }
    }
    for (int block = 0; block < block_count; block++)
        bdd_delref(witnesses[block]);
    arena_free(&scratch);
}

// Joins the step to an earlier run of its block, if none of its configurations runs anything after that.
static bool join_earlier(Steps joined, Step step, Budget *budget) {
    int nearest = joined.count - 1, limit = joined.count > JOIN_REACH ? joined.count - JOIN_REACH : 0;
    while (nearest >= limit && joined.at[nearest].block != step.block)
        nearest--;
    if (nearest < limit || budget->left <= 0)
        return false;
    for (int i = joined.count - 1; i >= nearest; i--)
        if (bdd_delref(apply(joined.at[i].context, bddop_and, step.context, budget)) != bddfalse)
            return false;
    update(&joined.at[nearest].context, bddop_or, step.context, budget);
    return true;
}

// Gives the steps in reverse, so that a second sweep joins in the other direction and restores the order.
static Steps sweep_from_end(Arena *arena, Steps steps, Budget *budget) {
    Steps joined = {0};
    for (int i = steps.count - 1; i >= 0; i--)
        if (!join_earlier(joined, steps.at[i], budget))
            *PUSH(arena, joined) = (Step){steps.at[i].block, bdd_addref(steps.at[i].context)};
    return joined;
}

Steps steps_join_neighbours(Arena *arena, Steps steps, Budget *budget) {
    Steps reversed = sweep_from_end(arena, steps, budget), joined = sweep_from_end(arena, reversed, budget);
    steps_release(&reversed);
    return joined;
}

typedef struct {
    Sequence alignment;
    BDD *waiting;      // for each position: the configurations that have got just that far
    Sequence occupied; // the positions where some do
    BDD *contexts;     // for each block of the alignment
    BDD left_out;
} Fitting;

static void move_on(Arena *arena, Fitting *fitting, int position, int block, BDD moving, Budget *budget) {
    for (; position < fitting->alignment.count && fitting->alignment.at[position] != block; position++)
        budget->left--;
    if (position == fitting->alignment.count) {
        update(&fitting->left_out, bddop_or, moving, budget);
        return;
    }
    update(&fitting->contexts[position], bddop_or, moving, budget);
    if (fitting->waiting[position + 1] == bddfalse)
        *PUSH(arena, fitting->occupied) = position + 1;
    update(&fitting->waiting[position + 1], bddop_or, moving, budget);
}

// All who take the step are lifted out first, so that none takes it twice. `moving` is scratch space.
static void fit_step(Arena *arena, Fitting *fitting, Step step, Steps *moving, Budget *budget) {
    int kept = 0;
    EACH (position, fitting->occupied) {
        BDD *waiting = &fitting->waiting[*position], part = apply(*waiting, bddop_and, step.context, budget);
        if (part != bddfalse) {
            *PUSH(arena, *moving) = (Step){*position, part};
            update(waiting, bddop_diff, part, budget);
        }
        if (*waiting != bddfalse)
            fitting->occupied.at[kept++] = *position;
    }
    fitting->occupied.count = kept;
    EACH (part, *moving)
        move_on(arena, fitting, part->block, step.block, part->context, budget);
    steps_release(moving);
}

Fit steps_fit(Arena *arena, Steps steps, Sequence alignment, Budget *budget) {
    // BuDDy's false is 0, so these arrays start as empty sets.
    Fitting fitting = {.alignment = alignment,
                       .waiting = NEW_ARRAY(arena, BDD, alignment.count + 1),
                       .contexts = NEW_ARRAY(arena, BDD, alignment.count + 1)};
    fitting.waiting[0] = bddtrue;
    *PUSH(arena, fitting.occupied) = 0;
    Steps moving = {0};
    int done = 0;
    while (done < steps.count && budget->left > 0 && fitting.left_out == bddfalse)
        fit_step(arena, &fitting, steps.at[done++], &moving, budget);
    Fit fit = {.finished = done == steps.count || fitting.left_out != bddfalse, .left_out = fitting.left_out};
    for (int i = 0; i <= alignment.count; i++) {
        bdd_delref(fitting.waiting[i]);
        if (fitting.contexts[i] != bddfalse)
            *PUSH(arena, fit.steps) = (Step){alignment.at[i], fitting.contexts[i]};
    }
    if (!fit.finished || fit.left_out != bddfalse)
        steps_release(&fit.steps);
    return fit;
}
