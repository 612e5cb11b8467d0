// Needleman-Wunsch alignment of two traces in linear space. A match scores 1, a gap 0, and different blocks
// never pair. Hirschberg's halving recovers the alignment itself.
#include <string.h>

#include "align/sequences.h"

typedef struct {
    const int *at;
    int count;
} Slice;

typedef struct {
    Arena *arena;
    Sequence *out;
    int *forward, *backward; // rows of scores
} Merger;

bool sequence_holds(Sequence whole, Sequence part) {
    int matched = 0;
    for (int i = 0; i < whole.count && matched < part.count; i++)
        matched += whole.at[i] == part.at[matched];
    return matched == part.count;
}

static Slice slice(Slice whole, int from, int end) {
    return (Slice){whole.at + from, end - from};
}

// Cuts off what the two share at each end, which some best alignment always matches. Gives the front's
// length.
static int trim(Slice *a, Slice *b) {
    int front = 0;
    for (; a->count && b->count && a->at[0] == b->at[0]; front++) {
        *a = slice(*a, 1, a->count);
        *b = slice(*b, 1, b->count);
    }
    while (a->count && b->count && a->at[a->count - 1] == b->at[b->count - 1]) {
        a->count--;
        b->count--;
    }
    return front;
}

// row[j]: the most matches of `a` with the first j blocks of `b`, or from the back with its last j.
static void score(Slice a, Slice b, bool from_back, int *row) {
    memset(row, 0, sizeof(int) * ((size_t)b.count + 1));
    for (int i = 0; i < a.count; i++) {
        int block = a.at[from_back ? a.count - 1 - i : i], diagonal = 0, best = 0;
        for (int j = 0; j < b.count; j++) {
            int matched = diagonal + (block == b.at[from_back ? b.count - 1 - j : j]);
            diagonal = row[j + 1];
            matched = matched > diagonal ? matched : diagonal;
            row[j + 1] = best = matched > best ? matched : best;
        }
    }
}

static long cells_between(Sequence a, Sequence b) {
    Slice left = {a.at, a.count}, right = {b.at, b.count};
    trim(&left, &right);
    return (long)left.count * right.count + a.count;
}

int pair_length(Sequence a, Sequence b, Budget *budget) {
    if (!budget_take(budget, cells_between(a, b)))
        return 0;
    Slice left = {a.at, a.count}, right = {b.at, b.count};
    trim(&left, &right);
    Arena scratch = {0};
    int *row = NEW_ARRAY(&scratch, int, right.count + 1);
    score(left, right, false, row);
    int length = a.count + right.count - row[right.count];
    arena_free(&scratch);
    return length;
}

static void append(const Merger *merger, Slice blocks) {
    for (int i = 0; i < blocks.count; i++)
        *PUSH(merger->arena, *merger->out) = blocks.at[i];
}

// Where in `b` a best alignment passes from `front` to `back`.
static int best_cut(const Merger *merger, Slice front, Slice back, Slice b) {
    score(front, b, false, merger->forward);
    score(back, b, true, merger->backward);
    int cut = 0;
    for (int j = 1; j <= b.count; j++)
        if (merger->forward[j] + merger->backward[b.count - j] >
            merger->forward[cut] + merger->backward[b.count - cut])
            cut = j;
    return cut;
}

static void merge(const Merger *merger, Slice whole, Slice b) {
    Slice a = whole;
    int front = trim(&a, &b);
    append(merger, slice(whole, 0, front));
    if (a.count > 1 && b.count) {
        Slice first = slice(a, 0, a.count / 2), second = slice(a, a.count / 2, a.count);
        int cut = best_cut(merger, first, second, b);
        merge(merger, first, slice(b, 0, cut));
        merge(merger, second, slice(b, cut, b.count));
    } else {
        bool matched = false;
        for (int j = 0; j < b.count && a.count; j++)
            matched |= b.at[j] == a.at[0];
        if (!matched)
            append(merger, a);
        append(merger, b);
    }
    append(merger, slice(whole, front + a.count, whole.count));
}

bool pair_align(Arena *arena, Sequence a, Sequence b, Budget *budget, Sequence *alignment) {
    if (!budget_take(budget, 2 * cells_between(a, b)))
        return false;
    Arena scratch = {0};
    *alignment = (Sequence){0};
    Merger merger = {.arena = arena,
                     .out = alignment,
                     .forward = NEW_ARRAY(&scratch, int, b.count + 1),
                     .backward = NEW_ARRAY(&scratch, int, b.count + 1)};
    merge(&merger, (Slice){a.at, a.count}, (Slice){b.at, b.count});
    arena_free(&scratch);
    return true;
}
