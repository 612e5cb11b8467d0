// A hash map from byte strings to pointers or small integers, in an arena.
#ifndef VLIFT_BASE_MAP_H
#define VLIFT_BASE_MAP_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"

typedef struct {
    const char *key;
    uint32_t length, hash;
    union {
        void *pointer;
        intptr_t number;
    };
} MapEntry;

// Starts as {.arena = ...}.
typedef struct {
    Arena *arena;
    MapEntry *entries;
    uint32_t count, capacity;
} Map;

// NULL when the key is absent.
MapEntry *map_find_bytes(const Map *map, const void *key, size_t length);
MapEntry *map_find(const Map *map, const char *key);

// Finds the entry, or adds one with a copy of the key and a zero value. Valid until the next addition.
MapEntry *map_enter_bytes(Map *map, const void *key, size_t length);
MapEntry *map_enter(Map *map, const char *key);

#endif
