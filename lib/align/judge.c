// Raises a lower bound and looks for shorter alignments, cheapest means first, until the two meet. A bound
// for some of the concrete traces holds for all; an alignment counts only once every configuration fits it.
#include "align/judge.h"

#include "base/map.h"

// Each means may work this much, at the usual effort.
enum { BASE_WORK = 4000000, WORK_PER_STEP = 2000, MAX_WORK = 200000000 };
// Limits on the concrete traces that are spelled out at once, and on their blocks together.
enum { MAX_TRACES = 64, MAX_EXPANDED = 16000000 };

typedef struct {
    Arena *arena;
    Steps steps;      // with dense block numbers
    Sequence numbers; // the trace's own number for each block
    int *counts;      // for each block, its highest count known in one configuration
    Sequences traces;
    int bound;
    Steps shorter;
} Trial;

static int best_length(const Trial *trial) {
    return trial->shorter.count ? trial->shorter.count : trial->steps.count;
}

static bool is_settled(const Trial *trial) {
    return trial->bound >= best_length(trial);
}

static void raise_bound(Trial *trial, int bound) {
    if (bound > trial->bound)
        trial->bound = bound;
}

static void offer(Trial *trial, Steps alignment) {
    if (alignment.count && alignment.count < best_length(trial)) {
        steps_release(&trial->shorter);
        trial->shorter = alignment;
    } else {
        steps_release(&alignment);
    }
}

static void bound_by_counts(Trial *trial) {
    int sum = 0;
    for (int block = 0; block < trial->numbers.count; block++)
        sum += trial->counts[block];
    raise_bound(trial, sum);
}

static void count_blocks(Trial *trial, Budget *budget) {
    steps_count_highest(trial->steps, trial->numbers.count, trial->counts, budget);
    bound_by_counts(trial);
}

static void join_neighbours(Trial *trial, Budget *budget) {
    offer(trial, steps_join_neighbours(trial->arena, trial->steps, budget));
}

// Keeps only the traces that are no part of a longer one.
static void expand(Trial *trial, Budget *budget) {
    int most = MAX_EXPANDED / trial->steps.count + 2;
    Sequences all = steps_expand(trial->arena, trial->steps, most < MAX_TRACES ? most : MAX_TRACES, budget);
    EACH (trace, all) {
        bool held = false;
        for (int i = 0; i < trial->traces.count && !held; i++)
            held = sequence_holds(trial->traces.at[i], *trace);
        if (held)
            continue;
        *PUSH(trial->arena, trial->traces) = *trace;
        int *counts = NEW_ARRAY(trial->arena, int, trial->numbers.count);
        EACH (block, *trace)
            if (++counts[*block] > trial->counts[*block])
                trial->counts[*block] = counts[*block];
    }
    bound_by_counts(trial);
}

static void align_pairs(Trial *trial, Budget *budget) {
    const Sequence *traces = trial->traces.at;
    for (int second = 1; second < trial->traces.count; second++)
        for (int first = 0; first < second && !is_settled(trial); first++)
            if (traces[first].count + traces[second].count > trial->bound)
                raise_bound(trial, pair_length(traces[first], traces[second], budget));
}

// Offers the alignment if every configuration fits. Otherwise adds a trace that does not, if it finds one.
static bool offer_or_refute(Trial *trial, Sequence alignment, Sequences *traces, Budget *budget) {
    Fit fit = steps_fit(trial->arena, trial->steps, alignment, budget);
    offer(trial, fit.steps);
    if (fit.left_out == bddfalse)
        return false;
    *PUSH(trial->arena, *traces) = steps_project(trial->arena, trial->steps, fit.left_out);
    bdd_delref(fit.left_out);
    return true;
}

// Aligns each trace in turn with the alignment of those before it.
static void align_progressively(Trial *trial, Budget *budget) {
    Sequence alignment = {0};
    for (int i = 0; i < trial->traces.count; i++) {
        if (!pair_align(trial->arena, alignment, trial->traces.at[i], budget, &alignment) ||
            alignment.count >= best_length(trial))
            return;
        if (i + 1 == trial->traces.count)
            offer_or_refute(trial, alignment, &trial->traces, budget);
    }
}

// Few traces usually force the length, so the search takes in only those that its last result left out.
static void align_all(Trial *trial, Budget *budget) {
    Sequences chosen = {0};
    for (int i = 0; i < trial->traces.count && i < 2; i++)
        *PUSH(trial->arena, chosen) = trial->traces.at[i];
    ExactResult result;
    do {
        result = align_exactly(trial->arena, chosen, trial->numbers.count, best_length(trial), budget);
        raise_bound(trial, result.bound);
    } while (result.alignment.count && offer_or_refute(trial, result.alignment, &chosen, budget));
}

static void number_densely(Trial *trial, Steps steps) {
    Map dense = {.arena = trial->arena};
    trial->steps = (Steps){NEW_ARRAY(trial->arena, Step, steps.count), steps.count, steps.count};
    for (int i = 0; i < steps.count; i++) {
        MapEntry *entry = map_enter_bytes(&dense, &steps.at[i].block, sizeof(int));
        if (!entry->number) {
            *PUSH(trial->arena, trial->numbers) = steps.at[i].block;
            entry->number = trial->numbers.count;
        }
        trial->steps.at[i] = (Step){(int)entry->number - 1, steps.at[i].context};
    }
    trial->counts = NEW_ARRAY(trial->arena, int, trial->numbers.count);
}

Judgement judge_call(Arena *arena, Steps steps, int effort) {
    static void (*const means[])(Trial *, Budget *) = {count_blocks, join_neighbours,     expand,
                                                       align_pairs,  align_progressively, align_all};
    long work = BASE_WORK + (long)WORK_PER_STEP * steps.count;
    Trial trial = {.arena = arena};
    number_densely(&trial, steps);
    raise_bound(&trial, trial.numbers.count);
    for (int i = 0; i < LENGTH(means) && !is_settled(&trial); i++)
        means[i](&trial, &(Budget){(work < MAX_WORK ? work : MAX_WORK) * effort});
    EACH (step, trial.shorter)
        step->block = trial.numbers.at[step->block];
    Verdict verdict = trial.bound >= steps.count ? VERDICT_OPTIMAL : VERDICT_UNPROVEN;
    return (Judgement){.verdict = trial.shorter.count ? VERDICT_SUBOPTIMAL : verdict,
                       .length = steps.count,
                       .bound = trial.bound,
                       .shorter = trial.shorter};
}
