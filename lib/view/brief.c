#include "view/brief.h"

#include <stdbool.h>
#include <string.h>

enum { LONGEST_CAUSE = 140, LONGEST_PIECE = 50, CONTEXT = 15 };

static bool is_inside_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

static const char *clip(Arena *arena, const char *text, size_t length, size_t most) {
    if (length <= most)
        return arena_strndup(arena, text, length);
    while (most && is_inside_character(text[most]))
        most--;
    return arena_printf(arena, "%.*s…", (int)most, text);
}

// The frameworks write "expected: <1> but was: <2>", or "expected [1] but found [2]".
static const char *brief_comparison(Arena *arena, const char *cause) {
    const char *word = strstr(cause, "expected"), *open = word ? strpbrk(word, "<[") : NULL;
    const char *middle = open ? strstr(open, *open == '<' ? "> but was" : "] but found") : NULL;
    const char *second = middle ? strchr(middle, *open) : NULL;
    if (!second)
        return NULL;
    const char *expected = open + 1, *actual = second + 1;
    size_t same = 0;
    while (expected + same < middle && expected[same] == actual[same])
        same++;
    size_t skipped = same > CONTEXT ? same - CONTEXT : 0;
    while (skipped && is_inside_character(expected[skipped]))
        skipped--;
    const char *gap = skipped ? "…" : "";
    return arena_printf(arena, "%s%s%s%s%.*s%s%s", clip(arena, cause, (size_t)(word - cause), LONGEST_PIECE),
                        clip(arena, word, (size_t)(expected - word), LONGEST_PIECE), gap,
                        clip(arena, expected + skipped, (size_t)(middle - expected) - skipped, LONGEST_PIECE),
                        (int)(actual - middle), middle, gap,
                        clip(arena, actual + skipped, strlen(actual + skipped), LONGEST_PIECE));
}

const char *brief_cause(Arena *arena, const char *cause) {
    const char *brief = strlen(cause) > LONGEST_CAUSE ? brief_comparison(arena, cause) : NULL;
    return brief ? brief : clip(arena, cause, strlen(cause), LONGEST_CAUSE);
}

const char *brief_place(Arena *arena, const char *place) {
    const char *open = strrchr(place, '(');
    return open && strchr(open, ':') ? arena_strndup(arena, open + 1, strcspn(open + 1, ")")) : place;
}

const char *brief_failure(Arena *arena, const char *cause, const char *place) {
    return arena_printf(arena, "%s%s%s", brief_cause(arena, cause), *place ? ", at " : "",
                        brief_place(arena, place));
}
