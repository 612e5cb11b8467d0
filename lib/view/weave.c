// Weaves the lines of all runs into one list. The runs of one part cover disjoint configurations, so any
// interleaving is right; the one chosen lets many equal lines coincide.
#include <string.h>

#include "base/buffer.h"
#include "base/map.h"
#include "view/lines.h"

// How far a line looks for an equal one in its own list, and how many of its equals in the other it tries.
enum { FOLD_WINDOW = 64, MATCH_WINDOW = 16 };

typedef struct {
    Arena *arena;
    Map keys;
    Buffer key;
} Weaver;

static void assign_keys(Weaver *weaver, Lines *lines) {
    EACH (line, *lines) {
        buffer_clear(&weaver->key);
        buffer_add_char(&weaver->key, line->stream << 2 | line->continues << 1 | line->goes_on);
        buffer_add(&weaver->key, line->text, line->length);
        MapEntry *entry = map_enter_bytes(&weaver->keys, weaver->key.bytes, weaver->key.length);
        if (!entry->number)
            entry->number = weaver->keys.count;
        line->key = (int)entry->number;
    }
}

// Whether no configuration in `when` has a line between the two positions.
static bool can_pass(const Line *lines, int from, int to, BDD when) {
    for (int i = from + 1; i < to; i++)
        if (lines[i].stream == lines[to].stream && sets_meet(lines[i].when, when))
            return false;
    return true;
}

// Merges the line at `last` with the nearest equal one, if either can move to the other.
static bool fold_last(Line *lines, int last) {
    int equal = last - 1;
    while (equal >= 0 && last - equal < FOLD_WINDOW && lines[equal].key != lines[last].key)
        equal--;
    if (equal < 0 || lines[equal].key != lines[last].key || sets_meet(lines[equal].when, lines[last].when))
        return false;
    bool moves_up = can_pass(lines, equal, last, lines[last].when);
    if (!moves_up && !can_pass(lines, equal, last, lines[equal].when))
        return false;
    set_absorb(&lines[equal].when, bddop_or, lines[last].when);
    if (!moves_up) {
        Line merged = lines[equal];
        memmove(&lines[equal], &lines[equal + 1], (size_t)(last - 1 - equal) * sizeof *lines);
        lines[last - 1] = merged;
    }
    return true;
}

static void fold(Lines *lines) {
    int kept = 0;
    EACH (line, *lines) {
        lines->at[kept] = *line;
        kept += !fold_last(lines->at, kept);
    }
    lines->count = kept;
}

typedef struct Match {
    int left, right;
    const struct Match *before;
} Match;

typedef struct {
    VEC(int) positions; // in the left list
    int in_right, seen_in_right;
} Occurrences;

static Occurrences *occurrences_of(Map *map, const Line *line) {
    MapEntry *entry = map_enter_bytes(map, &line->key, sizeof line->key);
    if (!entry->pointer)
        entry->pointer = NEW(map->arena, Occurrences);
    return entry->pointer;
}

// A long common subsequence, last match first, as the longest increasing chain of candidate matches.
// A line that occurs often is tried only against its equals at about the same rank.
static const Match *align(Arena *scratch, const Lines *left, const Lines *right) {
    Map map = {.arena = scratch};
    for (int i = 0; i < left->count; i++) {
        Occurrences *equal = occurrences_of(&map, &left->at[i]);
        *PUSH(scratch, equal->positions) = i;
    }
    EACH (line, *right)
        occurrences_of(&map, line)->in_right++;
    const Match **chains = NEW_ARRAY(scratch, const Match *, right->count + 1); // by length, ending earliest
    int longest = 0;
    for (int j = 0; j < right->count; j++) {
        Occurrences *equal = occurrences_of(&map, &right->at[j]);
        int count = equal->positions.count;
        int middle = (int)((long)equal->seen_in_right++ * count / equal->in_right);
        int top = middle + MATCH_WINDOW < count ? middle + MATCH_WINDOW : count - 1;
        for (int k = top; k >= 0 && k >= middle - MATCH_WINDOW; k--) {
            int i = equal->positions.at[k], low = 1, high = longest + 1;
            while (low < high) {
                int length = (low + high) / 2;
                if (chains[length]->left < i)
                    low = length + 1;
                else
                    high = length;
            }
            if (low <= longest && chains[low]->left == i)
                continue;
            Match *match = NEW(scratch, Match);
            *match = (Match){i, j, chains[low - 1]};
            chains[low] = match;
            longest += low > longest;
        }
    }
    return chains[longest];
}

static bool same_keys(const Lines *left, const Lines *right) {
    for (int i = 0; i < left->count && left->count == right->count; i++)
        if (left->at[i].key != right->at[i].key)
            return false;
    return left->count == right->count;
}

// Takes over the references of both lists.
static Lines weave_pair(Arena *arena, Lines left, Lines right) {
    if (!left.at || !right.at)
        return left.at ? left : right;
    if (same_keys(&left, &right)) {
        for (int i = 0; i < left.count; i++)
            set_absorb(&left.at[i].when, bddop_or, right.at[i].when);
        return left;
    }
    Arena scratch = {0};
    int room = left.count + right.count, i = left.count, j = right.count;
    Line *end = NEW_ARRAY(arena, Line, room) + room, *first = end;
    for (const Match *match = align(&scratch, &left, &right);; match = match->before) {
        while (j > (match ? match->right + 1 : 0))
            *--first = right.at[--j];
        while (i > (match ? match->left + 1 : 0))
            *--first = left.at[--i];
        if (!match)
            break;
        *--first = left.at[--i];
        set_absorb(&first->when, bddop_or, right.at[--j].when);
    }
    arena_free(&scratch);
    Lines woven = {first, (int)(end - first), (int)(end - first)};
    fold(&woven);
    return woven;
}

// Halving keeps both the lists and the conditions that are joined of like size.
static Lines weave_runs(Weaver *weaver, const Run *const *runs, int count) {
    if (count > 1) {
        Lines left = weave_runs(weaver, runs, count / 2);
        return weave_pair(weaver->arena, left, weave_runs(weaver, runs + count / 2, count - count / 2));
    }
    Lines lines = lines_of_run(weaver->arena, runs[0]);
    assign_keys(weaver, &lines);
    fold(&lines);
    return lines;
}

Lines lines_of_report(Arena *arena, const Report *report) {
    Arena scratch = {0};
    Weaver weaver = {.arena = arena, .keys = {.arena = &scratch}};
    Runs runs = report_runs_by_part(&scratch, report);
    Lines lines = {0};
    for (int first = 0, end = 0; first < runs.count; first = end) {
        while (end < runs.count && runs.at[end]->part == runs.at[first]->part)
            end++;
        Lines of_part = weave_runs(&weaver, runs.at + first, end - first);
        if (!lines.count)
            lines = of_part;
        else
            EACH (line, of_part)
                *PUSH(arena, lines) = *line;
    }
    buffer_free(&weaver.key);
    arena_free(&scratch);
    return lines;
}
