// Compares the verdicts on small random traces, and the alignments of pairs, with an exhaustive search.
#include "align/judge.h"
#include "sharing.h"

enum { TRACES = 3000, BLOCKS = 3, MAX_LENGTH = 10 };

static BDD sets[EVERYONE + 1];

// Whether some way to extend `prefix` by so many blocks holds every trace.
static bool can_align(Sequence prefix, int more, const Sequence *traces, int count) {
    for (int block = 0; more && block < BLOCKS; block++) {
        prefix.at[prefix.count] = block;
        if (can_align((Sequence){.at = prefix.at, .count = prefix.count + 1}, more - 1, traces, count))
            return true;
    }
    for (int i = 0; !more && i < count; i++)
        if (!sequence_holds(prefix, traces[i]))
            return false;
    return !more;
}

static int shortest_by_trying_all(const Sequence *traces, int count) {
    int blocks[MAX_LENGTH], length = 0;
    while (!can_align((Sequence){.at = blocks}, length, traces, count))
        length++;
    return length;
}

static Sequence trace_of(Arena *arena, Steps steps, int configuration) {
    Sequence trace = {0};
    EACH (step, steps)
        if (sets_meet(step->context, sets[1 << configuration]))
            *PUSH(arena, trace) = step->block;
    return trace;
}

static void check_pair(Arena *arena, const Sequence pair[2]) {
    Budget budget = {1000};
    Sequence alignment;
    int shortest = shortest_by_trying_all(pair, 2);
    CHECK(pair_length(pair[0], pair[1], &budget) == shortest);
    CHECK(pair_align(arena, pair[0], pair[1], &budget, &alignment) && alignment.count == shortest);
    CHECK(sequence_holds(alignment, pair[0]) && sequence_holds(alignment, pair[1]));
}

static Verdict check_trace(Arena *arena) {
    Steps steps = {0};
    for (int left = 1 + below(MAX_LENGTH); left > 0; left--) {
        int members = few_configurations() | 1 << below(CONFIGURATIONS);
        *PUSH(arena, steps) = (Step){below(BLOCKS), sets[members]};
    }
    Sequence traces[CONFIGURATIONS];
    for (int c = 0; c < CONFIGURATIONS; c++)
        traces[c] = trace_of(arena, steps, c);
    check_pair(arena, traces);
    int shortest = shortest_by_trying_all(traces, CONFIGURATIONS);
    Judgement judgement = judge_call(arena, steps, 1);
    CHECK(judgement.length == steps.count && judgement.bound == shortest);
    CHECK(judgement.verdict == (shortest < steps.count ? VERDICT_SUBOPTIMAL : VERDICT_OPTIMAL));
    CHECK(judgement.shorter.count == (shortest < steps.count ? shortest : 0));
    for (int c = 0; judgement.shorter.count && c < CONFIGURATIONS; c++) {
        Sequence realigned = trace_of(arena, judgement.shorter, c);
        CHECK(realigned.count == traces[c].count && sequence_holds(realigned, traces[c]));
    }
    steps_release(&judgement.shorter);
    return judgement.verdict;
}

int main(void) {
    Arena space = {0};
    open_small_space(&space, sets);
    int optimal = 0;
    for (seed = 1; seed <= TRACES; seed++) {
        Arena arena = {0};
        srandom(seed);
        optimal += check_trace(&arena) == VERDICT_OPTIMAL;
        arena_free(&arena);
    }
    CHECK(optimal > TRACES / 10 && optimal < TRACES * 9 / 10);
    space_close();
    arena_free(&space);
    return 0;
}
