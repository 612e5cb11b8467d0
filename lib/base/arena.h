// Memory that is freed all at once, and growable arrays that live in it.
#ifndef VLIFT_BASE_ARENA_H
#define VLIFT_BASE_ARENA_H

#include <stddef.h>

#include "base/diag.h"

typedef struct ArenaChunk ArenaChunk;

// Starts as {0}.
typedef struct {
    ArenaChunk *chunks;
    char *next;
    size_t left;
} Arena;

// Zeroed memory; dies when there is none.
void *arena_alloc(Arena *arena, size_t size);
void arena_free(Arena *arena);
char *arena_strdup(Arena *arena, const char *text);
char *arena_strndup(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

#define NEW(arena, type) ((type *)arena_alloc(arena, sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_alloc(arena, sizeof(type) * (size_t)(count)))
#define LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))

// A growable array. Starts as {0}. Growing moves the items, so keep indexes rather than pointers.
#define VEC(type)                                                                                            \
    struct {                                                                                                 \
        type *at; /* NOLINT(bugprone-macro-parentheses) */                                                   \
        int count, capacity;                                                                                 \
    }

void *vec_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size);

// Appends a zeroed item and gives its address.
#define PUSH(arena, vec)                                                                                     \
    ((vec).at = vec_grow(arena, (vec).at, (vec).count, &(vec).capacity, sizeof(__typeof__(*(vec).at))),      \
     &(vec).at[(vec).count++])

// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define EACH(item, vec)                                                                                      \
    for (__typeof__(&*(vec).at) item = (vec).at; item && item < (vec).at + (vec).count; item++)

#endif
