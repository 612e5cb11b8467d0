// A shortest alignment of any number of traces, by A* search. A state tells how far each trace has got. What
// is left takes at least, for each block, its highest remaining count in any one trace. A step raises the
// estimate of the whole by 0 or 1, so two stacks do for the priority queue.
#include <string.h>

#include "align/sequences.h"
#include "base/map.h"

enum { WORK_PER_STATE = 60 };

typedef struct State {
    const struct State *previous;
    int block, length; // the step that led here, and the steps so far
    int positions[];
} State;

typedef VEC(const State *) States;

typedef struct {
    Arena *arena;
    Sequences traces;
    int block_count;
    int **remaining; // for each trace, position and block: how often it is still to come
    Map expanded;
    States level, next_level;
} Search;

static int *count_remaining(Arena *arena, Sequence trace, int block_count) {
    size_t row = (size_t)block_count;
    int *counts = NEW_ARRAY(arena, int, ((size_t)trace.count + 1) * row);
    for (size_t i = (size_t)trace.count; i-- > 0;) {
        memcpy(counts + i * row, counts + (i + 1) * row, sizeof(int) * row);
        counts[i * row + (size_t)trace.at[i]]++;
    }
    return counts;
}

static int most_remaining(const Search *search, const State *state, int block) {
    int most = 0;
    for (int t = 0; t < search->traces.count; t++) {
        int count = search->remaining[t][(size_t)state->positions[t] * (size_t)search->block_count + block];
        most = count > most ? count : most;
    }
    return most;
}

static int next_block(const Search *search, const State *state, int t) {
    const Sequence *trace = &search->traces.at[t];
    return state->positions[t] < trace->count ? trace->at[state->positions[t]] : -1;
}

static State *new_state(const Search *search) {
    return arena_alloc(search->arena, sizeof(State) + sizeof(int) * (size_t)search->traces.count);
}

static void take_step(Search *search, const State *state, int block) {
    State *next = new_state(search);
    next->previous = state;
    next->block = block;
    next->length = state->length + 1;
    for (int t = 0; t < search->traces.count; t++)
        next->positions[t] = state->positions[t] + (next_block(search, state, t) == block);
    bool gains = most_remaining(search, next, block) < most_remaining(search, state, block);
    States *states = gains ? &search->level : &search->next_level;
    *PUSH(search->arena, *states) = next;
}

// Gives the number of steps that lead on from the state; none at the goal.
static int expand(Search *search, const State *state) {
    int steps = 0;
    for (int t = 0; t < search->traces.count; t++) {
        int block = next_block(search, state, t), first = 0;
        while (next_block(search, state, first) != block)
            first++;
        if (block >= 0 && first == t) {
            take_step(search, state, block);
            steps++;
        }
    }
    return steps;
}

static Sequence path_to(Arena *arena, const State *state) {
    Sequence path = {NEW_ARRAY(arena, int, state->length), state->length, state->length};
    for (; state->previous; state = state->previous)
        path.at[state->length - 1] = state->block;
    return path;
}

static ExactResult run_search(Arena *arena, Search *search, int limit, Budget *budget) {
    size_t state_size = sizeof(int) * (size_t)search->traces.count;
    ExactResult result = {0};
    const State *start = new_state(search);
    for (int block = 0; block < search->block_count; block++)
        result.bound += most_remaining(search, start, block);
    *PUSH(search->arena, search->level) = start;
    for (; result.bound < limit; result.bound++) {
        while (search->level.count) {
            const State *state = search->level.at[--search->level.count];
            if (map_enter_bytes(&search->expanded, state->positions, state_size)->number++)
                continue;
            int steps = expand(search, state);
            if (!steps)
                result.alignment = path_to(arena, state);
            if (!steps || !budget_take(budget, (long)steps * (WORK_PER_STATE + 8 * search->traces.count)))
                return result;
        }
        States emptied = search->level;
        search->level = search->next_level;
        search->next_level = emptied;
    }
    return result;
}

ExactResult align_exactly(Arena *arena, Sequences traces, int block_count, int limit, Budget *budget) {
    long cells = 0;
    EACH (trace, traces)
        cells += ((long)trace->count + 1) * block_count;
    if (!budget_take(budget, cells * (long)sizeof(int)))
        return (ExactResult){0};
    Arena scratch = {0};
    Search search = {.arena = &scratch,
                     .traces = traces,
                     .block_count = block_count,
                     .remaining = NEW_ARRAY(&scratch, int *, traces.count),
                     .expanded = {.arena = &scratch}};
    for (int t = 0; t < traces.count; t++)
        search.remaining[t] = count_remaining(&scratch, traces.at[t], block_count);
    ExactResult result = run_search(arena, &search, limit, budget);
    arena_free(&scratch);
    return result;
}
